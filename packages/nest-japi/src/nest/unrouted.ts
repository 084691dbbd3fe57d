import { problem } from '../document/error-catalogue.js';
import { quote } from '../document/wording.js';
import { relationshipNamed, writeDisabled } from '../resource/lookup.js';
import { appliesTo, type Route, ROUTES } from '../resource/routes.js';
import { METHOD_NAMES, type MethodName } from '../schema/options.js';
import { isEnabled, type RelationshipField, type ResourceType } from '../schema/resource-type.js';
import type { Location } from './mounts.js';

/** Which of the generated paths the segments below a resource have the form of. */
export function routePathOf({ rest }: Location): Route['path'] | undefined {
  if (rest.length === 3 && rest[1] === 'relationships') return ':id/relationships/:name';
  return (['', ':id', ':id/:name'] as const)[rest.length];
}

/** The method that a request has the form of, enabled or not. */
export function methodAt(location: Location, verb: string): MethodName | undefined {
  const path = location.type && routePathOf(location);
  return METHOD_NAMES.find(
    (method) => ROUTES[method].path === path && ROUTES[method].verb === (verb === 'HEAD' ? 'GET' : verb),
  );
}

/** Throws the reason why no route took a request under a resource's path. For OPTIONS it returns the verbs allowed. */
export function explainUnrouted(location: Location, verb: string): string[] {
  const { type, rest } = location;
  const path = routePathOf(location);
  const method = methodAt(location, verb);
  if (!type && path === '' && verb !== 'POST') return allowOnly(['POST'], verb);
  if (!type || path === undefined || (method && isEnabled(type, method))) throw noSuchRoute(location);
  // No guard has run, so the answer must not tell a relationship that a policy hides from one that does not exist.
  const isNamed = path.endsWith(':name') && !type.hasRules;
  const relationship = isNamed
    ? relationshipNamed(type, decodeURIComponent(rest.at(-1) ?? ''), type.fields)
    : undefined;
  const isWrite =
    method !== undefined && ROUTES[method].verb !== 'GET' && (!relationship || appliesTo(method, relationship));
  if (isWrite) throw writeDisabled(type, method);
  return allowOnly(allowedVerbs(type, path, relationship), verb);
}

export function noSuchRoute({ above, rest }: Location): Error {
  const path = quote(`/${[...above, ...rest].join('/')}`);
  return problem('route_not_found', `There is no route ${path}. Follow the links in the API's documents.`);
}

function allowOnly(allow: string[], verb: string): string[] {
  if (verb === 'OPTIONS') return allow;
  throw notAllowed(verb, allow);
}

export function methodNotAllowed(
  verb: string,
  type: ResourceType,
  path: Route['path'],
  relationship?: RelationshipField,
): Error {
  return notAllowed(verb, allowedVerbs(type, path, relationship));
}

function notAllowed(verb: string, allow: string[]): Error {
  const choices = allow.length > 0 ? `Use ${allow.join(', ')}.` : 'No method is.';
  return problem('method_not_allowed', `${verb} is not allowed on this URL. ${choices}`, { meta: { allow } });
}

function allowedVerbs(type: ResourceType, path: Route['path'], relationship?: RelationshipField): string[] {
  return METHOD_NAMES.filter((method) => ROUTES[method].path === path && isEnabled(type, method))
    .filter((method) => !relationship || appliesTo(method, relationship))
    .flatMap((method) => (ROUTES[method].verb === 'GET' ? ['GET', 'HEAD'] : ROUTES[method].verb));
}
