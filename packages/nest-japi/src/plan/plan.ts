import type { RelationProperty, ValueProperty } from '../schema/entity-model.js';
import type { AttributeField, RelationshipField, ResourceType } from '../schema/resource-type.js';

/** A test of one row. It is true or false, never unknown. */
export type Condition =
  | { readonly kind: 'and' | 'or'; readonly operands: readonly Condition[] }
  | { readonly kind: 'not'; readonly operand: Condition }
  | { readonly kind: 'null'; readonly property: ValueProperty }
  | { readonly kind: 'in'; readonly property: ValueProperty; readonly values: readonly unknown[] }
  | { readonly kind: 'compare'; readonly property: ValueProperty; readonly operator: Ordering; readonly value: unknown }
  | { readonly kind: 'match'; readonly property: ValueProperty; readonly pattern: Pattern; readonly anyCase: boolean }
  | { readonly kind: 'hasItem'; readonly property: ValueProperty; readonly value: unknown }
  | { readonly kind: 'ids'; readonly ids: readonly string[] }
  /** Some row at the other end of the relationship meets the condition. */
  | { readonly kind: 'related'; readonly relationship: RelationshipField; readonly condition: Condition }
  /** The row is at the other end of the relationship of one parent. */
  | { readonly kind: 'memberOf'; readonly relationship: RelationshipField; readonly parent: Reference }
  /** Written by server code in the data source's own language. */
  | { readonly kind: 'native'; readonly where: object };

export type Ordering = '>' | '>=' | '<' | '<=';

/** Literal text and wildcards, apart, so that no source has to know how clients escape them. */
export type Pattern = readonly (string | { readonly wildcard: 'any' | 'one' })[];

export interface Reference {
  readonly type: ResourceType;
  readonly id: string;
}

export const ALWAYS: Condition = { kind: 'and', operands: [] };

export function allOf(...conditions: (Condition | undefined)[]): Condition {
  const operands = conditions.filter((each) => each !== undefined).filter((each) => each !== ALWAYS);
  return operands.length > 1 ? { kind: 'and', operands } : (operands[0] ?? ALWAYS);
}

export function not(operand: Condition): Condition {
  return operand.kind === 'not' ? operand.operand : { kind: 'not', operand };
}

/** Null is the greatest value. */
export interface SortKey {
  /** To-one relationships that lead to the property. */
  readonly through: readonly RelationshipField[];
  readonly property: ValueProperty;
  readonly descending: boolean;
  /** Clients get a transform of the value, so a cursor must not carry it. */
  readonly masked?: boolean;
}

/** A row's stored value for each sort key, exactly as the database gave it. */
export type Position = readonly (string | number | boolean | { readonly hex: string } | null)[];

/** What to read of the rows of one concrete type. */
export interface Shape {
  readonly attributes: readonly AttributeField[];
  readonly relationships: readonly RelationshipField[];
  /** The to-ones whose linkage is sent or followed. */
  readonly linked: readonly RelationshipField[];
  /** Its `meta` or `links` are functions of the entity. */
  readonly needsEntity: boolean;
}

/** What to read at one place of the include tree. */
export interface Selection {
  readonly type: ResourceType;
  /** By the type and each of its subtypes. Empty when only identifiers are wanted. */
  readonly shapes: ReadonlyMap<ResourceType, Shape>;
  readonly edges: readonly Edge[];
}

/** One query for all the parents. */
export interface Edge {
  readonly relationship: RelationshipField;
  readonly purpose: 'include' | 'linkage' | 'count';
  readonly selection: Selection;
  readonly condition: Condition;
  readonly order: readonly SortKey[];
  /** The most members per parent. */
  readonly size?: number;
  readonly reportsTotal: boolean;
}

export type PagePlan =
  | { readonly kind: 'number' | 'offset'; readonly offset: number; readonly size: number }
  | {
      readonly kind: 'cursor';
      readonly size: number;
      readonly after?: Position;
      readonly before?: Position;
      /** The page is the end of its range, and not the start. */
      readonly backward: boolean;
    };

export const AGGREGATES = ['sum', 'avg', 'min', 'max'] as const;

export interface Statistic {
  readonly attribute: AttributeField;
  readonly aggregates: readonly (typeof AGGREGATES)[number][];
}

export interface CollectionPlan {
  readonly selection: Selection;
  readonly condition: Condition;
  readonly order: readonly SortKey[];
  readonly page: PagePlan;
  readonly statistics: readonly Statistic[];
}

export function identifiersOf(type: ResourceType): Selection {
  return { type, shapes: new Map(), edges: [] };
}

/** The type's own field for a relation that an edge follows, if its schema has one. */
export function fieldFor(type: ResourceType, { key, property }: RelationshipField): RelationshipField | undefined {
  const field = type.fields.relationship(key);
  return field && isSameRelation(field.property, property) ? field : undefined;
}

function isSameRelation(one: RelationProperty, other: RelationProperty): boolean {
  return one.name === other.name && one.target === other.target;
}
