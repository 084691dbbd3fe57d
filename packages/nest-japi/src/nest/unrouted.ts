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
  const path = routePathOf(location);
  return METHOD_NAMES.find(
    (method) => ROUTES[method].path === path && ROUTES[method].verb === (verb === 'HEAD' ? 'GET' : verb),
  );
}

/** Throws the reason why no route took a request under a resource's path. For OPTIONS it returns the verbs allowed. */
export function explainUnrouted(location: Location, verb: string): string[] {
  const { type, rest } = location;
  const path = routePathOf(location);
  const method = methodAt(location, verb);
  if (path === undefined || (method && isEnabled(type, method))) throw noSuchRoute(location);
  const relationship = path.endsWith(':name')
    ? relationshipNamed(type, decodeURIComponent(rest.at(-1) ?? ''))
    : undefined;
  if (verb === 'OPTIONS') return allowedVerbs(type, path, relationship);
  const isWrite =
    method !== undefined && ROUTES[method].verb !== 'GET' && (!relationship || appliesTo(method, relationship));
  throw isWrite ? writeDisabled(type, method) : methodNotAllowed(verb, type, path, relationship);
}

export function noSuchRoute({ type, rest }: Location): Error {
  return problem(
    'route_not_found',
    `${type.name} has no route ${quote(`/${rest.join('/')}`)}. Follow the links in its documents.`,
  );
}

export function methodNotAllowed(
  verb: string,
  type: ResourceType,
  path: Route['path'],
  relationship?: RelationshipField,
): Error {
  const allow = allowedVerbs(type, path, relationship);
  const choices = allow.length > 0 ? `Use ${allow.join(', ')}.` : 'No method is.';
  return problem('method_not_allowed', `${verb} is not allowed on this URL. ${choices}`, { meta: { allow } });
}

function allowedVerbs(type: ResourceType, path: Route['path'], relationship?: RelationshipField): string[] {
  return METHOD_NAMES.filter((method) => ROUTES[method].path === path && isEnabled(type, method))
    .filter((method) => !relationship || appliesTo(method, relationship))
    .flatMap((method) => (ROUTES[method].verb === 'GET' ? ['GET', 'HEAD'] : ROUTES[method].verb));
}
