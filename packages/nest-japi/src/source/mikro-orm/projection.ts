import type { EntityManager } from '@mikro-orm/core';
import type { Position, Reference, Selection, Shape } from '../../plan/plan.js';
import type { AttributeField, ResourceType } from '../../schema/resource-type.js';
import { wireValueOf } from '../../schema/wire-value.js';
import type { Row } from '../data-source.js';
import { type Column, columnOf } from './column.js';
import { hasLoadHooks, hydrate, selectEntity } from './hydration.js';
import { type RowReader, selectLinkage, selectReference } from './reference-reader.js';
import type { SelectList } from './select-list.js';
import { MAIN, type Statement } from './statement.js';
import { type Table, tableOf } from './table.js';
import type { RawRow } from './versions.js';

type ValueReader = (row: RawRow, entity: object) => unknown;

interface ShapeReader {
  readonly needsEntity: boolean;
  readonly attributes: readonly { readonly key: string; readonly read: ValueReader }[];
  readonly linkage: readonly { readonly key: string; readonly read: RowReader<Reference | null> }[];
}

const IDENTIFIER: ShapeReader = { needsEntity: false, attributes: [], linkage: [] };

const KNOWN = new WeakMap<Shape, { readonly projection: Projection; readonly selected: SelectList }>();

/** Selects the columns that a selection needs from the main table, and turns the result into rows. */
export class Projection {
  private readonly type: ResourceType;
  private readonly readReference: RowReader<Reference | null>;
  private readonly shapes = new Map<ResourceType, ShapeReader>();
  private readonly needsEntities: boolean;

  private constructor({ type, shapes }: Selection, statement: Statement) {
    this.type = type;
    this.readReference = selectReference(type, MAIN, statement);
    for (const [member, shape] of shapes) this.shapes.set(member, selectShape(member, shape, statement));
    this.needsEntities = [...this.shapes.values()].some(({ needsEntity }) => needsEntity);
  }

  /** Call it before anything else is selected. One that is the same for every caller is made once. */
  static of(selection: Selection, statement: Statement): Projection {
    const { type, shapes } = selection;
    const shape = shapes.size === 1 ? shapes.get(type) : undefined;
    const isCommon =
      shape !== undefined &&
      !shape.linked.some(({ target }) => statement.visibility.restricts(target)) &&
      !hasLoadHooks(statement.em, tableOf(type));
    const known = isCommon ? KNOWN.get(shape) : undefined;
    if (known) statement.startWith(known.selected);
    if (known) return known.projection;

    const projection = new Projection(selection, statement);
    const selected = isCommon && !tableOf(type).family.some(writesOwnSql) && statement.share();
    if (selected) KNOWN.set(shape, { projection, selected });
    return projection;
  }

  async read(results: readonly RawRow[], em: EntityManager, readPosition?: RowReader<Position>): Promise<Row[]> {
    const entities = this.needsEntities ? await this.entitiesFor(results, em) : undefined;
    return results.map((result) => {
      const { type, id } = this.referenceIn(result);
      const shape = this.shapes.get(type) ?? IDENTIFIER;
      const entity = entities?.get(result);
      const attributes: Record<string, unknown> = {};
      for (const { key, read } of shape.attributes) attributes[key] = read(result, entity ?? result);
      const linkage: Record<string, Reference | null> = {};
      for (const { key, read } of shape.linkage) linkage[key] = read(result);
      return { type, id, attributes, linkage, entity, position: readPosition?.(result) };
    });
  }

  private referenceIn(result: RawRow): Reference {
    const reference = this.readReference(result);
    if (!reference) throw new Error(`A row of ${this.type.model.name} has null in its primary key.`);
    return reference;
  }

  private async entitiesFor(results: readonly RawRow[], em: EntityManager): Promise<Map<RawRow, object | undefined>> {
    const wanted = results.filter((result) => this.shapes.get(this.referenceIn(result).type)?.needsEntity);
    // A fork, so that what `onLoad` changes is never flushed.
    const fork = em.fork({ keepTransactionContext: true, disableContextResolution: true });
    const entities = await hydrate(fork, tableOf(this.type), wanted);
    return new Map(wanted.map((result, index) => [result, entities[index]]));
  }
}

/** A formula or a custom type is a function, which may write other SQL for the next request. */
function writesOwnSql({ meta }: Table): boolean {
  return meta.props.some(({ formula, hasConvertToJSValueSQL }) => formula !== undefined || hasConvertToJSValueSQL);
}

function selectShape(type: ResourceType, shape: Shape, statement: Statement): ShapeReader {
  const table = tableOf(type);
  const columns = shape.attributes.map(({ property }) => columnOf(property));
  const needsEntity = shape.needsEntity || columns.some(({ isInRow }) => !isInRow) || hasLoadHooks(statement.em, table);
  if (needsEntity) selectEntity(table, statement, ({ name }) => columns.some((column) => column.name === name));
  return {
    needsEntity,
    attributes: shape.attributes.map((field) => ({
      key: field.key,
      read: selectAttribute(field, needsEntity, statement),
    })),
    linkage: shape.linked.map((field) => ({ key: field.key, read: selectLinkage(field, statement) })),
  };
}

function selectAttribute(
  { options, property }: AttributeField,
  fromEntity: boolean,
  statement: Statement,
): ValueReader {
  const column = columnOf(property);
  const read: ValueReader = fromEntity ? (_, entity) => column.valueIn(entity) : selectValue(column, statement);
  return (row, entity) => wireValueOf(read(row, entity), options, column.type);
}

function selectValue(column: Column, statement: Statement): RowReader<unknown> {
  if (!column.isFlattened) {
    const name = statement.selectColumn(column, MAIN);
    return (row) => column.decode(row[name]);
  }
  const members = column.members.map((member) => [member.name, selectValue(member, statement)] as const);
  return (row) => {
    const entries = members.map(([name, read]) => [name, read(row)] as const);
    return column.nullable && entries.every(([, value]) => isEmpty(value)) ? null : Object.fromEntries(entries);
  };
}

function isEmpty(value: unknown): boolean {
  if (value === null) return true;
  const isAssembled = typeof value === 'object' && Object.getPrototypeOf(value) === Object.prototype;
  return isAssembled && Object.keys(value).length > 0 && Object.values(value).every(isEmpty);
}
