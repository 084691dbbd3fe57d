import { digest } from '../resource/resource-state.js';
import { type HttpRequest, type HttpResponse, setHeader } from './http.js';

/** The strong tags of an `If-Match` header. A weak one never matches, so it is left out. */
export function ifMatchOf({ headers }: HttpRequest): string[] | undefined {
  const header = headers['if-match'];
  if (header === undefined) return undefined;
  return header.trim() === '*'
    ? ['*']
    : Array.from(header.matchAll(/(W\/)?"([^"]*)"/g)).flatMap(([, weak, tag = '']) => (weak || tag === '*' ? [] : tag));
}

/** Gives a document its `ETag`. `state` goes in front for `If-Match`; the hash of the bytes makes the tag strong. */
export function tag(bytes: Buffer, state: string | undefined, request: HttpRequest, response: HttpResponse): void {
  const isRead = request.method === 'GET' || request.method === 'HEAD';
  if (!isRead && state === undefined) return;
  const etag = `"${state === undefined ? '' : `${state}.`}${digest(bytes)}"`;
  setHeader(response, 'ETag', etag);
  const known = isRead ? request.headers['if-none-match'] : undefined;
  // Node sends no body with a 304. Given an empty one, Fastify would claim that the document's length is 0.
  if (response.statusCode === 200 && (known?.trim() === '*' || known?.includes(etag))) response.status(304);
}
