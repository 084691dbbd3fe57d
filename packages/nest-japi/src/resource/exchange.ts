import { AsyncLocalStorage } from 'node:async_hooks';
import type { Query } from '../query/query.js';
import type { Access } from './access.js';
import type { Conditions, RequestUrl } from './api.js';

/** What travels with a request, so that an override can call `super` with the method's own arguments alone. */
export interface Exchange {
  readonly access: Access;
  readonly conditions?: Conditions;
  readonly sentFields?: ReadonlySet<string>;
  /** Validated. */
  readonly body?: unknown;
  /** These two parse on first use, since a custom route may have parameters that are not JSON:API's. */
  url(): RequestUrl;
  query(): Query;
}

export const currentExchange = new AsyncLocalStorage<Exchange>();
