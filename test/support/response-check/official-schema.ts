import type { ValidateFunction } from 'ajv';
import { readFileSync } from 'node:fs';
import { type Exchange, isJsonApi, type Verdict } from './exchange.js';
import { createAjv, faultsOf } from './json-schema.js';

let validate: ValidateFunction | undefined;

/** The official JSON Schema is for 1.0, so what 1.1 added is taken out first, and the rest is checked. */
export function checkOfficialSchema(exchange: Exchange): Verdict {
  if (!isJsonApi(exchange) || exchange.text === '') return { checked: false, faults: [] };
  const check = (validate ??= compile());
  const { 'atomic:results': results, ...top } = JSON.parse(exchange.text);
  const documents = results ? results.map((result: object) => ({ ...top, meta: {}, ...result })) : [top];
  return { checked: true, faults: documents.flatMap((each: object) => faultsOf(check, asVersion10(each))) };
}

function compile() {
  const schema = JSON.parse(readFileSync(`${process.env.JSONAPI_DATA}/schema-1.0/schema.json`, 'utf8'));
  // Ajv compares every pair of objects, which takes minutes for thousands of resources.
  const unique = (wanted: boolean, items: unknown[]) =>
    !wanted || new Set(items.map((item) => JSON.stringify(item))).size === items.length;
  return createAjv()
    .removeKeyword('uniqueItems')
    .addKeyword({ keyword: 'uniqueItems', type: 'array', validate: unique, errors: false })
    .compile(schema);
}

function asVersion10(document: any) {
  delete document.jsonapi?.ext;
  delete document.jsonapi?.profile;
  delete document.links?.describedby;
  for (const error of document.errors ?? []) delete error.links?.type;
  const resources = [document.data ?? [], document.included ?? []].flat();
  const relationships = resources.flatMap((resource) => Object.values(resource?.relationships ?? {}));
  for (const holder of [document, ...(document.errors ?? []), ...resources, ...relationships].filter(Boolean)) {
    for (const name of Object.keys(holder)) if (/^@|^\w+:/.test(name)) Reflect.deleteProperty(holder, name);
    for (const [name, link] of Object.entries<any>(holder.links ?? {})) {
      holder.links[name] = link?.href ? { ...link, href: absolute(link.href) } : absolute(link);
    }
  }
  return document;
}

// Not `new URL`, which would encode what the server failed to.
const absolute = (link: unknown) => (typeof link === 'string' && link.startsWith('/') ? `http://origin${link}` : link);
