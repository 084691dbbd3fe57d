import type { Naming } from '../document/naming.js';
import type { Store } from './store.js';

export type HeaderValues = Headers | Record<string, string | undefined>;

export interface ClientOptions<Api> {
  /** Where the API's paths start, with any prefix: `https://example.com/api`, or in a page `/api`. */
  baseUrl: string;
  /** Sent with every request. A function is asked each time, so it can refresh a token. */
  headers?: HeaderValues | (() => HeaderValues | Promise<HeaderValues>);
  /** Replaces the global `fetch`, such as to send cookies, retry or log. */
  fetch?: (url: string, init: RequestInit) => Promise<Response>;
  /** Paths below `baseUrl`, for the types that are not served under their own names. */
  paths?: Partial<Record<keyof Api, string>>;
  /** The server's `naming`. Your code goes on using the declared names. */
  naming?: Naming;
  /** With `naming`: the declared field names that are not plain camel case, such as `coverURL` or `unit_price`. */
  irregularNames?: readonly string[];
  /** Keeps the resources of every answer. The records that the client returns are then the store's own. */
  store?: Store<Api> | Store;
}

export interface RequestOptions {
  signal?: AbortSignal;
  /** These win over the client's. `undefined` removes one. */
  headers?: HeaderValues;
  /** Query parameters of the server's own, such as `dryRun`. */
  params?: Record<string, string | number | boolean | undefined>;
}

export interface ConditionalOptions extends RequestOptions {
  /** The `etag` of an earlier answer. If the resource has changed since, the write fails with 412. */
  ifMatch?: string;
}

export interface RepeatableOptions extends RequestOptions {
  /** With the same key, a repeat of the request gets the first answer and writes nothing. */
  idempotencyKey?: string;
}
