import { Reference, ScalarReference } from '@mikro-orm/core';
import type { ValueProperty, ValueType } from '../../schema/entity-model.js';
import { toWire } from '../../schema/wire-value.js';
import { dayAsDate, dayInUtc, instantAsText, withCentury, withoutZoneIfInfinite } from './dates.js';
import type { Dialect } from './dialect.js';
import { param, Sql, sql, trusted } from './sql.js';
import { type Entity, formulaText, type Metadata, type PropertyMetadata } from './versions.js';

export interface ColumnOptions {
  readonly dialect: Dialect;
  readonly meta: Metadata;
  readonly metadata: PropertyMetadata;
  readonly type: ValueType;
  /** The properties that lead to it from the entity. */
  readonly path: readonly string[];
  /** In a foreign key, the column's name differs from that of the key it copies. */
  readonly field: string;
  readonly nullable: boolean;
}

/** A value of an entity: how SQL names it, and how its stored form and its form in the entity convert. */
export class Column implements ValueProperty {
  readonly kind = 'value';
  readonly name: string;
  readonly type: ValueType;
  readonly field: string;
  readonly metadata: PropertyMetadata;
  readonly nullable: boolean;
  readonly hidden: boolean;
  readonly primary: boolean;
  readonly writable: boolean;
  readonly queryable: boolean;
  /** A row alone tells the value that an entity would have. */
  readonly isInRow: boolean;
  private readonly dialect: Dialect;
  private readonly references = new Map<string, Sql>();

  constructor(readonly options: ColumnOptions) {
    const { metadata, type } = options;
    this.name = options.path.at(-1) ?? metadata.name;
    this.type = type;
    this.field = options.field;
    this.metadata = metadata;
    this.dialect = options.dialect;
    this.nullable = options.nullable;
    this.hidden = metadata.hidden === true;
    this.primary = metadata.primary === true;
    this.writable = !metadata.formula && !metadata.version && !metadata.generated && !isGetterOnly(metadata);
    this.queryable = type.kind !== 'computed' && (!this.isInJson || JSON_TYPES[type.kind] !== undefined);
    this.isInRow =
      type.kind !== 'computed' && !metadata.getter && !metadata.object && this.members.every((each) => each.isInRow);
  }

  /** The members of an embeddable that has a column for each. */
  get members(): Column[] {
    return this.type.kind === 'embedded' && !this.metadata.object ? [...this.type.members.values()].map(columnOf) : [];
  }

  get isFlattened(): boolean {
    return this.type.kind === 'embedded' && !this.metadata.object;
  }

  /** MariaDB's usual collations ignore case and trailing spaces, so a foreign key may spell its target otherwise. */
  get hasSpellings(): boolean {
    return this.type.kind === 'text' && this.dialect.isMySql;
  }

  private get isInJson(): boolean {
    const parent = this.metadata.embedded?.[0];
    return parent !== undefined && this.options.meta.properties[parent]?.object === true;
  }

  /** The stored value, for conditions. */
  at(alias: string): Sql {
    const { dialect, metadata } = this;
    if (metadata.formula) return sql`(${trusted(formulaText(dialect.em, this.options.meta, metadata, alias))})`;
    let reference = this.references.get(alias);
    if (!reference) this.references.set(alias, (reference = this.referenceAt(alias)));
    return reference;
  }

  private referenceAt(alias: string): Sql {
    const { dialect, metadata } = this;
    if (!this.isInJson) return dialect.identifier(`${alias}.${this.field}`);
    return dialect.jsonMember(alias, metadata.embeddedPath ?? [], JSON_TYPES[this.type.kind] ?? 'string');
  }

  /** The value for `decode`. */
  selectedAt(alias: string): Sql {
    const { customType, hasConvertToJSValueSQL } = this.metadata;
    const value = this.exact(this.at(alias));
    if (!hasConvertToJSValueSQL) return value;
    return trusted(customType?.convertToJSValueSQL?.(value.text, this.dialect.platform) ?? value.text);
  }

  /** The value to order by. Native enums would go by their declaration, and others by the alphabet. */
  orderedAt(alias: string): Sql {
    const isTextEnum = this.type.kind === 'enum' && typeof this.type.items[0] === 'string';
    return isTextEnum ? this.dialect.asText(this.at(alias)) : this.at(alias);
  }

  /** The ordered value with nothing rounded off, for cursors. */
  positionAt(alias: string): Sql {
    const value = this.orderedAt(alias);
    if (this.type.kind === 'float') return sql`(${value} + 0e0)`;
    return this.type.kind === 'datetime' && !this.dialect.isSqlite ? this.dialect.asText(value) : this.exact(value);
  }

