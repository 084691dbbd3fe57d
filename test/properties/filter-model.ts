import type { Item } from './store-model.js';

export type Value = string | number | boolean | null;

export interface Comparison {
  kind: 'comparison';
  path: string[];
  operator: string;
  values: Value[];
}

export type Filter =
  | Comparison
  | { kind: 'and' | 'or'; operands: Filter[] }
  | { kind: 'not'; operand: Filter }
  | { kind: 'some' | 'none' | 'every'; name: string; operand: Filter };

// Without it, a path through several to-manys takes the product of their sizes.
const known = new WeakMap<Filter, Map<string, boolean>>();

function remembered(filter: Filter, key: string, evaluate: () => boolean): boolean {
  const results = known.get(filter) ?? new Map<string, boolean>();
  const result = results.get(key) ?? evaluate();
  known.set(filter, results.set(key, result));
  return result;
}

/** The rules of docs/queries.md, over objects. It shares no code with the library. */
export function holds(filter: Filter, item: Item): boolean {
  switch (filter.kind) {
    case 'comparison':
      return holdsAlong(filter, item, filter.path);
    case 'and':
      return filter.operands.every((operand) => holds(operand, item));
    case 'or':
      return filter.operands.some((operand) => holds(operand, item));
    case 'not':
      return !holds(filter.operand, item);
    default:
      return remembered(filter, String(item.id), () => {
        const results = item[filter.name].map((member: Item) => holds(filter.operand, member));
        return filter.kind === 'every' ? !results.includes(false) : results.includes(true) === (filter.kind === 'some');
      });
  }
}

const TO_MANY = ['tracks', 'albums', 'playlists', 'reports', 'customers', 'invoices'];

function holdsAlong(filter: Comparison, item: Item | null, [name = '', ...rest]: string[]): boolean {
  const next = item?.[name] ?? null;
  const isToMany = TO_MANY.includes(name);
  if (rest.length === 0) {
    const members: Value[] = isToMany ? (next ?? []).map(({ id }: Item) => id) : [next?.id ?? next];
    return compares(filter, members.length > 0 ? members : [null]);
  }
  if (!isToMany) return holdsAlong(filter, next, rest);
  return remembered(filter, `${rest.length} ${item?.id}`, () =>
    (next ?? []).some((member: Item) => holdsAlong(filter, member, rest)),
  );
}

function compares({ operator, values }: Comparison, found: Value[]): boolean {
  const isListed = found.some((value) => values.includes(value));
  if (operator === 'eq' || operator === 'in') return isListed;
  if (operator === 'ne' || operator === 'nin') return !isListed;
  if (operator === 'null') return found.includes(null) === values[0];
  return found.some((value) => value !== null && TESTS[operator]?.(value, values[0]));
}

function patternOf(like: string, flags: string) {
  const parts = like.replace(/\\.|./gu, (part) => {
    if (part === '%' || part === '_') return part === '%' ? '.*' : '.';
    return `\\u{${part.codePointAt(part.length - 1)?.toString(16)}}`;
  });
  return new RegExp(`^${parts}$`, `u${flags}`);
}

const TESTS: Record<string, (value: any, given: any) => boolean> = {
  gt: (value, given) => value > given,
  gte: (value, given) => value >= given,
  lt: (value, given) => value < given,
  lte: (value, given) => value <= given,
  contains: (value, given) => value.toLowerCase().includes(given.toLowerCase()),
  startsWith: (value, given) => value.toLowerCase().startsWith(given.toLowerCase()),
  endsWith: (value, given) => value.toLowerCase().endsWith(given.toLowerCase()),
  like: (value, given) => patternOf(given, '').test(value),
  ilike: (value, given) => patternOf(given, 'i').test(value),
};

const takesList = ({ operator }: Comparison) => operator === 'in' || operator === 'nin';

export function asJson(filter: Filter): object {
  if ('operands' in filter) return { [`$${filter.kind}`]: filter.operands.map(asJson) };
  if (filter.kind === 'not') return { $not: asJson(filter.operand) };
  if (filter.kind !== 'comparison') return { [filter.name]: { [`$${filter.kind}`]: asJson(filter.operand) } };
  return { [filter.path.join('.')]: { [`$${filter.operator}`]: takesList(filter) ? filter.values : filter.values[0] } };
}

export function asExpression(filter: Filter): string {
  if ('operands' in filter) return `(${filter.operands.map(asExpression).join(` ${filter.kind} `)})`;
  if (filter.kind === 'not') return `not ${asExpression(filter.operand)}`;
  if (filter.kind !== 'comparison') return `${filter.kind}(${filter.name}, ${asExpression(filter.operand)})`;
  const { path, operator, values } = filter;
  const field = path.join('/');
  const list = values
    .map((each) => (typeof each === 'string' ? `'${each.replaceAll("'", "''")}'` : String(each)))
    .join();
  if (operator === 'null') return `${field} ${values[0] ? 'eq' : 'ne'} null`;
  if (/like|With|contains/.test(operator)) return `${operator}(${field},${list})`;
  return `${field} ${operator} ${takesList(filter) ? `(${list})` : list}`;
}

export function asBrackets(filter: Comparison): string {
  const name = `filter[${filter.path.join('.')}][${filter.operator}]${takesList(filter) ? '[]' : ''}`;
  return filter.values.map((value) => `${name}=${encodeURIComponent(String(value))}`).join('&');
}
