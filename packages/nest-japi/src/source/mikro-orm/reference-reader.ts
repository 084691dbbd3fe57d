import type { Reference } from '../../plan/plan.js';
import type { EntityModel } from '../../schema/entity-model.js';
import { formatId } from '../../schema/resource-id.js';
import { familyOf, type RelationshipField, type ResourceType } from '../../schema/resource-type.js';
import type { Column } from './column.js';
import { MAIN, type Statement } from './statement.js';
import { linkOf, type Table, tableOf } from './table.js';
import type { RawRow } from './versions.js';

export type RowReader<Value> = (row: RawRow) => Value;

/** Selects a key or a foreign key, and returns how to read it as an id of the model. */
export function selectId(
  model: EntityModel,
  columns: readonly Column[],
  alias: string,
  statement: Statement,
): RowReader<string | null> {
  const names = columns.map((column) => statement.selectColumn(column, alias));
  const [name = ''] = names;
  if (columns.length === 1 && columns[0]?.type.kind === 'integer') {
    return (row) => (row[name] === null ? null : (row[name] as number).toString());
  }
  return (row) => {
    const values = columns.map((column, index) => column.decode(row[names[index] ?? '']));
    return values.includes(null) ? null : formatId(model, values);
  };
}

/** Selects the id and the concrete type of the row with this alias. */
export function selectReference(type: ResourceType, alias: string, statement: Statement): RowReader<Reference | null> {
  const table = tableOf(type);
  const readId = selectId(table, table.key, alias, statement);
  const readType = selectType(type, alias, statement);
  return (row) => {
    const id = readId(row);
    return id === null ? null : { type: readType(row), id };
  };
}

/** The foreign key alone is the linkage, unless the target may be hidden, of several types or spelt otherwise. */
export function selectLinkage(relationship: RelationshipField, statement: Statement): RowReader<Reference | null> {
  const { target: type } = relationship;
  const { holdsKey, near, metadata } = linkOf(relationship);
  const isKeyExact = holdsKey && !near.some(({ hasSpellings }) => hasSpellings);
  if (!isKeyExact || type.subtypes.length > 0 || statement.visibility.restricts(type) || metadata.where) {
    return selectReference(type, statement.join(relationship, MAIN), statement);
  }
  const readId = selectId(type.model, near, MAIN, statement);
  return (row) => {
    const id = readId(row);
    return id === null ? null : { type, id };
  };
}

function selectType(type: ResourceType, alias: string, statement: Statement): RowReader<ResourceType> {
  if (type.subtypes.length === 0) return () => type;
  const { discriminator = '', family, catalogue } = tableOf(type);
  const value = catalogue.dialect.identifier(`${alias}.${discriminator}`);
  const name = statement.select(value, alias === MAIN ? discriminator : undefined);
  const nearestType = (table: Table | undefined): ResourceType =>
    table ? (familyOf(type).find(({ model }) => model === table) ?? nearestType(table.parent)) : type;
  const byValue = new Map(family.map((table) => [String(table.meta.discriminatorValue), nearestType(table)]));
  return (row) => byValue.get(String(row[name])) ?? type;
}
