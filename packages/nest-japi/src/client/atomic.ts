import { ATOMIC_EXTENSION, OPERATIONS, RESULTS } from '../document/atomic.js';
import { isList, isObject, type JsonObject } from '../document/json.js';
import { formatMediaType } from '../document/media-type.js';
import { invalidResponse } from './api-error.js';
import type { ToManyName, TypeName, WithSubtypes, WriteSchemaOf } from './api-types.js';
import { type Input, linkageOf, type Reference, type References, referenceTo, resourceObject } from './bodies.js';
import type { RecordsOfType } from './record-types.js';
import type { LinkChange, Session } from './session.js';
import type { Answer, CallOptions } from './transport.js';
import type { Changes, Member, NewLinkage, NewResource, WritableRelationship } from './write-types.js';

declare const RESULT: unique symbol;

/** One step of a batch. `Type` is the type of the record that it gives, if it gives one. */
export interface Operation<Type = unknown> {
  readonly [RESULT]: Type;
}

/** An id, or the local id of a resource that an earlier operation creates. */
type Id = string | { lid: string };

type RelationshipOperations<Api, Schema, Name> = {
  replace(linkage: NewLinkage<Api, Schema, Name, true>): Operation<undefined>;
} & (Name extends ToManyName<Schema>
  ? Record<'add' | 'remove', (members: readonly Member<Api, Schema, Name, true>[]) => Operation<undefined>>
  : unknown);

/** Describes the steps of a batch, as the client's methods of the same names would run them. */
export interface Operations<Api> {
  create<Type extends TypeName<Api>>(type: Type, resource: NoInfer<NewResource<Api, Type, true>>): Operation<Type>;
  update<Type extends TypeName<Api>>(
    type: Type,
    id: Id,
    changes: NoInfer<Changes<Api, Type, true>>,
  ): Operation<WithSubtypes<Api, Type>>;
  delete(type: TypeName<Api>, id: Id): Operation<undefined>;
  relationship<Type extends TypeName<Api>, Name extends WritableRelationship<WriteSchemaOf<Api, Type, 'updateSchema'>>>(
    type: Type,
    id: Id,
    name: Name,
  ): RelationshipOperations<Api, WriteSchemaOf<Api, Type, 'updateSchema'>, Name>;
}

type ResultOf<Api, Step, Fields> =
  Step extends Operation<infer Type>
    ? Type extends string
      ? RecordsOfType<Api, Type, never, Fields>
      : undefined
    : never;

export type Results<Api, Steps, Fields> = { -readonly [Index in keyof Steps]: ResultOf<Api, Steps[Index], Fields> };

export interface Step {
  readonly operation: JsonObject;
  /** The resource whose record is the result. */
  readonly gives?: Reference;
  /** Tells the store of a write that has no result. `resolve` turns a local id into the id that it got. */
  readonly settle?: (resolve: (reference: Reference) => Reference) => void;
}

const MEDIA_TYPE = formatMediaType({ ext: [ATOMIC_EXTENSION] });
const OPS = { add: 'add', remove: 'remove', replace: 'update' } as const;

export function operationsOf(session: Session): object {
  const { spelling } = session;
  const named = (type: string, id: Id): Reference =>
    referenceTo(isObject(id) ? { type, lid: id.lid } : { type, id }, 'id');
  // A type may be served at several paths, so one with a path of its own is named by it. That is relative to /operations.
  const collection = (type: string): JsonObject =>
    spelling.hasOwnPath(type) ? { href: `./${spelling.collection(type)}` } : {};
  const target = ({ type, id, lid }: Reference, name?: string): JsonObject => {
    if (id === undefined || !spelling.hasOwnPath(type)) {
      return { ref: { type, id, lid, relationship: name && spelling.field(name) } };
    }
    return { href: `./${name === undefined ? spelling.resource(type, id) : spelling.relationship(type, id, name)}` };
  };
  const write = (op: string, gives: Reference, input: Input): Step => ({
    operation: { op, ...collection(gives.type), data: resourceObject(spelling, gives, input) },
    gives,
  });
  return {
    create: (type: string, input: Input) => write('add', { type, id: input.id, lid: input.lid }, input),
    update: (type: string, id: Id, input: Input) => write('update', named(type, id), input),
    delete: (type: string, id: Id): Step => ({
      operation: { op: 'remove', ...target(named(type, id)) },
      settle: (resolve) => {
        session.deleted(resolve(named(type, id)));
      },
    }),
    relationship(type: string, id: Id, name: string) {
      const relink =
        (change: LinkChange) =>
        (linkage: unknown): Step => {
          const data = linkageOf(linkage, name);
          return {
            operation: { op: OPS[change], ...target(named(type, id), name), data },
            settle: (resolve) => {
              const members: References = Array.isArray(data) ? data.map(resolve) : data && resolve(data);
              session.relinked(resolve(named(type, id)), name, change, members);
            },
          };
        };
      return { add: relink('add'), remove: relink('remove'), replace: relink('replace') };
    },
  };
}

export async function runBatch(
  session: Session,
  steps: readonly Step[],
  options: CallOptions,
): Promise<Answer<unknown[]>> {
  const given: unknown = steps;
  if (!isList(given) || !given.every((step) => isObject(step) && 'operation' in step)) {
    throw new TypeError(
      'The function given to atomic() must return an array of the operations that its argument makes.',
    );
  }
  const body = { [OPERATIONS]: steps.map(({ operation }) => operation) };
  const answer = await session.transport.send({
    method: 'POST',
    path: 'operations',
    options,
    body,
    mediaType: MEDIA_TYPE,
  });
  const results = answer.data?.[RESULTS];
  const ids = new Map<string, string | undefined>();
  const localKey = ({ type, lid }: Reference): string => JSON.stringify([type, lid]);
  const resolve = (each: Reference): Reference => ({ type: each.type, id: each.id ?? ids.get(localKey(each)) });
  const data = steps.map(({ gives, settle }, index) => {
    settle?.(resolve);
    if (!gives) return undefined;
    const result = isList(results) ? results[index] : undefined;
    if (!isObject(result) || !isObject(result.data)) throw invalidResponse(answer, `Operation ${index} has no result.`);
    const record = session.read(answer, session.spelling.declared(result)) as Reference;
    if (gives.lid !== undefined) ids.set(localKey(gives), record.id);
    return record;
  });
  return { ...answer, data };
}
