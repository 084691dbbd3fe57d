import type { RelationshipName } from '../schema/schema-types.js';
import type { Described, TypeName, ViewOf, WriteSchemaOf } from './api-types.js';
import { type Operation, type Operations, operationsOf, type Results, runBatch, type Step } from './atomic.js';
import { type Input, resourceObject } from './bodies.js';
import type { ClientOptions, ConditionalOptions, RepeatableOptions } from './options.js';
import { pagesAt } from './pages.js';
import type { FieldsOption, ListOptions, ReadOptions } from './query-types.js';
import type { RecordOf, RecordsOfType } from './record-types.js';
import { type RelationshipClient, relationshipClient } from './relationship.js';
import { Session } from './session.js';
import type { Answer, CallOptions } from './transport.js';
import type { Changes, NewResource } from './write-types.js';

/** A client of one API. Its methods reject with an `ApiError` when the server refuses. */
export interface Client<Api> {
  /** One page of a collection. */
  list<Type extends TypeName<Api>, Include extends string = never, const Fields = unknown>(
    type: Type,
    options?: ListOptions<Api, ViewOf<Api, NoInfer<Type>>, Include, Fields>,
  ): Promise<Answer<RecordOf<Api, Type, Include, Fields>[]>>;

  /** Every page of a collection, each fetched when the loop asks for it. From `page.before` alone it goes backwards. */
  pages<Type extends TypeName<Api>, Include extends string = never, const Fields = unknown>(
    type: Type,
    options?: ListOptions<Api, ViewOf<Api, NoInfer<Type>>, Include, Fields>,
  ): AsyncIterableIterator<Answer<RecordOf<Api, Type, Include, Fields>[]>>;

  /** One resource. */
  get<Type extends TypeName<Api>, Include extends string = never, const Fields = unknown>(
    type: Type,
    id: string,
    options?: ReadOptions<Api, ViewOf<Api, NoInfer<Type>>, Include, Fields>,
  ): Promise<Answer<RecordOf<Api, Type, Include, Fields>>>;

  /** Creates a resource, and gives it as it was stored. */
  create<Type extends TypeName<Api>, Include extends string = never, const Fields = unknown>(
    type: Type,
    resource: NoInfer<NewResource<Api, Type>>,
    options?: ReadOptions<Api, ViewOf<Api, NoInfer<Type>>, Include, Fields> & RepeatableOptions,
  ): Promise<Answer<RecordsOfType<Api, Type, Include, Fields>>>;

  /** Changes the fields that are named, and gives the resource as it is then. */
  update<Type extends TypeName<Api>, Include extends string = never, const Fields = unknown>(
    type: Type,
    id: string,
    changes: NoInfer<Changes<Api, Type>>,
    options?: ReadOptions<Api, ViewOf<Api, NoInfer<Type>>, Include, Fields> & ConditionalOptions,
  ): Promise<Answer<RecordOf<Api, Type, Include, Fields>>>;

  /** Deletes a resource, also from the client's store. */
  delete(type: TypeName<Api>, id: string, options?: ConditionalOptions): Promise<Answer<undefined>>;

  /** The reads and writes of one relationship. This call itself sends nothing. */
  relationship<Type extends TypeName<Api>, Name extends RelationshipName<ViewOf<Api, Type>>>(
    type: Type,
    id: string,
    name: Name,
  ): RelationshipClient<Api, ViewOf<Api, Type>, WriteSchemaOf<Api, Type, 'updateSchema'>, Name>;

  /** Runs operations in one transaction. `data` has an entry for each: its record, or undefined. */
  atomic<const Steps extends readonly Operation[], const Fields = unknown>(
    describe: (operations: Operations<Api>) => Steps,
    options?: FieldsOption<Api, Fields> & RepeatableOptions,
  ): Promise<Answer<Results<Api, Steps, Fields>>>;
}

/** A client whose types come from `Api`, an interface that gives the schema class of each resource type. */
export function createClient<Api extends Described<Api>>(options: ClientOptions<Api>): Client<Api> {
  // Schemas exist only for the compiler, so the methods work on plain names and get their types here.
  return methodsOf(new Session(options as ClientOptions<unknown>)) as Client<Api>;
}

// Those that give promises are async, so that bad input rejects and does not throw.
function methodsOf(session: Session): Record<keyof Client<unknown>, unknown> {
  const { spelling } = session;
  return {
    list: async (type: string, options: CallOptions = {}) =>
      session.records({ method: 'GET', path: spelling.collection(type), options }),

    pages: (type: string, options: CallOptions = {}) => pagesAt(session, spelling.collection(type), options),

    get: async (type: string, id: string, options: CallOptions = {}) =>
      session.records({ method: 'GET', path: spelling.resource(type, id), options }),

    async create(type: string, input: Input, options: CallOptions = {}) {
      const data = resourceObject(spelling, { type, id: input.id }, input);
      return session.records({ method: 'POST', path: spelling.collection(type), options, body: { data } });
    },

    async update(type: string, id: string, input: Input, options: CallOptions = {}) {
      const data = resourceObject(spelling, { type, id }, input);
      return session.records({ method: 'PATCH', path: spelling.resource(type, id), options, body: { data } });
    },

    async delete(type: string, id: string, options: CallOptions = {}) {
      const answer = await session.transport.send({ method: 'DELETE', path: spelling.resource(type, id), options });
      session.deleted({ type, id });
      return { ...answer, data: undefined };
    },

    relationship: (type: string, id: string, name: string) => relationshipClient(session, type, id, name),

    atomic: async (describe: (operations: object) => readonly Step[], options: CallOptions = {}) =>
      runBatch(session, describe(operationsOf(session)), options),
  };
}
