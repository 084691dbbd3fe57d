/** What a data source says about an entity, in terms that need no ORM. */
export interface EntityModel {
  readonly name: string;
  /** The values that make up the id, with keys of other entities taken apart. */
  readonly key: readonly ValueProperty[];
  /** The entity that this one extends, in the same table. */
  readonly parent?: EntityModel;
  readonly abstract: boolean;
  readonly properties: ReadonlyMap<string, Property>;
}

export type Property = ValueProperty | RelationProperty;

interface PropertyBase {
  readonly name: string;
  readonly nullable: boolean;
  readonly hidden: boolean;
  readonly writable: boolean;
  /** Part of the primary key. */
  readonly primary: boolean;
}

export interface ValueProperty extends PropertyBase {
  readonly kind: 'value';
  readonly type: ValueType;
  /** The database can test it, which it cannot do for a getter. */
  readonly queryable: boolean;
  /** What clients may do with it, where its source cannot do everything. */
  readonly offers?: { readonly filter: boolean; readonly sort: boolean };
}

export interface RelationProperty extends PropertyBase {
  readonly kind: 'relation';
  readonly many: boolean;
  readonly target: EntityModel;
  /** The link is a column of this entity's own row. */
  readonly holdsKey: boolean;
  /** The links are rows of a table of their own. */
  readonly hasLinkRows: boolean;
  /** The target's property that owns the link, when this side does not. */
  readonly owningSide?: string;
  /** What becomes of a member that is taken out. */
  readonly orphans: 'kept' | 'deleted' | 'refused';
  /** A new row cannot be stored without it. */
  readonly required: boolean;
  /** Why the data source cannot serve it, if so. */
  readonly unsupported?: string;
}

export type ValueType =
  | { readonly kind: 'text'; readonly length?: number }
  | { readonly kind: 'enum'; readonly items: readonly (string | number)[] }
  | { readonly kind: 'integer' | 'bigint'; readonly min: bigint; readonly max: bigint }
  | { readonly kind: 'decimal'; readonly precision?: number; readonly scale?: number }
  | { readonly kind: 'float'; readonly single: boolean }
  | { readonly kind: 'uuid' | 'boolean' | 'datetime' | 'date' | 'time' | 'binary' | 'json' | 'computed' }
  | { readonly kind: 'custom'; readonly toJson: (value: unknown) => unknown }
  | { readonly kind: 'array'; readonly item: ValueType; readonly survives: (items: readonly unknown[]) => boolean }
  | { readonly kind: 'embedded'; readonly many: boolean; readonly members: ReadonlyMap<string, ValueProperty> };

const UNORDERED = new Set<ValueType['kind']>(['binary', 'json', 'computed', 'array', 'embedded']);

/** Whether the database can compare and order the values. */
export function isScalar(type: ValueType): boolean {
  return !UNORDERED.has(type.kind);
}

export function isNumeric({ kind }: ValueType): boolean {
  return kind === 'integer' || kind === 'bigint' || kind === 'decimal' || kind === 'float';
}

export function extendsModel(model: EntityModel | undefined, ancestor: EntityModel): boolean {
  return model !== undefined && (model === ancestor || extendsModel(model.parent, ancestor));
}
