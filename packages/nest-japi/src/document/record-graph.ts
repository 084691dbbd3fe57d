import { isList, isObject, type JsonObject, setMember } from './json.js';
import type { JsonApiObject, Links, Meta } from './types.js';

/** A resource as a plain object: its type, its id, and a key for each attribute and each relationship with linkage. */
export interface PlainRecord {
  type: string;
  id: string;
  [field: string]: unknown;
}

export interface LinksAndMeta {
  links?: Links;
  meta?: Meta;
}

/** The members of a document that are not its resources. */
export interface TopLevel extends LinksAndMeta {
  jsonapi?: JsonApiObject;
}

/** What is known of a record, or of a list of primary data, besides its fields. */
export interface Notes extends LinksAndMeta {
  loaded?: boolean;
  relationships?: Map<string, LinksAndMeta>;
  document?: TopLevel;
}

interface Identifier extends LinksAndMeta {
  type: string;
  id?: string | number | null;
  lid?: string;
}

interface Resource extends Identifier {
  attributes?: JsonObject;
  relationships?: Record<string, LinksAndMeta & { data?: Identifier | Identifier[] | null }>;
}

interface SoundDocument extends TopLevel {
  data?: Resource | Resource[] | null;
  included?: Resource[];
}

// A registered symbol and not a WeakMap, so that it holds across the ESM and CommonJS builds and through proxies.
const NOTES = Symbol.for('nest-japi.notes');

export function notesOf(value: unknown): Notes | undefined {
  return typeof value === 'object' && value !== null ? (value as { [NOTES]?: Notes })[NOTES] : undefined;
}

/** One record for each resource, across all the documents that are merged into it. */
export class RecordGraph {
  readonly byType = new Map<string, Map<string, PlainRecord>>();

  /** Fills the document's resources in, and returns its primary data. A malformed document changes nothing. */
  merge(document: unknown): PlainRecord | PlainRecord[] | null {
    checkDocument(document);
    const { data, included, jsonapi, links, meta } = document;
    // A local id means something only within its document.
    const local = new RecordGraph();
    for (const resource of included ?? []) this.fill(resource, local, true);
    if (!data) return null;
    // The primary data of a relationship URL is identifiers, which load nothing.
    const fill = (each: Resource): PlainRecord =>
      this.fill(each, local, Boolean(each.attributes ?? each.relationships ?? each.links));
    const primary = Array.isArray(data) ? data.map(fill) : fill(data);
    Object.assign(annotate(primary), Array.isArray(primary) && { links, meta }, { document: { jsonapi, links, meta } });
    return primary;
  }

  private fill(resource: Resource, local: RecordGraph, loads: boolean): PlainRecord {
    const record = this.recordFor(resource, local);
    const notes = annotate(record);
    if (loads) notes.loaded = true;
    notes.links = resource.links ?? notes.links;
    notes.meta = resource.meta ?? notes.meta;
    for (const [name, value] of fieldsIn(resource.attributes)) setMember(record, name, value);
    for (const [name, { data, links, meta }] of fieldsIn(resource.relationships)) {
      const known = (notes.relationships ??= new Map<string, LinksAndMeta>()).get(name);
      notes.relationships.set(name, { links: links ?? known?.links, meta: meta ?? known?.meta });
      if (Array.isArray(data)) {
        const members = data.map((member) => this.recordFor(member, local));
        setMember(record, name, members);
      } else if (data !== undefined) setMember(record, name, data && this.recordFor(data, local));
    }
    return record;
  }

  // Linkage gets the record that its resource fills earlier or later, so nothing recurses and order is no matter.
  private recordFor({ type, id, lid }: Identifier, local: RecordGraph): PlainRecord {
    if (id !== undefined && id !== null) return this.place(type, String(id), 'id');
    return lid === undefined ? ({ type } as PlainRecord) : local.place(type, lid, 'lid');
  }

  private place(type: string, key: string, member: 'id' | 'lid'): PlainRecord {
    let records = this.byType.get(type);
    if (!records) this.byType.set(type, (records = new Map<string, PlainRecord>()));
    let record = records.get(key);
    if (!record) {
      records.set(key, (record = (member === 'id' ? { type, id: key } : { type, lid: key }) as PlainRecord));
      annotate(record);
    }
    return record;
  }
}

function annotate(value: object): Notes {
  let notes = notesOf(value);
  if (!notes) Object.defineProperty(value, NOTES, { value: (notes = {}), writable: true });
  return notes;
}

// JSON:API has readers ignore `@` members, and no field may take the place of the record's identity.
function fieldsIn<Value>(members: Record<string, Value> | undefined): [string, Value][] {
  return Object.entries(members ?? {}).filter(([name]) => name !== 'type' && name !== 'id' && !name.startsWith('@'));
}

// Only what the merge relies on is checked: a reader takes what it can understand.
function checkDocument(document: unknown): asserts document is SoundDocument {
  if (!isObject(document)) throw malformed('it', 'an object. Parse JSON text first');
  const { data, included, errors, meta } = document;
  if (data === undefined && errors !== undefined) throw malformed('it', 'one with data, but it holds errors');
  if (data === undefined && meta === undefined) throw malformed('it', 'an object with "data" or "meta"');
  if (included !== undefined && !isList(included)) throw malformed('/included', 'an array');
  checkEach(data, '/data', checkResource);
  checkEach(included, '/included', checkResource);
}

function checkEach(data: unknown, pointer: string, check: (value: unknown, pointer: string) => void): void {
  if (isList(data)) for (const [index, each] of data.entries()) check(each, `${pointer}/${index}`);
  else if (data !== undefined && data !== null) check(data, pointer);
}

function checkResource(resource: unknown, pointer: string): void {
  if (!isObject(resource) || typeof resource.type !== 'string') throw malformed(pointer, 'an object with a "type"');
  const { id = null, attributes, relationships } = resource;
  if (id !== null && !isId(id)) throw malformed(`${pointer}/id`, 'a string');
  if (!isObject(attributes ?? {})) throw malformed(`${pointer}/attributes`, 'an object');
  const members = relationships ?? {};
  if (!isObject(members)) throw malformed(`${pointer}/relationships`, 'an object');
  for (const [name, relationship] of fieldsIn(members)) {
    if (!isObject(relationship)) throw malformed(`${pointer}/relationships/${name}`, 'an object');
    checkEach(relationship.data, `${pointer}/relationships/${name}/data`, checkIdentifier);
  }
}

function checkIdentifier(value: unknown, pointer: string): void {
  if (isObject(value) && typeof value.type === 'string' && isId(value.id ?? value.lid)) return;
  throw malformed(pointer, 'an identifier, with a "type" and an "id" or "lid"');
}

function isId(id: unknown): boolean {
  return typeof id === 'string' || Number.isSafeInteger(id);
}

function malformed(place: string, expected: string): TypeError {
  return new TypeError(`Cannot read the JSON:API document: ${place} must be ${expected}.`);
}
