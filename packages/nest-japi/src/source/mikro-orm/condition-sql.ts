import type { Condition, Pattern } from '../../plan/plan.js';
import type { ResourceType } from '../../schema/resource-type.js';
import { type Column, columnOf } from './column.js';
import {
  and,
  FALSE,
  joined,
  oneOf,
  or,
  pairwiseEqual,
  param,
  type Sql,
  sql,
  TRUE,
  trusted,
  tuple,
  where,
} from './sql.js';
import { columnsAt, holdsId, type Statement } from './statement.js';
import { linkOf, tableOf } from './table.js';
import { isNativeArray } from './value-types.js';

type Of<Kind> = Condition & { kind: Kind };

const MOST_NESTED_JOINS = 4;

/** The row that a condition tests. */
export interface Subject {
  readonly type: ResourceType;
  readonly alias: string;
  /** It is a row of a subquery. */
  readonly nested?: boolean;
}

/** May be unknown where the condition is false. Only a negation could tell the two apart, and `negation` does not. */
export function conditionSql(condition: Condition, subject: Subject, statement: Statement): Sql {
  const { type, alias } = subject;
  const table = tableOf(type);
  switch (condition.kind) {
    case 'and':
      return conjunction(condition.operands, subject, statement);
    case 'or':
      return or(...condition.operands.map((operand) => conditionSql(operand, subject, statement)));
    case 'not':
      return negation(condition.operand, subject, statement);
    case 'ids':
      return holdsId(table.key, alias, type, condition.ids);
    case 'related':
      return related(condition, subject, statement);
    case 'memberOf':
      return memberOf(condition, subject, statement);
    case 'native':
      return statement.visibility.satisfies(table, alias, condition.where);
    default:
      return valueTest(condition, columnOf(condition.property), alias);
  }
}

// Planners turn the subqueries of a conjunction into one join; `is true` keeps one as a test of a row. In MariaDB's
// join the members of two to-manys multiply. PostgreSQL does well with joins, unless a subquery has many.
function conjunction(operands: readonly Condition[], subject: Subject, statement: Statement): Sql {
  const multiplies = tableOf(subject.type).catalogue.dialect.isMySql;
  const mostJoined = subject.nested ? MOST_NESTED_JOINS : Infinity;
  const followers = operands.filter(crossesToMany).slice(multiplies ? 1 : mostJoined);
  const tests = operands.map((operand) => {
    const test = conditionSql(operand, subject, statement);
    return followers.includes(operand) ? sql`(${test}) is true` : test;
  });
  return and(...tests);
}

function crossesToMany(condition: Condition): boolean {
  if (condition.kind === 'and') return condition.operands.some(crossesToMany);
  return condition.kind === 'related' && (condition.relationship.many || crossesToMany(condition.condition));
}

function negation(operand: Condition, subject: Subject, statement: Statement): Sql {
  const test = conditionSql(operand, subject, statement);
  if (test === TRUE || test === FALSE) return test === TRUE ? FALSE : TRUE;
  // These are never unknown, and planners make more of a plain `not`.
  const isTwoValued = operand.kind === 'null' || test.text.startsWith('exists');
  return isTwoValued ? sql`not (${test})` : sql`(${test}) is not true`;
}

function valueTest(condition: Of<'null' | 'in' | 'compare' | 'match' | 'hasItem'>, column: Column, alias: string): Sql {
  switch (condition.kind) {
    case 'null':
      return isNull(column, alias);
    case 'in':
      return oneOf(
        [column.at(alias)],
        condition.values.map((value) => [column.parameter(value)]),
      );
    case 'compare':
      return sql`${column.at(alias)} ${trusted(condition.operator)} ${column.parameter(condition.value)}`;
    case 'match':
      return column.options.dialect.matches(column.at(alias), condition.pattern, condition.anyCase);
    case 'hasItem':
      return hasItem(column, alias, condition.value as string | number);
  }
}

function isNull(column: Column, alias: string): Sql {
  if (!column.isFlattened) return sql`${column.at(alias)} is null`;
  const members = column.members.filter(({ queryable }) => queryable);
  return column.nullable ? and(...members.map((member) => isNull(member, alias))) : FALSE;
}

function hasItem(column: Column, alias: string, item: string | number): Sql {
  if (isNativeArray(column.metadata)) return sql`${param(String(item))} = any(${column.at(alias)})`;
  const { dialect } = column.options;
  const any = { wildcard: 'any' } as const;
  const text = dialect.platform.marshallArray([String(item)]);
  const places: Pattern[] = [[text], [`${text},`, any], [any, `,${text}`], [any, `,${text},`, any]];
  return or(...places.map((pattern) => dialect.matches(column.at(alias), pattern, false)));
}

function related({ relationship, condition }: Of<'related'>, parent: Subject, statement: Statement): Sql {
  const { near, far, holdsKey } = linkOf(relationship);
  const { target } = relationship;
  if (holdsKey && !statement.visibility.restricts(target)) {
    if (condition.kind === 'ids') return holdsId(near, parent.alias, target, condition.ids);
    const isAlways = condition.kind === 'and' && condition.operands.length === 0;
    if (isAlways) return and(...columnsAt(near, parent.alias).map((column) => sql`${column} is not null`));
  }
  const { from, alias, farAlias, visible } = statement.traverse(relationship);
  const test = conditionSql(condition, { type: target, alias, nested: true }, statement);
  const [nearSql, farSql] = [columnsAt(near, parent.alias), columnsAt(far, farAlias)];
  if (!parent.nested) return sql`exists (select 1 from ${from}${where(pairwiseEqual(farSql, nearSql), visible, test)})`;

  // Correlated subqueries multiply when they nest. One that stands alone is evaluated once.
  const keys = sql`${joined(farSql)} from ${from}${where(visible, test)}`;
  if (!relationship.many) return sql`${tuple(nearSql)} in (select ${keys})`;
  // MariaDB would turn the nested subqueries into one join, which multiplies too. It leaves a distinct table alone.
  return sql`${tuple(nearSql)} in (select * from (select distinct ${keys}) as ${trusted(statement.alias())})`;
}

function memberOf({ relationship, parent }: Of<'memberOf'>, { alias }: Subject, statement: Statement): Sql {
  const link = linkOf(relationship);
  const declared = statement.declaredWhere(relationship, alias);
  if (!link.holdsKey && !link.pivot) return and(holdsId(link.far, alias, parent.type, [parent.id]), declared);

  const holder = statement.alias();
  const [table, toParent, toMember] = link.pivot
    ? [link.pivot.table, link.far, link.pivot.toTarget.near]
    : [link.parent, link.parent.key, link.near];
  const visible = link.pivot ? statement.visibility.ofTable(table, holder) : TRUE;
  const ofParent = where(holdsId(toParent, holder, parent.type, [parent.id]), visible);
  const keys = sql`select ${joined(columnsAt(toMember, holder))} from ${statement.table(table, holder)}${ofParent}`;
  return and(sql`${tuple(columnsAt(link.target.key, alias))} in (${keys})`, declared);
}
