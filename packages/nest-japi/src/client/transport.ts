import { isObject, type JsonObject } from '../document/json.js';
import { MEDIA_TYPE } from '../document/media-type.js';
import type { Links, Meta } from '../document/types.js';
import { formatQueryString, type QueryPair } from '../query/query-string.js';
import { describeBody, invalidResponse, refusal } from './api-error.js';
import { jsonText } from './json-text.js';
import type { ClientOptions, ConditionalOptions, HeaderValues, RepeatableOptions } from './options.js';
import { queryPairs, type Search } from './search.js';

/** A successful answer. */
export interface Answer<Data> {
  data: Data;
  /** The document's `meta`. Pages by number or offset have `total`. */
  meta: Meta & { total?: number };
  links: Links;
  /** For `ifMatch` on a later write. */
  etag: string | undefined;
  status: number;
  headers: Headers;
}

export type CallOptions = Search & ConditionalOptions & RepeatableOptions;

export interface Call {
  method: 'GET' | 'POST' | 'PATCH' | 'DELETE';
  /** Relative to the base URL. */
  path: string;
  options: CallOptions;
  /** Replaces the query that `options` would give. */
  query?: readonly QueryPair[];
  body?: JsonObject;
  mediaType?: string;
}

type TransportOptions = Pick<ClientOptions<unknown>, 'baseUrl' | 'headers' | 'fetch'>;

/** Sends requests, always below the base URL, and turns failures into errors. */
export class Transport {
  private readonly root: string;

  constructor(private readonly options: TransportOptions) {
    const baseUrl: unknown = options.baseUrl;
    if (typeof baseUrl !== 'string' || /[?#]/.test(baseUrl)) {
      throw new TypeError(`baseUrl must be a string with no query or fragment, not ${String(baseUrl)}.`);
    }
    this.root = baseUrl.replace(/\/+$/, '');
  }

  /** The answer's `data` is the whole document, or undefined if it has no body. */
  async send(call: Call): Promise<Answer<JsonObject | undefined>> {
    const { method, path, options, query = queryPairs(options) } = call;
    const url = `${this.root}/${path}${formatQueryString(query)}`;
    const body = call.body && jsonText(call.body);
    const headers = await this.headersOf(call);
    // Called as a plain function: a browser's `fetch` refuses to be a method of another object.
    const send = this.options.fetch ?? fetch;
    const response = await send(url, { method, headers, body, signal: options.signal });
    const text = await response.text();
    const document = parseObject(text);
    if (!response.ok) throw refusal(response, text, document);
    if (!document && text !== '') {
      throw invalidResponse(response, `The answer to ${method} ${url} is no JSON:API document. ${describeBody(text)}`);
    }
    return {
      data: document,
      meta: isObject(document?.meta) ? document.meta : {},
      links: isObject(document?.links) ? (document.links as Links) : {},
      etag: response.headers.get('etag') ?? undefined,
      status: response.status,
      headers: response.headers,
    };
  }

  private async headersOf({ options, body, mediaType = MEDIA_TYPE }: Call): Promise<Headers> {
    const headers = new Headers({ accept: mediaType });
    const common = this.options.headers;
    apply(headers, typeof common === 'function' ? await common() : common);
    if (body) headers.set('content-type', mediaType);
    apply(headers, options.headers);
    // An ETag that a proxy or CORS withheld must not turn a guarded write into a blind one.
    if ('ifMatch' in options && options.ifMatch === undefined) {
      throw new TypeError('ifMatch is undefined. Check that the ETag header reaches the client, or leave ifMatch out.');
    }
    if (options.ifMatch !== undefined) headers.set('if-match', options.ifMatch);
    if (options.idempotencyKey !== undefined) headers.set('idempotency-key', options.idempotencyKey);
    return headers;
  }
}

function apply(headers: Headers, values: HeaderValues = {}): void {
  const entries: Iterable<[string, string | undefined]> = Symbol.iterator in values ? values : Object.entries(values);
  for (const [name, value] of entries) {
    if (value === undefined) headers.delete(name);
    else headers.set(name, value);
  }
}

function parseObject(text: string): JsonObject | undefined {
  try {
    const value: unknown = JSON.parse(text);
    return isObject(value) ? value : undefined;
  } catch {
    return undefined;
  }
}
