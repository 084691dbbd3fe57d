import { checkLimit, DEFAULT_LIMITS, type Limits } from '../document/limits.js';
import type { FilterNode } from './filter-tree.js';
import { parseQuery } from './parse-query.js';
import { parseQueryString } from './query-string.js';
import type { Query } from './query.js';

/** The limits that can be checked without a schema. */
export type QueryLimits = Pick<
  Limits,
  'pathLength' | 'includePaths' | 'sortKeys' | 'filterDepth' | 'filterConditions' | 'listValues'
>;

export interface ParseQueryOptions {
  readonly limits?: Partial<QueryLimits>;
  /** Turns a bare `filter=…` into the JSON spelling, or declines with `undefined`. */
  readonly parseFilter?: (text: string) => unknown;
  /** Puts every unknown name in `custom`, even one that JSON:API reserves or forbids. */
  readonly lenient?: boolean;
}

/** Reads the query of a URL or path, or a query string with or without its `?`. Throws a 400 `JapiError`. */
export function parseUrlQuery(url: string, options: ParseQueryOptions = {}): Query {
  const given = Object.entries<number | undefined>(options.limits ?? {}).filter(([, limit]) => limit !== undefined);
  const limits: Limits = { ...DEFAULT_LIMITS, ...Object.fromEntries(given) };
  const query = parseQuery(parseQueryString(searchOf(url)), { ...options, limits });
  // In the module the planner checks these, once defaults are merged in.
  checkIncludes(query.include ?? [], limits);
  checkLimit(limits, 'sortKeys', query.sort?.length ?? 0, 'sort');
  for (const { field } of query.sort ?? []) checkLimit(limits, 'pathLength', field.split('.').length, 'sort');
  checkFilters([query.filter ?? [], Object.values(query.includeFilter ?? {})].flat(), limits);
  return query;
}

function searchOf(url: string): string {
  if (!/^(?:[/?]|[a-z][a-z\d+.-]*:\/\/)/i.test(url)) return url;
  const [, ...search] = (url.split('#', 1)[0] ?? '').split('?');
  return search.join('?');
}

function checkIncludes(include: readonly string[], limits: Limits): void {
  const paths = new Set<string>();
  for (const names of include.map((path) => path.split('.'))) {
    checkLimit(limits, 'pathLength', names.length, 'include');
    for (const index of names.keys()) paths.add(names.slice(0, index + 1).join('.'));
    checkLimit(limits, 'includePaths', paths.size, 'include');
  }
}

function checkFilters(filters: readonly FilterNode[], limits: Limits): void {
  let conditions = 0;
  const check = (node: FilterNode): void => {
    if ('path' in node) {
      checkLimit(limits, 'filterConditions', ++conditions, node.parameter);
      checkLimit(limits, 'pathLength', node.path.length, node.parameter);
    }
    if (node.kind === 'comparison') checkLimit(limits, 'listValues', node.values.length, node.parameter);
    else for (const operand of 'operands' in node ? node.operands : [node.operand]) check(operand);
  };
  filters.forEach(check);
}