  /** SQLite's drivers round integers beyond 2^53. */
  exact(value: Sql): Sql {
    return this.type.kind === 'bigint' && this.dialect.isSqlite ? this.dialect.asText(value) : value;
  }

  /** A value in the entity's or the wire's form, as a parameter to compare the column with. */
  parameter(value: unknown): Sql {
    const { type, dialect } = this;
    const { customType, hasConvertToDatabaseValueSQL } = this.metadata;
    if (type.kind === 'float' && type.single && !dialect.isSqlite && !this.isInJson) {
      return param(Math.fround(value as number));
    }
    if (type.kind === 'datetime') return param(this.dateValue(value));
    if (type.kind === 'date') return param(dialect.isSqlite ? this.dateValue(value) : toWire(value, type));
    if (type.kind !== 'custom' || !customType) return this.storedParameter(value);
    const stored: unknown = customType.convertToDatabaseValue(value, dialect.platform, {
      fromQuery: true,
      mode: 'query',
    });
    const text = hasConvertToDatabaseValueSQL ? customType.convertToDatabaseValueSQL?.('?', dialect.platform) : '?';
    return new Sql(text ?? '?', [stored]);
  }

  /** A day or an instant, given as a Date or as ISO 8601, in the form that the entity holds. */
  dateValue(value: unknown): unknown {
    if (typeof value !== 'string' && !(value instanceof Date)) return value;
    const { type, dialect } = this;
    const text = toWire(value, type) as string;
    if (this.metadata.runtimeType === 'Date') return type.kind === 'date' ? dayAsDate(text, dialect) : new Date(text);
    return type.kind === 'date' ? text : instantAsText(text, dialect);
  }

  /** Keys that `parseId` gave as one parameter, where the database has arrays. Any number then makes one statement. */
  arrayParameter(keys: readonly unknown[]): Sql | undefined {
    const { kind } = this.type;
    if (!this.dialect.isPostgres || (kind !== 'integer' && kind !== 'bigint' && kind !== 'uuid')) return undefined;
    const array = param(`{${keys.join()}}`);
    return kind === 'uuid' ? array : sql`cast(${array} as bigint[])`;
  }

  storedParameter(value: unknown): Sql {
    // Exact numbers travel as text, which SQLite would compare with a formula as text, and MariaDB as a float.
    const isExact = this.type.kind === 'decimal' || (this.type.kind === 'bigint' && this.metadata.formula);
    return isExact ? this.dialect.asDecimal(param(value)) : param(value);
  }

  /** The entity's value for what the driver gave. */
  decode(stored: unknown): unknown {
    if (stored === null || stored === undefined) return null;
    const { customType, runtimeType, fieldNames, name } = this.metadata;
    if (this.type.kind === 'boolean') return Boolean(stored);
    const { em, platform } = this.dialect;
    // The driver knows the time zone that dates without one are stored in.
    const value =
      runtimeType === 'Date' && !(stored instanceof Date)
        ? em.getDriver().mapResult({ [fieldNames[0] ?? '']: withCentury(stored, this.dialect) }, this.options.meta)?.[
            name
          ]
        : stored;
    return this.normalized(customType ? customType.convertToJSValue(value, platform) : value);
  }

  valueIn(entity: object): unknown {
    const { getterName } = this.metadata;
    if (getterName) return ((entity as Entity)[getterName] as () => unknown).call(entity);
    const value = this.options.path.reduce<unknown>((holder, step) => {
      // With `mapToPk` a relation holds the key itself.
      return typeof holder === 'object' && holder ? Reference.unwrapReference<Entity>(holder as Entity)[step] : holder;
    }, entity);
    return this.normalized(value instanceof ScalarReference ? value.unwrap() : value);
  }

  private normalized(value: unknown): unknown {
    if (this.type.kind === 'datetime' && typeof value === 'string') return withoutZoneIfInfinite(value);
    return this.type.kind === 'date' && value instanceof Date && !this.dialect.isSqlite ? dayInUtc(value) : value;
  }
}

const JSON_TYPES: Partial<Record<ValueType['kind'], 'string' | 'number' | 'boolean'>> = {
  text: 'string',
  integer: 'number',
  float: 'number',
  boolean: 'boolean',
};

function isGetterOnly({ getter, setter, persist }: PropertyMetadata): boolean {
  return getter === true && !setter && persist === false;
}

/** Every property that this source described is a column. */
export function columnOf(property: ValueProperty): Column {
  return property as Column;
}
