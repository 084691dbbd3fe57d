import { unescape } from 'node:querystring';
import { ERROR_CATALOGUE } from '../../../packages/nest-japi/src/document/error-catalogue.js';
import { type Exchange, isJsonApi, type Verdict } from './exchange.js';
import { createAjv, faultsOf } from './json-schema.js';

const ERROR_DOCUMENT = '#/components/schemas/JsonApiErrorDocument';
const UNCHECKED: Verdict = { checked: false, faults: [] };
const verdict = (...faults: string[]): Verdict => ({ checked: true, faults });

/** Holds responses against an OpenAPI 3.1 document, whose schemas are plain JSON Schema. */
export function openApiCheck(document: any): (exchange: Exchange) => Verdict {
  const { schemas = {} } = document.components;
  for (const [name, schema] of Object.entries<any>(schemas))
    if (name.endsWith('Resource')) closeFields(schema, schemas);
  const ajv = createAjv().addSchema({ components: { schemas } }, 'api');
  const compiled = new Map<string, ReturnType<typeof ajv.compile>>();
  const against = (schema: object, text: string) => {
    const key = JSON.stringify(schema).replaceAll('"#/components', '"api#/components');
    const validate = compiled.get(key) ?? ajv.compile(JSON.parse(key));
    compiled.set(key, validate);
    return verdict(...faultsOf(validate, JSON.parse(text)));
  };

  return (exchange) => {
    const { method, status, contentType, text } = exchange;
    const { responses = {} } = operationFor(document, exchange) ?? {};
    const isGenerated = JSON.stringify(responses.default ?? {}).includes(ERROR_DOCUMENT);
    const hasBody = text !== '';
    // An unknown or disabled route has no operation, and the app's own say what their author cared to.
    if (!isGenerated && !responses[status]?.content) {
      if (!isJsonApi(exchange) || !hasBody || !schemas.JsonApiErrorDocument) return UNCHECKED;
      if (status >= 400) return against({ $ref: ERROR_DOCUMENT }, text);
      return Object.keys(responses).length > 0 ? UNCHECKED : verdict('the route is not in the document');
    }
    const listed = responses[status] ?? responses[`${String(status)[0]}XX`];
    const response = listed ?? (status >= 400 && !isOwnRefusal(exchange) ? responses.default : undefined);
    if (!response) return verdict('the status is not in the document');
    if (!hasBody) return response.content && method !== 'HEAD' ? verdict('the body is missing') : verdict();
    const [, content] =
      Object.entries<any>(response.content ?? {}).find(([type]) => essence(type) === essence(contentType)) ?? [];
    if (!content) return verdict(`${contentType} is not in the document`);
    return content.schema && contentType.includes('json') ? against(content.schema, text) : UNCHECKED;
  };
}

const essence = (mediaType: string) => mediaType.split(';')[0];

/** `default` is for the errors of the app and of a broken server. The library's own must each be listed. */
function isOwnRefusal(exchange: Exchange) {
  const code = isJsonApi(exchange) && exchange.text !== '' && JSON.parse(exchange.text).errors?.[0]?.code;
  return exchange.status < 500 && code in ERROR_CATALOGUE;
}

/** The document leaves objects open for later fields. Here a field that it does not name is a fault. */
function closeFields({ properties = {} }: any, schemas: any) {
  const attributes = schemas[properties.attributes?.$ref?.split('/').at(-1)];
  for (const fields of [attributes, properties.relationships]) if (fields) fields.additionalProperties = false;
}

function operationFor({ paths }: any, { method, url }: Exchange) {
  const segmentsOf = (path: string) =>
    path
      .replace(/\/$/, '')
      .toLowerCase()
      .split('/')
      .map((each) => unescape(each));
  const asked = segmentsOf(url.replace(/^\w+:\/\/[^/]*|[?#].*/g, ''));
  const verb = method === 'HEAD' ? 'get' : method.toLowerCase();
  const matches = (template: string[]) =>
    template.length === asked.length && template.every((each, at) => each.includes('{') || each === asked[at]);
  // Of `/posts/by-slug/{slug}` and `/posts/{id}/tags`, the one whose first variable comes later.
  const rank = (path: string) => segmentsOf(path).map((each) => Number(each.includes('{')));
  const [path] = Object.keys(paths)
    .filter((each) => paths[each][verb] && matches(segmentsOf(each)))
    .sort((one, other) => rank(one).join('').localeCompare(rank(other).join('')));
  return path === undefined ? undefined : paths[path][verb];
}
