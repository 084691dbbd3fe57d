import { digest } from '../resource/resource-state.js';
import type { HttpRequest, HttpResponse } from './http.js';

/** The strong tags of an `If-Match` header. A weak one never matches, so it is left out. */
export function ifMatchOf({ headers }: HttpRequest): string[] | undefined {
  const header = headers['if-match'];
  if (header === undefined) return undefined;
  return header.trim() === '*'
    ? ['*']
    : Array.from(header.matchAll(/(W\/)?"([^"]*)"/g)).flatMap(([, weak, tag = '']) => (weak || tag === '*' ? [] : tag));
}

/**
 * Gives the final text of a document its `ETag`, and returns that text. `state` goes in front for
 * `If-Match`; the hash of the text is what makes the tag strong.
 */
export function tagged(text: string, state: string | undefined, request: HttpRequest, response: HttpResponse): string {
  const isRead = request.method === 'GET' || request.method === 'HEAD';
  if (!isRead && state === undefined) return text;
  const etag = `"${state === undefined ? '' : `${state}.`}${digest(text)}"`;
  response.header('ETag', etag);
  const known = isRead ? request.headers['if-none-match'] : undefined;
  // Node sends no body with a 304. Given an empty one, Fastify would claim that the document's length is 0.
  if (response.statusCode === 200 && (known?.trim() === '*' || known?.includes(etag))) response.status(304);
  return text;
}
