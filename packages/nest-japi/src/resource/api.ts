import { nothingSpent, type Planning, type ServerQuery } from '../plan/planning.js';
import type { QueryPair } from '../query/query-string.js';
import type { MethodName, Settings } from '../schema/options.js';
import type { Policy } from '../schema/policy.js';
import type { ResourceType } from '../schema/resource-type.js';
import { CrossingReader } from '../source/crossing-reader.js';
import type { DataSource, Reader } from '../source/data-source.js';
import type { Access } from './access.js';
import { asksForCursors } from './applied.js';
import type { DocumentCache } from './document-cache.js';

/** The injection token of the `Api`. Nest prints it when the module is missing. */
export const API = 'JsonApiModule.forRoot()';

/** Everything that one app's resources share. */
export interface Api {
  readonly settings: Settings;
  readonly types: readonly ResourceType[];
  readonly hasCustomSources: boolean;
  typeOf(resourceClass: object): ResourceType;
  /** Present when some resource has `cache`. */
  readonly cache?: DocumentCache;
  sourceOf(type: ResourceType): DataSource;
  /** The instance of the type's resource class that serves this request. */
  resourceOf(type: ResourceType, request: unknown): Promise<object>;
  policyOf(type: ResourceType, request: unknown): Promise<Policy>;
  /** `false` when no guard at all stands before the type's routes. */
  isGuarded(type: ResourceType): boolean;
  /** Asks the guards of one of the type's routes about this request, and gives their refusal if there is one. */
  guard(type: ResourceType, method: MethodName, request: unknown, id?: string): Promise<Error | undefined>;
  /** Logs a failure of work that no client is waiting for. */
  reportFailure(work: () => unknown): Promise<void>;
  /** The path of the type's collection as this request reaches it, unless that needs a parameter the request lacks. */
  pathOf(type: ResourceType, request: unknown): string | undefined;
}

export interface RequestUrl {
  /** Percent-encoded. */
  readonly path: string;
  readonly pairs: readonly QueryPair[];
}

/** One call of a resource's method. The request and its URL are absent when the app calls outside a request. */
export interface Call {
  readonly api: Api;
  readonly type: ResourceType;
  readonly query: ServerQuery;
  readonly access: Access;
  readonly url?: RequestUrl;
  /** The keys of the fields in the client's body. When absent, every field counts as the client's. */
  readonly sentFields?: ReadonlySet<string>;
  readonly conditions?: Conditions;
}

/** The two directions of a conditional request, about the resource in its URL. */
export interface Conditions {
  /** The tags of `If-Match`, until the first write has checked them. */
  ifMatch?: readonly string[];
  /** For the `ETag`. */
  state?: string;
}

/** Reads for a call, from every source that it may come to. `own` is for the source of the call's type. */
export function readerFor({ api, type, access }: Call, own = api.sourceOf(type).reader(access)): Reader {
  if (!api.hasCustomSources) return own;
  const readers = new Map([[api.sourceOf(type), own]]);
  return new CrossingReader((each) => {
    const source = api.sourceOf(each);
    const reader = readers.get(source) ?? source.reader(access);
    readers.set(source, reader);
    return reader;
  }, api.settings.limits);
}

export function planningFor({ api, query, access }: Call): Planning {
  const spent = nothingSpent();
  return {
    query,
    limits: api.settings.limits,
    types: api.types,
    context: { request: access.request },
    permissions: access,
    prefersCursors: asksForCursors(access.request, api.settings),
    spent,
  };
}
