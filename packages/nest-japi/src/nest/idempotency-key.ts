import { problem } from '../document/error-catalogue.js';
import { isObject } from '../document/json.js';
import { once } from '../resource/idempotency.js';
import type { Settings } from '../schema/options.js';
import type { DataSource } from '../source/data-source.js';
import { documentOf } from './body.js';
import { type HttpRequest, targetOf } from './http.js';
import { isStandIn } from './stand-in-request.js';

/** Does the work of a POST at most once for its `Idempotency-Key`, if it has one and the app has turned that on. */
export async function idempotently<Answer extends object>(
  request: HttpRequest,
  settings: Settings,
  source: DataSource,
  work: () => Promise<Answer>,
): Promise<Answer> {
  const { idempotency } = settings;
  const header = request.headers['idempotency-key'];
  if (!idempotency || header === undefined || request.method !== 'POST' || isStandIn(request)) return work();
  const key = String(header).replace(/^"(.*)"$/, '$1');
  if (key === '' || key.length > 255) {
    throw problem('invalid_header', 'Idempotency-Key must have 1 to 255 characters, such as a UUID.', {
      source: { header: 'Idempotency-Key' },
    });
  }
  const caller = idempotency.caller ? await idempotency.caller({ request }) : defaultCaller(request);
  if (typeof caller !== 'string' && typeof caller !== 'number')
    throw new Error('idempotency.caller must give a string or a number.');
  const { path, search } = targetOf(request);
  const content = [path, search, await documentOf(request, settings)];
  return once(source, { caller: String(caller), key, content, lifetimeSeconds: idempotency.lifetimeSeconds }, work);
}

/** The user that a guard has found, so that a refreshed token is the same caller; otherwise the credentials. */
function defaultCaller({ user, headers }: HttpRequest): string {
  const id = isObject(user) ? (user.id ?? user.sub) : undefined;
  if (typeof id === 'string' || typeof id === 'number' || typeof id === 'bigint') return `user ${id}`;
  return JSON.stringify([headers.authorization, headers['x-api-key'], headers.authorization ? null : headers.cookie]);
}
