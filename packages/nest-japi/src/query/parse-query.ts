import { type ErrorCode, parameterProblem } from '../document/error-catalogue.js';
import type { Limits } from '../document/limits.js';
import { hint, quote } from '../document/wording.js';
import { checkCustomName } from './custom-name.js';
import { parseBracketFilter } from './filter-brackets.js';
import { parseExpressionFilter } from './filter-expression.js';
import { parseJsonFilter, readJsonFilter } from './filter-json.js';
import { type FilterNode, junction } from './filter-tree.js';
import { groupParameters, type Parameter, type QueryPair } from './query-string.js';
import { parseSortField, type Query } from './query.js';

export interface QueryDialect {
  readonly limits: Limits;
  /** Turns a bare `filter=…` into the JSON spelling, or declines with `undefined`. */
  readonly parseFilter?: (text: string) => unknown;
  /** Accepts unknown names that JSON:API reserves or forbids. For routes that have parameters of their own. */
  readonly lenient?: boolean;
}

type Reader = (query: Query, parameter: Required<Parameter>, dialect: QueryDialect) => void;

const READERS = new Map<string, Reader>(
  Object.entries<Reader>({
    include: (query, parameter) => (query.include = namesIn(bare(parameter))),
    fields: (query, parameter) => ((query.fields ??= table())[keyOf(parameter, 'type')] = namesIn(parameter)),
    sort: (query, parameter) => (query.sort = namesIn(bare(parameter)).map(parseSortField)),
    filter: (query, parameter, dialect) => {
      query.filter = and(query.filter, readFilter(parameter, parameter.members, dialect));
    },
    page: readPage,
    includeFilter: (query, parameter, { limits }) => {
      const path = keyOf({ ...parameter, members: parameter.members.slice(0, 1) }, 'path');
      const filters = (query.includeFilter ??= table());
      filters[path] = and(filters[path], readFilter(parameter, parameter.members.slice(1), { limits }));
    },
    includeSort: (query, parameter) => {
      (query.includeSort ??= table())[keyOf(parameter, 'path')] = namesIn(parameter).map(parseSortField);
    },
    includeSize: (query, parameter) => {
      (query.includeSize ??= table())[keyOf(parameter, 'path')] = wholeNumber(parameter, 1, 'invalid_include');
    },
    withCount: (query, parameter) => (query.withCount = namesIn(bare(parameter))),
    withStats: (query, parameter) => {
      (query.withStats ??= table())[keyOf(parameter, 'attribute')] = namesIn(parameter);
    },
  }),
);

export function parseQuery(pairs: readonly QueryPair[], dialect: QueryDialect): Query {
  const query: Query = {};
  for (const parameter of groupParameters(pairs)) {
    const { name, family, members, values } = parameter;
    const read = READERS.get(family);
    if (read) {
      if (!members) throw parameterProblem('invalid_parameter', name, `The brackets of ${quote(name)} do not pair up.`);
      read(query, { ...parameter, members }, dialect);
    } else {
      if (!dialect.lenient) checkCustomName(parameter, READERS.keys());
      (query.custom ??= table())[name] = values;
    }
  }
  return query;
}

function readFilter(parameter: Parameter, members: readonly string[], dialect: QueryDialect): FilterNode {
  if (members.length > 0) return parseBracketFilter(parameter, members);
  const { limits, parseFilter } = dialect;
  const filters = parameter.values
    .filter((text) => text.trim() !== '')
    .map((text) => {
      const own = parseFilter?.(text);
      if (own !== undefined) return readJsonFilter(own, parameter.name, limits);
      const parse = text.trimStart().startsWith('{') ? parseJsonFilter : parseExpressionFilter;
      return parse(text, parameter.name, limits);
    });
  return junction('and', filters);
}

function readPage(query: Query, parameter: Required<Parameter>): void {
  const member = keyOf(parameter, 'member', 'invalid_page');
  const page = (query.page ??= {});
  if (member === 'after' || member === 'before') {
    page[member] = onlyValue(parameter, 'invalid_page');
  } else if (member === 'number' || member === 'size' || member === 'limit' || member === 'offset') {
    page[member] = wholeNumber(parameter, member === 'offset' ? 0 : 1, 'invalid_page');
  } else {
    const choices = hint(member, ['number', 'size', 'offset', 'limit', 'after', 'before']);
    throw parameterProblem('invalid_page', parameter.name, `${quote(member)} is not a page parameter. ${choices}`);
  }
}

function and(earlier: FilterNode | undefined, filter: FilterNode): FilterNode {
  if (!earlier) return filter;
  return { kind: 'and', operands: [...(earlier.kind === 'and' ? earlier.operands : [earlier]), filter] };
}

function namesIn({ values }: Parameter): string[] {
  const names = values.flatMap((value) => value.split(',')).map((name) => name.trim());
  return [...new Set(names.filter(Boolean))];
}

function bare(parameter: Required<Parameter>): Parameter {
  if (parameter.members.length === 0) return parameter;
  throw parameterProblem('invalid_parameter', parameter.name, `Write ${parameter.family}=a,b, with no brackets.`);
}

function keyOf({ name, family, members }: Required<Parameter>, role: string, code?: ErrorCode): string {
  const [key] = members;
  if (key !== undefined && members.length === 1) return key;
  throw parameterProblem(code ?? 'invalid_parameter', name, `Write ${family}[${role}]=…, with one name in brackets.`);
}

function onlyValue({ name, values }: Parameter, code: ErrorCode): string {
  const [value] = values;
  if (value !== undefined && values.length === 1) return value;
  throw parameterProblem(code, name, `${name} is given ${values.length} times. Give it once.`);
}

function wholeNumber(parameter: Parameter, least: number, code: ErrorCode): number {
  const text = onlyValue(parameter, code);
  if (/^\d+$/.test(text) && Number(text) >= least) return Math.min(Number(text), Number.MAX_SAFE_INTEGER);
  const detail = `${parameter.name} must be a whole number from ${least}, not ${quote(text)}.`;
  throw parameterProblem(code, parameter.name, detail);
}

// With no prototype, a key such as `__proto__` is one more unknown name.
function table<Value>(): Record<string, Value> {
  return Object.create(null) as Record<string, Value>;
}
