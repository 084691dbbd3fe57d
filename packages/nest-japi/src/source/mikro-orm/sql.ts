/** SQL text with a `?` for each value. MikroORM escapes the values. */
export class Sql {
  constructor(
    readonly text: string,
    readonly values: readonly unknown[] = [],
  ) {}
}

/** Takes only fragments, so that a string cannot slip into a statement unescaped. */
export function sql(strings: TemplateStringsArray, ...fragments: Sql[]): Sql {
  let text = strings[0] ?? '';
  let place = 0;
  for (const fragment of fragments) text += fragment.text + (strings[++place] ?? '');
  return new Sql(text, valuesOf(fragments));
}

export function param(value: unknown): Sql {
  return new Sql('?', [value]);
}

/** Text from the entity metadata, never from a request. */
export function trusted(text: string): Sql {
  return new Sql(text.includes('?') ? text.replace(/\\?\?/g, '\\?') : text);
}

/** In the text, because PostgreSQL plans a prepared limit that it cannot see as a tenth of the rows, and scans for them. */
export function limitOf(rows: number): Sql {
  return new Sql(` limit ${BigInt(rows)}`);
}

export function joined(fragments: readonly Sql[], separator = ', '): Sql {
  return new Sql(fragments.map(({ text }) => text).join(separator), valuesOf(fragments));
}

export function tuple(fragments: readonly Sql[]): Sql {
  const [only] = fragments;
  return only && fragments.length === 1 ? only : sql`(${joined(fragments)})`;
}

export const NOTHING = sql``;
export const TRUE = sql`1 = 1`;
export const FALSE = sql`1 = 0`;

export function and(...conditions: Sql[]): Sql {
  return combine(conditions, ' and ', TRUE, FALSE);
}

export function or(...conditions: Sql[]): Sql {
  return combine(conditions, ' or ', FALSE, TRUE);
}

export function where(...conditions: Sql[]): Sql {
  const condition = and(...conditions);
  return condition === TRUE ? NOTHING : sql` where ${condition}`;
}

export function pairwiseEqual(left: readonly Sql[], right: readonly Sql[]): Sql {
  return and(...left.map((fragment, index) => sql`${fragment} = ${right[index] ?? NOTHING}`));
}

// PostgreSQL nests one `or` for each tuple of a list, and runs out of stack at some thousands.
const MOST_TUPLES = 500;

/** Each row of `lists` has one value for each of `columns`. */
export function oneOf(columns: readonly Sql[], lists: readonly (readonly Sql[])[]): Sql {
  const [first] = lists;
  if (!first) return FALSE;
  if (lists.length === 1) return pairwiseEqual(columns, first);
  if (columns.length === 1 || lists.length <= MOST_TUPLES)
    return sql`${tuple(columns)} in (${joined(lists.map(tuple))})`;
  return or(oneOf(columns, lists.slice(0, MOST_TUPLES)), oneOf(columns, lists.slice(MOST_TUPLES)));
}

function combine(conditions: readonly Sql[], separator: string, neutral: Sql, decisive: Sql): Sql {
  if (conditions.includes(decisive)) return decisive;
  const [first = neutral, ...rest] = conditions.filter((condition) => condition !== neutral);
  return rest.length === 0 ? first : sql`(${joined([first, ...rest], separator)})`;
}

function valuesOf(fragments: readonly Sql[]): unknown[] {
  const values: unknown[] = [];
  for (const fragment of fragments) for (const value of fragment.values) values.push(value);
  return values;
}
