import type { Route } from '../resource/routes.js';
import type { Settings } from '../schema/options.js';
import type { Parameter } from './parameters.js';

export function isConditional({ verb, path }: Route): boolean {
  return verb !== 'GET' && path !== '';
}

export function headerParameters(route: Route, settings: Settings): Parameter[] {
  return [
    ...(route.verb === 'GET'
      ? [header('If-None-Match', 'The ETag of an earlier answer, for 304 if it is the same.')]
      : []),
    ...(isConditional(route) ? [header('If-Match', "The ETag of the resource's GET or of its last write.")] : []),
    ...(route.verb === 'POST' ? idempotencyKey(settings) : []),
  ];
}

export function idempotencyKey({ idempotency }: Settings): Parameter[] {
  return idempotency
    ? [header('Idempotency-Key', 'A new UUID. A repeat with it gets the first answer, and writes nothing.')]
    : [];
}

function header(name: string, description: string): Parameter {
  return { name, in: 'header', required: false, description, schema: { type: 'string' } };
}
