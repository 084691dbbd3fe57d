import { isObject, type JsonObject } from '../json.js';
import { checkCompound } from './compound-rules.js';
import { linksNamed, PAGINATION, uri } from './links.js';
import {
  listOf,
  membersOf,
  meta,
  nullOr,
  objectOf,
  oneOrMany,
  Place,
  type Rule,
  text,
  textOf,
  type Violation,
} from './place.js';
import { linkage, resource } from './resources.js';

export interface ValidateOptions {
  /** A response, which is the default, or the body of one of the three kinds of request. */
  readonly kind?: 'response' | 'create' | 'update' | 'relationship';
  /** Of the applied extensions, such as `atomic`. Their members are allowed, and not looked into. */
  readonly namespaces?: readonly string[];
  /** The request had sparse fieldsets, so included resources need not be linked. */
  readonly sparse?: boolean;
}

const error = objectOf(
  'an error object',
  {
    id: text,
    links: linksNamed(['about', 'type']),
    status: textOf('an HTTP status', (status) => /^[1-5]\d\d$/.test(status)),
    code: text,
    title: text,
    detail: text,
    source: objectOf('an error source', {
      pointer: textOf('a JSON Pointer', (pointer) => /^(?:\/|$)/.test(pointer) && !/~(?![01])/.test(pointer)),
      parameter: text,
      header: text,
    }),
    meta,
  },
  (object, place) => {
    if (membersOf(object).length === 0) place.report('An error object needs at least one member.');
  },
);

const HEAD = {
  jsonapi: objectOf('a jsonapi object', { version: text, ext: listOf(uri), profile: listOf(uri), meta }),
  links: linksNamed(['self', 'related', 'describedby', ...PAGINATION]),
  meta,
};

function checkResponse(document: JsonObject, place: Place): void {
  const { data, errors, included } = document;
  if (!place.hasAny(document, ['data', 'errors', 'meta'])) place.report('A document needs "data", "errors" or "meta".');
  if (data !== undefined && errors !== undefined) place.report('"data" and "errors" cannot stand together.');
  if (data === undefined && included !== undefined) place.at('included').report('"included" needs "data".');
}

function request(data: Rule): Rule {
  const included = listOf(resource('client', { needsId: false }));
  return objectOf('a request document', { ...HEAD, data, included }, (document, place) => {
    if (!place.hasAny(document, ['data'])) place.report('"data" is required.');
  });
}

const served = resource('server', { needsId: true });

const DOCUMENTS = new Map(
  Object.entries({
    response: objectOf(
      'a document',
      { ...HEAD, data: nullOr(oneOrMany(served)), included: listOf(served), errors: listOf(error) },
      checkResponse,
    ),
    create: request(resource('client', { needsId: false })),
    update: request(resource('client', { needsId: true })),
    relationship: request(linkage('client')),
  }),
);

/** Every way in which a parsed document breaks JSON:API 1.1. None if it is valid. */
export function validateDocument(document: unknown, options: ValidateOptions = {}): Violation[] {
  const { kind = 'response', namespaces = [], sparse = false } = options;
  const rule = DOCUMENTS.get(kind);
  if (!rule) throw new TypeError(`"kind" must be one of ${[...DOCUMENTS.keys()].join(', ')}, not "${kind}".`);
  const violations: Violation[] = [];
  const top = new Place(violations, namespaces);
  rule(document, top);
  if (isObject(document)) checkCompound(document, top, kind === 'response' && !sparse);
  return violations;
}
