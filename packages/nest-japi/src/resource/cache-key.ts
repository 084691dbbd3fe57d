import type { Property } from '../schema/entity-model.js';
import type { RelationshipField, ResourceType } from '../schema/resource-type.js';

/** A plan as text, and what it reads. */
export interface Described {
  readonly text: string;
  readonly types: readonly ResourceType[];
  readonly relationships: readonly RelationshipField[];
  /** It has a condition in the source's own language, which may read any table. */
  readonly isOpaque: boolean;
}

/** Writes out whole plans and conditions, so that no part of one can be missing from a key. */
export class Describer {
  private readonly names = new Map<object, string>();
  private readonly types = new Set<object>();
  private readonly relationships = new Set<object>();

  constructor(types: readonly ResourceType[]) {
    for (const [index, type] of types.entries()) {
      // Two resources may share their type's name, their class's name and, as versions chosen by a header, their URL.
      const name = `${type.name} ${index}`;
      this.names.set(type, name);
      this.types.add(type);
      for (const field of type.fields.all) this.names.set(field, `${name}.${field.key}`);
      for (const field of type.fields.relationships) this.relationships.add(field);
      for (const property of [...type.model.key, ...type.model.properties.values()]) this.nameProperty(property, '');
    }
  }

  /** `undefined` when it holds what text cannot tell apart, such as an entity or raw SQL. */
  describe(root: unknown): Described | undefined {
    const found = {
      types: new Set<ResourceType>(),
      relationships: new Set<RelationshipField>(),
      isOpaque: false,
      isPlain: true,
    };
    const write = (value: unknown): string => {
      if (typeof value === 'function' || typeof value === 'symbol') found.isPlain = false;
      if (typeof value !== 'object' || value === null)
        return typeof value === 'string' ? JSON.stringify(value) : `${typeof value}:${String(value)}`;
      if (this.types.has(value)) found.types.add(value as ResourceType);
      if (this.relationships.has(value)) {
        const relationship = value as RelationshipField;
        found.relationships.add(relationship);
        found.types.add(relationship.owner).add(relationship.target);
      }
      const name = this.names.get(value);
      if (name !== undefined) return `<${name}>`;
      if (value instanceof Date) return `@${value.getTime()}`;
      if (Array.isArray(value) || value instanceof Map)
        return `[${Array.from(value as Iterable<unknown>, write).join()}]`;
      found.isOpaque ||= 'kind' in value && value.kind === 'native';
      found.isPlain &&= isPlainObject(value);
      return found.isPlain ? `{${Object.entries(value).map(write).join()}}` : '';
    };
    const text = write(root);
    if (!found.isPlain) return undefined;
    return { text, types: [...found.types], relationships: [...found.relationships], isOpaque: found.isOpaque };
  }

  private nameProperty(property: Property, prefix: string): void {
    if (!this.names.has(property)) this.names.set(property, `${prefix}${property.name} ${this.names.size}`);
    if (property.kind !== 'value' || property.type.kind !== 'embedded') return;
    for (const member of property.type.members.values()) this.nameProperty(member, `${prefix}${property.name}.`);
  }
}

function isPlainObject(value: object): boolean {
  const prototype = Object.getPrototypeOf(value) as object | null;
  const isLiteral = prototype === null || Object.getPrototypeOf(prototype) === null;
  return isLiteral && !Reflect.ownKeys(value).some(isRawSql);
}

/** In MikroORM 6 such a key is text without its values, and another process may make the same text for other ones. */
function isRawSql(key: string | symbol): boolean {
  return typeof key === 'symbol' || key.startsWith('[raw]');
}
