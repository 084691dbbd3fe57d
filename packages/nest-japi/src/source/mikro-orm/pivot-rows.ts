import { ReferenceKind } from '@mikro-orm/core';
import type { Reference } from '../../plan/plan.js';
import { parseId } from '../../schema/resource-id.js';
import type { Stored } from '../data-source.js';
import type { Column } from './column.js';
import { entityReference } from './entity-key.js';
import { hydrate, selectEntity } from './hydration.js';
import { and, joined, oneOf, type Sql, sql, where } from './sql.js';
import { columnsAt, MAIN, type Statement } from './statement.js';
import type { Link, Pivot, Table } from './table.js';
import { type Entity, entityName, execute } from './versions.js';

// A pivot entity of the app's own may have hooks and defaults, so its rows go through the unit of work. The rows of a
// pivot that the ORM generated are written directly, as its own flush writes them.
function isGenerated({ table: { meta } }: Pivot): boolean {
  return meta.className === meta.tableName;
}

export async function addPivotRows(
  pivot: Pivot,
  parent: Stored,
  members: readonly Reference[],
  statement: Statement,
): Promise<void> {
  const { table, toParent, toTarget } = pivot;
  const { em } = statement;
  if (isGenerated(pivot)) {
    const rows = members.map((member) => sql`(${joined([...keyOf(parent, toParent), ...keyOf(member, toTarget)])})`);
    const columns = joined(unqualified([...toParent.near, ...toTarget.near]));
    await execute(em, sql`insert into ${statement.tableName(table)} (${columns}) values ${joined(rows)}`, 'run');
    return;
  }
  for (const member of members) {
    const row = { [toParent.name]: parent.entity, [toTarget.name]: entityReference(em, member) };
    em.create(entityName(table.meta), row as never, { persist: true });
  }
}

export async function removePivotRows(
  pivot: Pivot,
  parent: Stored,
  members: readonly Reference[],
  statement: Statement,
): Promise<void> {
  const { table, toParent, toTarget } = pivot;
  const { em } = statement;
  const linking = (name: (columns: readonly Column[]) => Sql[]): Sql =>
    and(
      oneOf(name(toParent.near), [keyOf(parent, toParent)]),
      oneOf(
        name(toTarget.near),
        members.map((member) => keyOf(member, toTarget)),
      ),
    );
  if (isGenerated(pivot)) {
    await execute(em, sql`delete from ${statement.tableName(table)}${where(linking(unqualified))}`, 'run');
    return;
  }
  selectEntity(table, statement, () => false);
  const filter = where(
    linking((columns) => columnsAt(columns, MAIN)),
    statement.visibility.ofTable(table, MAIN),
  );
  const rows = await execute(em, sql`${statement.selectFrom(statement.table(table, MAIN))}${filter}`, 'all');
  em.remove(await hydrate(em, table, rows));
}

/** Deletes the entities' rows in every many-to-many, whichever entity declares it. The database may have no cascade. */
export async function clearPivotRows(table: Table, entities: readonly Entity[], statement: Statement): Promise<void> {
  const keys = entities.map((entity) => table.key.map((column) => column.parameter(column.valueIn(entity))));
  for (const { parent: pivot, near } of pivotLinksTo(table)) {
    await execute(
      statement.em,
      sql`delete from ${statement.tableName(pivot)}${where(oneOf(unqualified(near), keys))}`,
      'run',
    );
  }
}

function pivotLinksTo({ root, catalogue }: Table): Set<Link> {
  const owners = catalogue.entities.filter(({ relations }) =>
    relations.some(({ kind }) => kind === ReferenceKind.MANY_TO_MANY),
  );
  const links = owners.flatMap((meta) => catalogue.table(meta).links).filter(({ unsupported }) => !unsupported);
  const sides = links.flatMap(({ pivot }) => (pivot ? [pivot.toParent, pivot.toTarget] : []));
  return new Set(sides.filter(({ target }) => target.root === root));
}

function keyOf({ type, id }: Reference, { near }: Link): Sql[] {
  const values = parseId(type, id) ?? [];
  return near.map((column, index) => column.parameter(values[index]));
}

function unqualified(columns: readonly Column[]): Sql[] {
  return columns.map(({ field, options }) => options.dialect.identifier(field));
}
