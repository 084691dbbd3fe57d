import { Compound } from '../compound.js';
import { isObject, type JsonObject } from '../json.js';
import { locationIn, relationshipLinks } from '../resource-links.js';
import { completeResource, relationshipIn, relationshipObject, setRelationship } from '../resource-object.js';
import type { AnyResource, Linkage } from '../types.js';
import { idText } from './accessors.js';
import type { Annotator } from './annotator.js';
import type { Fieldset } from './attributes.js';
import type { RelationshipLayout, TypeLayout } from './layout.js';
import type { Fieldsets } from './selection.js';

/** A resource object in the making. Several records may stand for it, as joined rows and copies do. */
export interface Entry {
  readonly type: TypeLayout;
  /** The first to be reached, from which links and meta are worked out. */
  readonly record: JsonObject;
  readonly resource: AnyResource & { attributes: JsonObject };
  readonly location: string | undefined;
  readonly fieldset: Fieldset;
  /** Whether another record could add attributes. */
  hasGaps: boolean;
}

export function asRecord(value: unknown, label: string): JsonObject {
  if (isObject(value)) return value;
  const found = value === null ? 'null' : Array.isArray(value) ? 'an array' : typeof value;
  throw new TypeError(`Expected a record in ${label}, but found ${found}.`);
}

export function idOf(type: TypeLayout, record: JsonObject, context: unknown): string {
  const id = idText(type.readId(record, context));
  if (id !== undefined) return id;
  const source = typeof type.definition.id === 'function' ? 'its "id" function' : `"${type.definition.id ?? 'id'}"`;
  throw new TypeError(`A record of ${type.name} has no id: ${source} must give a string or a number.`);
}

/** Turns records into the resource objects of one document. */
export class Entries {
  private readonly compound = new Compound<Entry>();

  constructor(
    private readonly annotator: Annotator,
    private readonly fieldsets: Fieldsets | undefined,
  ) {}

  get count(): number {
    return this.compound.resources.length;
  }

  add(type: TypeLayout, id: string, record: JsonObject): Entry {
    const entry = this.compound.add(type.name, id, () => this.create(type, id, record, this.fieldsets?.get(type)));
    if (entry.hasGaps && entry.record !== record) {
      const more: JsonObject = {};
      entry.hasGaps = type.attributes.copy(record, more, entry.fieldset, this.annotator.context);
      entry.resource.attributes = { ...more, ...entry.resource.attributes };
    }
    return entry;
  }

  /** An entry that is not part of the document until it is added. */
  create(type: TypeLayout, id: string, record: JsonObject, fieldset: Fieldset): Entry {
    const resource = { type: type.name, id, attributes: {} };
    const hasGaps = type.attributes.copy(record, resource.attributes, fieldset, this.annotator.context);
    return { type, record, resource, location: locationIn(type.collection, id), fieldset, hasGaps };
  }

  /** A to-one that is included wins over what another record said, so that the included resource is linked. */
  link(entry: Entry, layout: RelationshipLayout, data: Linkage | undefined, isIncluded: boolean): void {
    const known = relationshipIn(entry.resource, layout.name);
    if (!known) this.addRelationship(entry, layout, data);
    else if (Array.isArray(data)) this.compound.linkMembers(known, data);
    else if (data !== undefined && (known.data === undefined || (isIncluded && data))) known.data = data;
  }

  /** Every resource object, in the order first reached. */
  finish(): AnyResource[] {
    const { annotator } = this;
    return this.compound.resources.map(({ type, record, resource, location }) => {
      const { links, meta, members } = type.definition;
      completeResource(resource, location, annotator.links(links, record), annotator.value(meta, record));
      annotator.addMembers(resource, annotator.value(members, record));
      return resource;
    });
  }

  private addRelationship(entry: Entry, layout: RelationshipLayout, data: Linkage | undefined): void {
    const { annotator } = this;
    const { record, resource, location } = entry;
    const { links, meta, members } = layout.definition;
    const routes = relationshipLinks(location, layout.endings);
    const relationship = relationshipObject(
      routes,
      data,
      annotator.links(links, record),
      annotator.value(meta, record),
    );
    if (!relationship) return;
    annotator.addMembers(relationship, annotator.value(members, record));
    setRelationship(resource, layout.name, relationship);
  }
}
