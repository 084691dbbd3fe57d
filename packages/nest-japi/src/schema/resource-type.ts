import type { EntityModel, RelationProperty, ValueProperty } from './entity-model.js';
import type { AttributeOptions, MethodName, RelationOptions, SchemaOptions, TypeOptions } from './options.js';
import type { Validator } from './validator.js';

interface FieldBase {
  /** On the wire. */
  readonly name: string;
  /** In the schema class, and so in the documents and bodies that a resource's methods handle. */
  readonly key: string;
  readonly readable: boolean;
  readonly writable: boolean;
}

export interface AttributeField extends FieldBase {
  readonly kind: 'attribute';
  readonly options: AttributeOptions;
  readonly property: ValueProperty;
  readonly filterable: boolean;
  readonly sortable: boolean;
}

export interface RelationshipField extends FieldBase {
  readonly kind: 'relationship';
  readonly options: RelationOptions;
  readonly property: RelationProperty;
  readonly owner: ResourceType;
  readonly target: ResourceType;
  readonly many: boolean;
  readonly required: boolean;
  readonly nullable: boolean;
  /** Into or out of a custom source, which no join can follow: the attribute with the ids, or the target's to-one. */
  readonly across?: { readonly key: AttributeField } | { readonly inverse: string };
}

export type Field = AttributeField | RelationshipField;

const MOST_SUBSETS = 32;

export class FieldSet {
  readonly attributes: readonly AttributeField[];
  readonly relationships: readonly RelationshipField[];
  private readonly byName: ReadonlyMap<string, Field>;
  private readonly byKey: ReadonlyMap<string, Field>;
  private readonly subsets = new Map<string, FieldSet>();

  constructor(readonly all: readonly Field[] = []) {
    this.attributes = all.filter((field) => field.kind === 'attribute');
    this.relationships = all.filter((field) => field.kind === 'relationship');
    this.byName = new Map(all.map((field) => [field.name, field]));
    this.byKey = new Map(all.map((field) => [field.key, field]));
  }

  /** Server code names fields as declared and clients as on the wire, and both end up in one query. */
  get(name: string): Field | undefined {
    return this.byName.get(name) ?? this.byKey.get(name);
  }

  /** Callers with the same rights get the same set, and with it what has been worked out for it. */
  without(properties: ReadonlySet<string>): FieldSet {
    if (properties.size === 0) return this;
    const key = [...properties].join();
    let subset = this.subsets.get(key);
    if (!subset) {
      if (this.subsets.size >= MOST_SUBSETS) this.subsets.clear();
      this.subsets.set(key, (subset = new FieldSet(this.all.filter(({ property }) => !properties.has(property.name)))));
    }
    return subset;
  }

  relationship(name: string): RelationshipField | undefined {
    const field = this.get(name);
    return field?.kind === 'relationship' ? field : undefined;
  }
}

export function namesOf(fields: readonly Field[]): string[] {
  return fields.map((field) => field.name);
}

export type WriteAction = 'create' | 'update';

export interface ResourceType {
  /** The JSON:API type. */
  readonly name: string;
  /** The resource class, for messages. */
  readonly className: string;
  readonly model: EntityModel;
  readonly schema: SchemaOptions;
  readonly options: TypeOptions;
  readonly idValidator?: Validator;
  readonly defaultPageSize: number;
  readonly maxPageSize: number;
  /** What clients can read. */
  readonly fields: FieldSet;
  /** What clients can write. */
  readonly writable: Readonly<Record<WriteAction, FieldSet>>;
  /** Every field of the type's schemas, which server code may write. */
  readonly declared: FieldSet;
  /** The types of the entities that extend this one's. */
  readonly subtypes: readonly ResourceType[];
  /** The types that have it as a subtype. Their policies and hooks hold for it too. */
  readonly supertypes: readonly ResourceType[];
  /** A policy or `groups` may hide some of its fields. */
  readonly hasRules: boolean;
}

/** The type and its subtypes: what a collection of it can hold. */
export function familyOf(type: ResourceType): readonly ResourceType[] {
  return [type, ...type.subtypes];
}

export function isEnabled(type: ResourceType, method: MethodName): boolean {
  return !type.options.disabledMethods?.includes(method);
}
