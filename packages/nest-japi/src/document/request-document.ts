import { type BodyPath, bodyProblem } from './error-catalogue.js';
import type { JapiError } from './japi-error.js';
import { isList, isObject, type JsonObject } from './json.js';
import type { Linkage, ResourceIdentifier } from './types.js';
import { quote } from './wording.js';

/** The resource in a create or update request. Maps keep names such as `__proto__` harmless. */
export interface SentResource {
  readonly type: string;
  readonly id?: string;
  readonly lid?: string;
  /** Absent when the request has no such member. */
  readonly attributes?: ReadonlyMap<string, unknown>;
  /** A relationship that holds only links or meta is left out. */
  readonly relationships?: ReadonlyMap<string, Linkage>;
  readonly meta?: JsonObject;
}

/** Checks the structure of a create or update request. It knows no schema. */
export function readResourceDocument(document: unknown): SentResource {
  const data = primaryData(document);
  if (!isObject(data)) throw malformed(['data'], '"data" must be a single resource object.');
  const attributes = membersOf(data, 'attributes');
  const relationships = membersOf(data, 'relationships');
  return {
    type: readType(data, ['data']),
    id: data.id === undefined || data.id === null ? undefined : readId(data, ['data']),
    lid: typeof data.lid === 'string' ? data.lid : undefined,
    attributes: attributes && new Map(attributes),
    relationships: relationships && new Map(relationships.flatMap(readRelationship)),
    meta: isObject(data.meta) ? data.meta : undefined,
  };
}

/** Checks the structure of a request to a relationship URL. */
export function readLinkageDocument(document: unknown): Linkage {
  return readLinkage(primaryData(document), ['data']);
}

/** Whether the value is a relationship object that says nothing about members, as clients echo it. */
export function holdsOnlyLinksOrMeta(value: unknown): boolean {
  if (!isObject(value)) return false;
  return Object.keys(value).every((name) => name === 'links' || name === 'meta' || name.startsWith('@'));
}

function primaryData(document: unknown): unknown {
  if (!isObject(document) || document.data === undefined) {
    throw malformed([], 'The body must be a JSON object with a "data" member.');
  }
  const { included = [] } = document;
  if (!isList(included) || included.length > 0) {
    throw malformed(
      ['included'],
      'Resources in "included" are not written. Send each in a request of its own, or use atomic operations.',
    );
  }
  return document.data;
}

function membersOf(resource: JsonObject, name: string): [string, unknown][] | undefined {
  const members = resource[name];
  if (members === undefined) return undefined;
  if (!isObject(members)) throw malformed(['data', name], `"${name}" must be an object.`);
  return Object.entries(members).filter(([member]) => !member.startsWith('@'));
}

function readRelationship([name, relationship]: [string, unknown]): [string, Linkage][] {
  const path = ['data', 'relationships', name];
  if (holdsOnlyLinksOrMeta(relationship)) return [];
  if (!isObject(relationship) || relationship.data === undefined) {
    throw malformed(path, `The relationship ${quote(name)} must be an object with a "data" member.`);
  }
  return [[name, readLinkage(relationship.data, [...path, 'data'])]];
}

function readLinkage(data: unknown, path: BodyPath): Linkage {
  if (data === null) return null;
  return isList(data) ? data.map((each, index) => readIdentifier(each, [...path, index])) : readIdentifier(data, path);
}

function readIdentifier(value: unknown, path: BodyPath): ResourceIdentifier {
  if (!isObject(value)) throw malformed(path, 'A resource identifier must be an object with "type" and "id".');
  if (value.id === undefined && value.lid !== undefined) {
    throw malformed(path, 'A "lid" names a resource only in atomic operations. Send its "id", or use those.');
  }
  return { type: readType(value, path), id: readId(value, path) };
}

function readType({ type }: JsonObject, path: BodyPath): string {
  if (typeof type === 'string') return type;
  throw malformed(type === undefined ? path : [...path, 'type'], '"type" is required, and must be a string.');
}

function readId({ id }: JsonObject, path: BodyPath): string {
  // A larger number has already lost digits, and might name another resource.
  if (typeof id === 'string' || Number.isSafeInteger(id)) return String(id);
  throw malformed(id === undefined ? path : [...path, 'id'], '"id" is required, and must be a string.');
}

function malformed(path: BodyPath, detail: string): JapiError {
  return bodyProblem('invalid_document', path, detail);
}
