import type { Target, ToManyName, TypesOrAny } from './api-types.js';
import { linkageOf } from './bodies.js';
import type { ConditionalOptions, RepeatableOptions, RequestOptions } from './options.js';
import { pagesAt } from './pages.js';
import type { CollectionOptions, ListOptions, ReadOptions } from './query-types.js';
import type { Holding, Identifier, RecordsOfSchema } from './record-types.js';
import type { LinkChange, Session } from './session.js';
import type { Answer, CallOptions } from './transport.js';
import type { Member, NewLinkage, WritableRelationship } from './write-types.js';

interface ToOneReads<Api, Schema, Name, Related = Target<Schema, Name>> {
  /** The related resource. */
  related<Include extends string = never, const Fields = unknown>(
    options?: ReadOptions<Api, Related, Include, Fields>,
  ): Promise<Answer<Holding<Schema, Name, RecordsOfSchema<Api, Related, Include, Fields>>>>;
  /** Its identifier. */
  linkage(options?: RequestOptions): Promise<Answer<Holding<Schema, Name, Identifier<TypesOrAny<Api, Related>>>>>;
}

interface ToManyReads<Api, Related> {
  /** One page of the members. */
  related<Include extends string = never, const Fields = unknown>(
    options?: ListOptions<Api, Related, Include, Fields>,
  ): Promise<Answer<RecordsOfSchema<Api, Related, Include, Fields>[]>>;
  /** Every page of the members, each fetched when the loop asks for it. */
  pages<Include extends string = never, const Fields = unknown>(
    options?: ListOptions<Api, Related, Include, Fields>,
  ): AsyncIterableIterator<Answer<RecordsOfSchema<Api, Related, Include, Fields>[]>>;
  /** One page of their identifiers. */
  linkage(
    options?: RequestOptions & CollectionOptions<Api, Related>,
  ): Promise<Answer<Identifier<TypesOrAny<Api, Related>>[]>>;
}

interface Replacement<Linkage> {
  /** Sets or clears a to-one, or replaces all the members of a to-many. */
  replace(linkage: Linkage, options?: ConditionalOptions): Promise<Answer<undefined>>;
}

interface MemberWrites<Member> extends Replacement<readonly Member[]> {
  /** Adds the members that are not there yet. */
  add(members: readonly Member[], options?: ConditionalOptions & RepeatableOptions): Promise<Answer<undefined>>;
  /** Removes those that are there. */
  remove(members: readonly Member[], options?: ConditionalOptions): Promise<Answer<undefined>>;
}

/** One relationship of one resource. It has only the methods that suit its kind and its update schema. */
export type RelationshipClient<Api, View, Update, Name> = (Name extends ToManyName<View>
  ? ToManyReads<Api, Target<View, Name>>
  : ToOneReads<Api, View, Name>) &
  (Name extends WritableRelationship<Update>
    ? Name extends ToManyName<Update>
      ? MemberWrites<Member<Api, Update, Name, false>>
      : Replacement<NewLinkage<Api, Update, Name, false>>
    : unknown);

const METHODS = { add: 'POST', remove: 'DELETE', replace: 'PATCH' } as const;

export function relationshipClient(session: Session, type: string, id: string, name: string): object {
  const relatedPath = session.spelling.related(type, id, name);
  const path = session.spelling.relationship(type, id, name);
  const write =
    (change: LinkChange) =>
    async (linkage: unknown, options: CallOptions = {}): Promise<Answer<undefined>> => {
      const data = linkageOf(linkage, name);
      const answer = await session.transport.send({ method: METHODS[change], path, options, body: { data } });
      session.relinked({ type, id }, name, change, data);
      return { ...answer, data: undefined };
    };
  return {
    related: (options: CallOptions = {}) => session.records({ method: 'GET', path: relatedPath, options }),
    pages: (options: CallOptions = {}) => pagesAt(session, relatedPath, options),
    linkage: (options: CallOptions = {}) => session.records({ method: 'GET', path, options }),
    add: write('add'),
    remove: write('remove'),
    replace: write('replace'),
  };
}
