import { bodyProblem } from './error-catalogue.js';
import { readLinkageDocument, readResourceDocument } from './request-document.js';
import type { Linkage, Meta, ResourceIdentifier } from './types.js';
import { quote } from './wording.js';

/** The resource of a create or update request. The values have not met a schema. */
export interface RequestResource {
  type: string;
  id?: string;
  lid?: string;
  attributes: Record<string, unknown>;
  /** The linkage of each relationship that has any. */
  relationships: Record<string, Linkage>;
  meta?: Meta;
}

/** Reads a parsed create or update body. Throws a 400 if it is malformed, and a 409 if it is not as `expected`. */
export function readResource(
  body: unknown,
  expected: { readonly type?: string; readonly id?: string } = {},
): RequestResource {
  const { type, id, lid, attributes = [], relationships = [], meta } = readResourceDocument(body);
  if (expected.type !== undefined && type !== expected.type) throw wrongType(['data', 'type'], expected.type, type);
  if (expected.id !== undefined && id !== expected.id) {
    throw id === undefined
      ? bodyProblem('invalid_document', ['data'], '"id" is required, and must be a string.')
      : bodyProblem('id_mismatch', ['data', 'id'], `The id must be ${quote(expected.id)}, not ${quote(id)}.`);
  }
  return {
    type,
    ...(id !== undefined && { id }),
    ...(lid !== undefined && { lid }),
    attributes: Object.fromEntries(attributes),
    relationships: Object.fromEntries(relationships),
    ...(meta && { meta }),
  };
}

/** Reads the parsed body of a request to a relationship URL. Throws a 400, or a 409 for another type. */
export function readLinkage(body: unknown, expected: { type?: string; many: true }): ResourceIdentifier[];
export function readLinkage(body: unknown, expected: { type?: string; many: false }): ResourceIdentifier | null;
export function readLinkage(body: unknown, expected?: { type?: string; many?: boolean }): Linkage;
export function readLinkage(body: unknown, { type, many }: { type?: string; many?: boolean } = {}): Linkage {
  const linkage = readLinkageDocument(body);
  const isMany = Array.isArray(linkage);
  if (many !== undefined && many !== isMany) {
    const form = many ? 'an array of resource identifiers' : 'one resource identifier, or null';
    throw bodyProblem('invalid_document', ['data'], `"data" must be ${form}.`);
  }
  for (const [index, identifier] of [linkage ?? []].flat().entries()) {
    if (type === undefined || identifier.type === type) continue;
    throw wrongType(isMany ? ['data', index, 'type'] : ['data', 'type'], type, identifier.type);
  }
  return linkage;
}

function wrongType(path: readonly (string | number)[], expected: string, sent: string): Error {
  return bodyProblem('type_mismatch', path, `The type must be ${quote(expected)}, not ${quote(sent)}.`);
}
