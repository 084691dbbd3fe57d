import { isList, type JsonObject } from '../json.js';
import { isMemberName } from '../member-name.js';
import { type Endings, endingsFor } from '../resource-links.js';
import { hint, quote } from '../wording.js';
import { prefixReader, type Read, readerOf } from './accessors.js';
import { type AttributeLayout, attributeLayout } from './attributes.js';
import type { MixedTypes, RelationshipDefinition, TypeDefinition } from './definitions.js';

export type AnyDefinition = TypeDefinition<JsonObject, string, unknown>;
type AnyRelationship = RelationshipDefinition<JsonObject, string, unknown>;

/** A type's definition, checked, with its defaults filled in. */
export interface TypeLayout {
  readonly name: string;
  readonly definition: AnyDefinition;
  readonly readId: Read;
  readonly attributes: AttributeLayout;
  readonly relationships: RelationshipLayout[];
  /** With a slash at its end. */
  readonly collection?: string;
}

export interface RelationshipLayout {
  readonly name: string;
  /** Such as `articles.author`, for messages. */
  readonly label: string;
  readonly definition: AnyRelationship;
  readonly many: boolean;
  readonly read: Read;
  readonly target: Target;
  readonly endings: Endings;
}

/** The types that some records may have. */
export interface Target {
  readonly types: readonly TypeLayout[];
  /** Absent for mixed types. */
  readonly only?: TypeLayout;
  typeOf(record: JsonObject): TypeLayout;
}

export class Layouts {
  readonly byName = new Map<string, TypeLayout>();

  constructor(definitions: Readonly<Record<string, AnyDefinition>>, baseUrl: string | undefined) {
    for (const [name, definition] of Object.entries(definitions)) {
      this.byName.set(name, typeLayout(name, definition, baseUrl));
    }
    // Only now, since types may refer to each other.
    for (const type of this.byName.values()) {
      for (const [name, definition] of Object.entries(type.definition.relationships ?? {})) {
        type.relationships.push(this.relationship(type, name, definition));
      }
    }
  }

  target(choice: string | MixedTypes, label: string): Target {
    if (typeof choice === 'string') {
      const only = this.named(choice, label);
      return { types: [only], only, typeOf: () => only };
    }
    const { discriminator, types } = choice;
    const names = isList(types) ? types.map((name) => [name, name] as const) : Object.entries(types);
    const byValue = new Map(names.map(([value, name]) => [value, this.named(name, label)]));
    const read = readerOf(discriminator as string | Read);
    const typeOf = (record: JsonObject): TypeLayout => {
      const value = String(read(record, undefined));
      const type = byValue.get(value);
      if (type) return type;
      throw new TypeError(
        `The discriminator ${quote(value)} in ${label} names no type. ${hint(value, byValue.keys())}`,
      );
    };
    return { types: [...new Set(byValue.values())], typeOf };
  }

  private named(name: string, label: string): TypeLayout {
    const type = this.byName.get(name);
    if (type) return type;
    throw new TypeError(`The type ${quote(name)} of ${label} is not defined. ${hint(name, this.byName.keys())}`);
  }

  private relationship(owner: TypeLayout, name: string, definition: AnyRelationship): RelationshipLayout {
    const { type, many = false, from, prefix, routes = ['self', 'related'] } = definition;
    const label = `${owner.name}.${name}`;
    checkFieldName(owner.name, name);
    if (owner.attributes.names?.includes(name)) {
      throw new TypeError(`${label} is both an attribute and a relationship. Rename one.`);
    }
    if (prefix === '' || (prefix !== undefined && from !== undefined)) {
      throw new TypeError(`${label} takes either "from" or a "prefix" that is not empty.`);
    }
    const read = prefix === undefined ? readerOf(from ?? name) : prefixReader(prefix);
    const endings = endingsFor(name, { self: routes.includes('self'), related: routes.includes('related') });
    return { name, label, definition, many, read, target: this.target(type, label), endings };
  }
}

function typeLayout(name: string, definition: AnyDefinition, baseUrl: string | undefined): TypeLayout {
  if (!isMemberName(name)) throw new TypeError(`JSON:API does not allow ${quote(name)} as the name of a type.`);
  const { id = 'id', path = encodeURIComponent(name) } = definition;
  const attributes = attributeLayout(definition);
  for (const each of attributes.names ?? []) if (!each.startsWith('@')) checkFieldName(name, each);
  const collection =
    baseUrl === undefined || path === false ? undefined : `${baseUrl}/${path.replace(/^\/|\/$/g, '')}/`;
  return { name, definition, readId: readerOf(id), attributes, relationships: [], collection };
}

function checkFieldName(type: string, name: string): void {
  if (isMemberName(name) && name !== 'id' && name !== 'type') return;
  throw new TypeError(`JSON:API does not allow ${quote(name)} as a field of ${type}. Rename it.`);
}
