import type { IncomingHttpHeaders, IncomingMessage, ServerResponse } from 'node:http';
import { errorDocument, type JapiError, statusOf } from '../document/japi-error.js';
import { isList } from '../document/json.js';
import { formatMediaType } from '../document/media-type.js';
import type { Document } from '../document/types.js';
import { CURSOR_PROFILE } from '../plan/cursor.js';
import { documentText } from './debug.js';

const RESPONSE = Symbol.for('nest-japi.response');

/** What the requests of Express and Fastify share. */
export interface HttpRequest {
  readonly method: string;
  readonly url: string;
  readonly originalUrl?: string;
  headers: IncomingHttpHeaders;
  readonly params?: Record<string, string | undefined>;
  body?: unknown;
  /** Where guards leave the caller, by convention. */
  readonly user?: unknown;
  /** Fastify wraps Node's request, and Express extends it. */
  readonly raw?: IncomingMessage;
  readonly res?: HttpResponse;
  [RESPONSE]?: HttpResponse;
}

/** What the responses of Express and Fastify share. */
export interface HttpResponse {
  readonly statusCode: number;
  status(status: number): unknown;
  header(name: string, value: string): unknown;
  getHeader(name: string): string | string[] | number | undefined;
  send(body?: object): unknown;
  readonly raw?: ServerResponse;
  /** Fastify's. */
  serializer?(serialize: (body: unknown) => Buffer): unknown;
  /** Express's. */
  setHeader?(name: string, value: string): unknown;
  json?: (body: unknown) => unknown;
}

/** Guards get the response too, and a Fastify request does not lead to its reply as one of Express does. */
export function rememberResponse(request: HttpRequest, response: HttpResponse): void {
  if (request.raw) request[RESPONSE] = response;
}

export function responseOf(request: HttpRequest): HttpResponse | undefined {
  return request[RESPONSE] ?? request.res;
}

export function incomingMessage(request: HttpRequest): IncomingMessage {
  return request.raw ?? (request as IncomingMessage);
}

/** The path and the query string as sent. A proxy's `GET http://host/path` loses its host here. */
export function targetOf(request: HttpRequest): { path: string; search: string } {
  const target = (request.originalUrl ?? request.url).replace(/^https?:\/\/[^/?]*|#.*$/gi, '');
  const mark = target.indexOf('?');
  return mark === -1 ? { path: target, search: '' } : { path: target.slice(0, mark), search: target.slice(mark + 1) };
}

function serverResponse(response: HttpResponse): ServerResponse {
  return response.raw ?? (response as unknown as ServerResponse);
}

export function hasStarted(response: HttpResponse): boolean {
  return serverResponse(response).headersSent;
}

export function varyOnAccept(response: HttpResponse): void {
  const vary = String(response.getHeader('Vary') ?? '');
  if (!/(^|,)\s*(accept|\*)\s*(,|$)/i.test(vary)) setHeader(response, 'Vary', vary ? `${vary}, Accept` : 'Accept');
}

/** Express's `header` costs a search for a charset. */
export function setHeader(response: HttpResponse, name: string, value: string): void {
  if (response.setHeader) response.setHeader(name, value);
  else response.header(name, value);
}

/**
 * Has the handler's result sent as this media type. Both frameworks would add a charset, which JSON:API forbids.
 * The result itself stays a plain document, for the interceptors that are still to see it.
 */
export function answerAs(response: HttpResponse, mediaType: string, beforeSending?: (bytes: Buffer) => void): void {
  setHeader(response, 'Content-Type', mediaType);
  const serialize = (body: unknown): Buffer => {
    const bytes = Buffer.from(documentText(body, response));
    beforeSending?.(bytes);
    return bytes;
  };
  if (response.serializer) response.serializer(serialize);
  else response.json = (body) => response.send(serialize(body));
}

/**
 * A copy of the document that lets go of its resources once the response has closed. Nest 12 keeps a handler's result
 * in a WeakMap's value, where it outlives minor collections; moving every document to the old heap costs a fifth of a read.
 */
export function untilClosed(document: Partial<Document>, response: HttpResponse): Partial<Document> {
  const copy = { ...document };
  if (response.serializer) {
    // Fastify's hooks see what is sent, and may keep it.
    const send = response.send.bind(response);
    response.send = (body) => send(body === copy ? { ...copy } : body);
  }
  serverResponse(response).once('close', () => {
    copy.data = copy.included = undefined;
  });
  return copy;
}

export function sendErrors(response: HttpResponse, errors: readonly JapiError[]): void {
  if (hasStarted(response)) return void serverResponse(response).destroy();
  const status = statusOf(errors);
  const allow = errors[0]?.meta?.allow;
  if (status === 405 && isList(allow)) response.header('Allow', allow.join(', '));
  varyOnAccept(response);
  response.status(status);
  const isOfProfile = errors.some(
    ({ links }) => typeof links?.type === 'string' && links.type.startsWith(CURSOR_PROFILE),
  );
  response.header('Content-Type', formatMediaType({ profile: isOfProfile ? [CURSOR_PROFILE] : [] }));
  response.send(Buffer.from(documentText(errorDocument(errors), response, errors)));
}
