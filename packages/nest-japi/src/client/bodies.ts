import { isList, isObject, type JsonObject } from '../document/json.js';
import type { Meta } from '../document/types.js';
import { hint, quote } from '../document/wording.js';
import type { Spelling } from './spelling.js';

/** Names a resource by its id or, in a batch, by its local id. */
export interface Reference {
  type: string;
  id?: string;
  lid?: string;
}

export type References = Reference | Reference[] | null;

/** What a caller writes, with its names no longer checked. */
export interface Input {
  id?: string;
  lid?: string;
  attributes?: JsonObject;
  relationships?: JsonObject;
  meta?: Meta;
}

const MEMBERS = ['attributes', 'relationships', 'meta', 'type', 'id', 'lid'];

export function resourceObject(spelling: Spelling, identity: Reference, input: Input): JsonObject {
  // A field beside `attributes` would be dropped, and the write would succeed without it.
  const stray = Object.keys(input).find((name) => !MEMBERS.includes(name));
  if (stray !== undefined) {
    throw new TypeError(
      `A resource has no member ${quote(stray)}. Fields go in attributes or relationships. ${hint(stray, MEMBERS)}`,
    );
  }
  const written = (fields: JsonObject | undefined, write: (value: unknown, name: string) => unknown): unknown => {
    const given = Object.entries(fields ?? {}).filter(([, value]) => value !== undefined);
    return fields && Object.fromEntries(given.map(([name, value]) => [spelling.field(name), write(value, name)]));
  };
  return {
    ...identity,
    attributes: written(input.attributes, (value) => value),
    relationships: written(input.relationships, (value, name) => {
      const isRelationshipObject = isObject(value) && !('type' in value) && 'data' in value;
      return { data: linkageOf(isRelationshipObject ? value.data : value, name) };
    }),
    meta: input.meta,
  };
}

/** Only the identifiers, since callers pass whole records, which may be cyclic. */
export function linkageOf(value: unknown, name: string): References {
  if (value === null) return null;
  return isList(value) ? value.map((member) => referenceTo(member, name)) : referenceTo(value, name);
}

export function referenceTo(value: unknown, name: string): Reference {
  if (isObject(value) && typeof value.type === 'string') {
    const { type, id, lid } = value;
    if (typeof id === 'string') return { type, id };
    if (typeof lid === 'string') return { type, lid };
  }
  throw new TypeError(`${quote(name)} takes records or identifiers, which have a type and an id as strings.`);
}
