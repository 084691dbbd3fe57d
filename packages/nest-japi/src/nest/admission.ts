import { checkAccept } from '../document/negotiation.js';
import { parseQuery, type QueryDialect } from '../query/parse-query.js';
import { parseQueryString } from '../query/query-string.js';
import type { Query } from '../query/query.js';
import type { Access } from '../resource/access.js';
import type { RequestUrl } from '../resource/api.js';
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
  const { verb, path, arguments: parameters } = ROUTES[method];
  checkAccept(request.headers.accept, settings.extensions);
  const name = request.params?.name ?? '';
  const relationship = parameters.includes('name')
    ? relationshipNamed(type, name, type.fields.without(await access.hiddenIn(type)))
    : undefined;
  if (relationship && !appliesTo(method, relationship))
    throw methodNotAllowed(request.method, type, path, relationship);

  const dialect = { limits: settings.limits, parseFilter: (relationship?.target ?? type).options.parseFilter };
  const conditions = { ifMatch: verb === 'GET' || path === '' ? undefined : ifMatchOf(request) };
  const exchange = {
    ...openExchange(request, access, dialect),
    conditions: verb === 'GET' && path !== ':id' ? undefined : conditions,
  };
  exchange.query();
  if (!parameters.includes('body')) return exchange;

  const writable = relationship && (await writableRelationship(type, name, access));
  const document = await documentOf(request, settings);
  if (writable) return { ...exchange, body: validateRelationshipBody(writable, document) };
  return { ...exchange, ...(await validateResourceBody(access, method === 'postOne' ? 'create' : 'update', document)) };
}

export function openExchange(request: HttpRequest, access: Access, dialect: QueryDialect): Exchange {
  const { path, search } = targetOf(request);
  let url: RequestUrl | undefined;
  let query: Query | undefined;
  const readUrl = (): RequestUrl => (url ??= { path: encodeStrays(path), pairs: parseQueryString(search) });
  return { access, url: readUrl, query: () => (query ??= parseQuery(readUrl().pairs, dialect)) };
}

/** Servers accept characters in a path that a link may not have. */
function encodeStrays(path: string): string {
  return path.replace(
    /[^\w\-.~!$&'()*+,;=:@/%]/g,
    (character) => `%${Buffer.from(character, 'latin1').toString('hex')}`,
  );
}
