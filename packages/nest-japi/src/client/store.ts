import type { Deserialized, PlainRecord } from '../document/deserialize.js';
import { isList, isObject, type JsonObject, setMember } from '../document/json.js';
import { notesOf, RecordGraph } from '../document/record-graph.js';
import { hint, quote } from '../document/wording.js';
import type { Described } from './api-types.js';
import { linkageOf, referenceTo } from './bodies.js';
import type { Identifier } from './record-types.js';
import type { SerializedRecord, StoreField, StoreRecord, StoreType } from './store-types.js';

/** An identity map: one object for each resource, which every later document updates in place. */
export interface Store<Api = unknown> {
  /** Takes in a document's resources, and gives its primary data. Fields that it leaves out keep their values. */
  sync<Source>(document: Source): Deserialized<Source>;
  /** The record, which may be a placeholder, or undefined if no document has named it. */
  find<Type extends StoreType<Api>>(type: Type, id: string): StoreRecord<Api, Type> | undefined;
  /** The records of a type in the order first named, without placeholders. */
  findAll<Type extends StoreType<Api>>(type: Type): StoreRecord<Api, Type>[];
  /** Forgets a record, and takes it out of the relationships of all others. Says whether it was there. */
  destroy(record: Identifier<StoreType<Api>>): boolean;
  /** Forgets every record. */
  reset(): void;
  /** A request document with the record's present values: all its fields, or the chosen ones. */
  serialize<Type extends StoreType<Api>, Name extends StoreField<Api, Type> = StoreField<Api, Type>>(
    record: Identifier<Type>,
    fields?: readonly Name[],
  ): { data: SerializedRecord<Api, Type, Name> };
}

/** An empty store. With an `Api`, as `createClient` takes it, its names are checked and its records typed. */
export function createStore(): Store;
export function createStore<Api extends Described<Api>>(): Store<Api>;
export function createStore(): Record<keyof Store, unknown> {
  const graph = new RecordGraph();
  return {
    sync: (document: unknown) => graph.merge(document),
    find: (type: string, id: string) => graph.byType.get(type)?.get(id),
    findAll: (type: string) => [...(graph.byType.get(type)?.values() ?? [])].filter((each) => !isPlaceholder(each)),
    destroy({ type, id }: Identifier<string>) {
      const records = graph.byType.get(type);
      const record = records?.get(id);
      if (!records || !record) return false;
      records.delete(id);
      for (const others of graph.byType.values()) for (const other of others.values()) unlink(other, record);
      return true;
    },
    reset: () => {
      graph.byType.clear();
    },
    serialize: (record: PlainRecord, fields?: readonly string[]) => ({ data: serialize(record, fields) }),
  };
}

/** Whether documents have only linked to this record so far. In a store, the one that brings it fills it in place. */
export function isPlaceholder(record: Identifier<string>): boolean {
  const notes = notesOf(record);
  return notes !== undefined && !notes.loaded;
}

// By type and id, since callers may assign identifiers of their own, and frameworks wrap records in proxies.
function unlink(record: PlainRecord, gone: PlainRecord): void {
  const isGone = (value: unknown): boolean => isObject(value) && value.id === gone.id && value.type === gone.type;
  for (const [name, value] of Object.entries(record)) {
    if (!(isList(value) ? value.some(isGone) : isGone(value)) || !isRelationship(record, name)) continue;
    setMember(record, name, isList(value) ? value.filter((member) => !isGone(member)) : null);
  }
}

function serialize(record: PlainRecord, chosen?: readonly string[]): JsonObject {
  const identity = referenceTo(record, 'serialize');
  const present = Object.keys(record).filter((name) => !Object.hasOwn(identity, name) && record[name] !== undefined);
  const absent = chosen?.find((name) => !present.includes(name));
  if (absent !== undefined) {
    throw new TypeError(`This record of ${record.type} has no value for ${quote(absent)}. ${hint(absent, present)}`);
  }
  const attributes: [string, unknown][] = [];
  const relationships: [string, unknown][] = [];
  for (const name of chosen ?? present) {
    if (isRelationship(record, name)) relationships.push([name, { data: linkageOf(record[name], name) }]);
    else attributes.push([name, record[name]]);
  }
  return {
    ...identity,
    ...(attributes.length > 0 && { attributes: Object.fromEntries(attributes) }),
    ...(relationships.length > 0 && { relationships: Object.fromEntries(relationships) }),
  };
}

/** A document said so, or else the caller has put a record there. */
function isRelationship(record: PlainRecord, name: string): boolean {
  return notesOf(record)?.relationships?.has(name) === true || [record[name]].flat().some((each) => notesOf(each));
}
