import { checkAccept } from '../document/negotiation.js';
import { parseQuery, type QueryDialect } from '../query/parse-query.js';
import { parseQueryString } from '../query/query-string.js';
import type { Query } from '../query/query.js';
import type { Access } from '../resource/access.js';
import type { Conditions, RequestUrl } from '../resource/api.js';
import type { Exchange } from '../resource/exchange.js';
import { relationshipNamed } from '../resource/lookup.js';
import { appliesTo, ROUTES } from '../resource/routes.js';
import { validateRelationshipBody, validateResourceBody, writableRelationship } from '../resource/validate-body.js';
import type { MethodName, Settings } from '../schema/options.js';
import { documentOf } from './body.js';
import { ifMatchOf } from './conditional.js';
import { type HttpRequest, targetOf } from './http.js';
import { methodNotAllowed } from './unrouted.js';

/** Negotiates, parses and validates a request to one of the ten routes, before the app's override sees it. */
export async function admit(
  request: HttpRequest,
  access: Access,
  method: MethodName,
  settings: Settings,
): Promise<Exchange> {
  const { route: type } = access;
  const { path, arguments: parameters } = ROUTES[method];
  const name = request.params?.name ?? '';
  const relationship = parameters.includes('name')
    ? relationshipNamed(type, name, type.fields.without(await access.hiddenIn(type)))
    : undefined;
  if (relationship && !appliesTo(method, relationship))
    throw methodNotAllowed(request.method, type, path, relationship);
  const exchange = admitUrl(request, access, method, settings, relationship?.target);
  if (!parameters.includes('body')) return exchange;

  const writable = relationship && (await writableRelationship(type, name, access));
  const document = await documentOf(request, settings);
  if (writable) return { ...exchange, body: validateRelationshipBody(writable, document) };
  return { ...exchange, ...(await validateResourceBody(access, method === 'postOne' ? 'create' : 'update', document)) };
}

/** The part that needs no waiting, which is all of it for `getAll` and `getOne`. */
export function admitUrl(
  request: HttpRequest,
  access: Access,
  method: MethodName,
  { extensions, limits }: Settings,
  queried = access.route,
): Exchange {
  const { verb, path } = ROUTES[method];
  checkAccept(request.headers.accept, extensions);
  const ifMatch = verb === 'GET' || path === '' ? undefined : ifMatchOf(request);
  const conditions = verb === 'GET' && path !== ':id' ? undefined : { ifMatch };
  const exchange = openExchange(request, access, { limits, parseFilter: queried.options.parseFilter }, conditions);
  exchange.query();
  return exchange;
}

export function openExchange(
  request: HttpRequest,
  access: Access,
  dialect: QueryDialect,
  conditions?: Conditions,
): Exchange {
  const { path, search } = targetOf(request);
  let url: RequestUrl | undefined;
  let query: Query | undefined;
  const readUrl = (): RequestUrl => (url ??= { path: encodeStrays(path), pairs: parseQueryString(search) });
  return { access, conditions, url: readUrl, query: () => (query ??= parseQuery(readUrl().pairs, dialect)) };
}

/** Servers accept characters in a path that a link may not have. */
export function encodeStrays(path: string): string {
  return path.replace(
    /[^\w\-.~!$&'()*+,;=:@/%]/g,
    (character) => `%${Buffer.from(character, 'latin1').toString('hex')}`,
  );
}
