import { ERROR_CATALOGUE, type ErrorCode } from '../document/error-catalogue.js';
import { MEDIA_TYPE } from '../document/media-type.js';
import type { Route } from '../resource/routes.js';
import { errorDocumentSchema } from './common-schemas.js';
import type { Components } from './components.js';
import { isConditional } from './headers.js';

export type Responses = Record<number | string, object>;

const NOT_MODIFIED: Responses = { 304: { description: '`If-None-Match` has the ETag of the document.' } };

// Each status goes by one of its codes, which makes its example.
const ERRORS: readonly (readonly [code: ErrorCode, description: string, applies: (route: Route) => boolean])[] = [
  ['invalid_parameter', 'The query or the body is malformed, or passes a limit.', () => true],
  ['forbidden', 'The caller may not read what the request names.', ({ verb }) => verb === 'GET'],
  ['write_disabled', 'The write is not allowed.', ({ verb }) => verb !== 'GET'],
  ['resource_not_found', 'The resource does not exist.', (route) => !hasBody(route) && route.path !== ''],
  ['related_not_found', 'A resource that the request names does not exist.', hasBody],
  ['not_acceptable', '`Accept` allows no JSON:API document.', () => true],
  ['foreign_key_conflict', 'The write conflicts with the URL or with stored data.', ({ verb }) => verb !== 'GET'],
  ['precondition_failed', 'The resource has changed since the ETag in `If-Match`.', isConditional],
  ['body_too_large', 'The body is too large.', hasBody],
  ['unsupported_media_type', `The body is not \`${MEDIA_TYPE}\`.`, hasBody],
  ['invalid_value', 'Fields are invalid, missing or unknown. Each has its own error.', hasBody],
];

/** The responses other than success, by route. Resources share them, since a large API has thousands of operations. */
export function failuresOf(components: Components): (route: Route) => Responses {
  const known = new Map<Route, Responses>();
  return (route) => {
    let responses = known.get(route);
    if (!responses) known.set(route, (responses = describeFailures(route, components)));
    return responses;
  };
}

function describeFailures(route: Route, components: Components): Responses {
  const responses: Responses = { ...(route.verb === 'GET' && NOT_MODIFIED), ...otherErrors(components) };
  for (const [code, description, applies] of ERRORS) {
    if (applies(route)) responses[ERROR_CATALOGUE[code][0]] = errorResponse(code, description, components);
  }
  return responses;
}

/** Guards and hooks may throw any status. */
export function otherErrors(components: Components): Responses {
  const description = "Any other error, such as a guard's 401, a 500, or 503 while the database is away.";
  return { default: errorResponse('internal_error', description, components) };
}

export function errorResponse(code: ErrorCode, description: string, components: Components): object {
  const [status, title] = ERROR_CATALOGUE[code];
  const example = { errors: [{ status: String(status), code, title }] };
  return { description, content: { [MEDIA_TYPE]: { schema: errorDocumentSchema(components), example } } };
}

export function hasBody(route: Route): boolean {
  return route.arguments.includes('body');
}
