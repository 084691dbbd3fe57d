import type { Planning, ServerQuery } from '../plan/planning.js';
import type { QueryPair } from '../query/query-string.js';
import type { Settings } from '../schema/options.js';
import type { ResourceType } from '../schema/resource-type.js';
import type { DataSource } from '../source/data-source.js';

/** The injection token of the `Api`. Nest prints it when the module is missing. */
export const API = 'JsonApiModule.forRoot()';

/** Everything that one app's resources share. */
export interface Api {
  readonly settings: Settings;
  readonly types: readonly ResourceType[];
  typeOf(resourceClass: object): ResourceType;
  sourceOf(type: ResourceType): DataSource;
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
  readonly request?: unknown;
  readonly url?: RequestUrl;
}

export function planningFor({ api, query, request }: Call): Planning {
  const spent = { conditions: 0, includePaths: 0 };
  return { query, limits: api.settings.limits, types: api.types, context: { request }, spent };
}
