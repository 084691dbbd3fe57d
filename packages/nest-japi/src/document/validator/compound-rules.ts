import { isList, isObject, type JsonObject } from '../json.js';
import { membersOf, type Place } from './place.js';

interface Found {
  readonly object: JsonObject;
  readonly place: Place;
}

/** Each resource appears once, and with `fullLinkage` every included one is reached from the primary data. */
export function checkCompound(document: JsonObject, top: Place, fullLinkage: boolean): void {
  const primary = objectsIn(document.data, top.at('data'));
  const included = isList(document.included) ? objectsIn(document.included, top.at('included')) : [];
  // Primary data without fields may be identifiers, which may repeat and may name what is included.
  const resources = [
    ...primary.filter(({ object }) => object.attributes ?? object.relationships ?? object.links),
    ...included,
  ];
  const byKey = new Map<string, JsonObject>();
  for (const { object, place } of resources) {
    const key = keyOf(object);
    if (key === undefined) continue;
    if (byKey.has(key)) place.report('The document already has a resource object with this type and id.');
    else byKey.set(key, object);
  }
  if (!fullLinkage || document.data === undefined) return;

  // A set's iterator also visits what is added on the way.
  const reached = new Set(primary.map(({ object }) => keyOf(object)));
  for (const key of reached) {
    const object = key === undefined ? undefined : byKey.get(key);
    for (const identifier of object ? linkedFrom(object) : []) reached.add(keyOf(identifier));
  }
  for (const { object, place } of included) {
    const key = keyOf(object);
    if (key !== undefined && !reached.has(key))
      place.report('No chain of relationships leads here from the primary data.');
  }
}

function objectsIn(value: unknown, place: Place): Found[] {
  if (!isList(value)) return isObject(value) ? [{ object: value, place }] : [];
  return value.flatMap((object, index) => (isObject(object) ? [{ object, place: place.at(index) }] : []));
}

function linkedFrom({ relationships }: JsonObject): JsonObject[] {
  if (!isObject(relationships)) return [];
  return membersOf(relationships).flatMap(([, each]) => (isObject(each) ? [each.data].flat().filter(isObject) : []));
}

function keyOf({ type, id, lid }: JsonObject): string | undefined {
  if (typeof type !== 'string') return undefined;
  if (typeof id === 'string') return `${type}/id/${id}`;
  return typeof lid === 'string' ? `${type}/lid/${lid}` : undefined;
}
