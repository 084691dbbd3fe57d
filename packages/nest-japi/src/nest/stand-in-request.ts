import type { HttpRequest } from './http.js';

const ORIGINAL = Symbol.for('nest-japi.original-request');

/** The route that a request is to look like. */
export interface Pretence {
  readonly method: string;
  readonly url: string;
  readonly params: HttpRequest['params'];
  readonly body?: unknown;
}

/**
 * The request as it would be on another route, for the guards and the method of that route. Whatever else they read
 * or set, such as `user`, is the real request's.
 */
export function standInRequest(request: HttpRequest, pretence: Pretence): HttpRequest {
  const original = originalOf(request);
  const own: Record<PropertyKey, unknown> = {
    body: undefined,
    ...pretence,
    originalUrl: pretence.url,
    [ORIGINAL]: original,
  };
  return new Proxy(original, {
    get: (target, key, receiver): unknown => (Object.hasOwn(own, key) ? own[key] : Reflect.get(target, key, receiver)),
    set: (target, key, value) => Reflect.set(Object.hasOwn(own, key) ? own : target, key, value),
  });
}

export function originalOf(request: HttpRequest): HttpRequest {
  return (request as { [ORIGINAL]?: HttpRequest })[ORIGINAL] ?? request;
}

export function isStandIn(request: HttpRequest): boolean {
  return originalOf(request) !== request;
}
