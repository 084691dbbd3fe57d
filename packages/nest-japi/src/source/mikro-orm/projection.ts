import type { Position, Reference, Selection, Shape } from '../../plan/plan.js';
import type { AttributeField, ResourceType } from '../../schema/resource-type.js';
import { toJson, toWire } from '../../schema/wire-value.js';
import type { Row } from '../data-source.js';
import { type Column, columnOf } from './column.js';
import { hasLoadHooks, hydrate, selectEntity } from './hydration.js';
import { type RowReader, selectLinkage, selectReference } from './reference-reader.js';
import { MAIN, type Statement } from './statement.js';
import { tableOf } from './table.js';
import type { RawRow } from './versions.js';

interface ShapeReader {
  readonly needsEntity: boolean;
  readonly attributes: readonly (readonly [AttributeField, (row: RawRow, entity: object) => unknown])[];
  readonly linkage: readonly (readonly [string, RowReader<Reference | null>])[];
}

const IDENTIFIER: ShapeReader = { needsEntity: false, attributes: [], linkage: [] };

/** Selects the columns that a selection needs from the main table, and turns the result into rows. */
export class Projection {
  private readonly readReference: RowReader<Reference | null>;
  private readonly shapes = new Map<ResourceType, ShapeReader>();

  constructor(
    private readonly selection: Selection,
    private readonly statement: Statement,
  ) {
    this.readReference = selectReference(selection.type, MAIN, statement);
    for (const [type, shape] of selection.shapes) this.shapes.set(type, this.selectShape(type, shape));
  }

  async read(results: readonly RawRow[], readPosition?: RowReader<Position>): Promise<Row[]> {
    const entities = await this.entitiesFor(results);
    return results.map((result) => {
      const { type, id } = this.referenceIn(result);
      const shape = this.shapes.get(type) ?? IDENTIFIER;
      const entity = entities?.get(result);
      const attributes: Record<string, unknown> = {};
      for (const [{ key, options, property }, read] of shape.attributes) {
        const value = read(result, entity ?? result);
        attributes[key] = options.transform ? toJson(options.transform(value ?? null)) : toWire(value, property.type);
      }
      const linkage: Record<string, Reference | null> = {};
      for (const [key, read] of shape.linkage) linkage[key] = read(result);
      return { type, id, attributes, linkage, entity, position: readPosition?.(result) };
    });
  }

  private referenceIn(result: RawRow): Reference {
    const reference = this.readReference(result);
    if (!reference) throw new Error(`A row of ${this.selection.type.model.name} has null in its primary key.`);
    return reference;
  }

  private selectShape(type: ResourceType, shape: Shape): ShapeReader {
    const { statement } = this;
    const table = tableOf(type);
    const columns = shape.attributes.map(({ property }) => columnOf(property));
    const needsEntity =
      shape.needsEntity || columns.some(({ isInRow }) => !isInRow) || hasLoadHooks(statement.em, table);
    if (needsEntity) selectEntity(table, statement, ({ name }) => columns.some((column) => column.name === name));
    return {
      needsEntity,
      attributes: shape.attributes.map((field) => {
        const column = columnOf(field.property);
        return [field, needsEntity ? (_, entity) => column.valueIn(entity) : selectValue(column, statement)];
      }),
      linkage: shape.linked.map((relationship) => [relationship.key, selectLinkage(relationship, statement)]),
    };
  }

  private async entitiesFor(results: readonly RawRow[]): Promise<Map<RawRow, object | undefined> | undefined> {
    if (![...this.shapes.values()].some(({ needsEntity }) => needsEntity)) return undefined;
    const wanted = results.filter((result) => this.shapes.get(this.referenceIn(result).type)?.needsEntity);
    // A fork, so that what `onLoad` changes is never flushed.
    const em = this.statement.em.fork({ keepTransactionContext: true, disableContextResolution: true });
    const entities = await hydrate(em, tableOf(this.selection.type), wanted);
    return new Map(wanted.map((result, index) => [result, entities[index]]));
  }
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
