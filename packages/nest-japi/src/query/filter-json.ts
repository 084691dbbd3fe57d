import { parameterProblem, problem } from '../document/error-catalogue.js';
import type { JapiError } from '../document/japi-error.js';
import { isList, isObject, parseJson } from '../document/json.js';
import { checkLimit, type Limits } from '../document/limits.js';
import { hint, quote } from '../document/wording.js';
import { type FilterNode, junction, type Operator, operatorNamed, OPERATORS, takesList } from './filter-tree.js';

const KEYWORDS = [...OPERATORS, 'and', 'or', 'not', 'some', 'none', 'every'].map((name) => `$${name}`);

/** Reads `{"$or":[{"bytes":{"$lt":9}},{"genre":null}]}`. */
export function parseJsonFilter(text: string, parameter: string, limits: Limits): FilterNode {
  const filter = parseJson(text, (position) =>
    problem('invalid_filter', `The filter is not valid JSON at position ${position}.`, {
      source: { parameter },
      meta: { position },
    }),
  );
  return readJsonFilter(filter, parameter, limits);
}

/** Reads the JSON spelling from a value, which is also how server code writes a filter. */
export function readJsonFilter(filter: unknown, parameter: string, limits: Limits): FilterNode {
  return new JsonFilterReader(parameter, limits).readObject(filter, [], 0);
}

class JsonFilterReader {
  constructor(
    private readonly parameter: string,
    private readonly limits: Limits,
  ) {}

  readObject(filter: unknown, path: readonly string[], depth: number): FilterNode {
    checkLimit(this.limits, 'filterDepth', depth, this.parameter);
    checkLimit(this.limits, 'pathLength', path.length, this.parameter);
    if (!isObject(filter)) throw this.refuse(path, 'Expected an object of conditions.');
    const conditions = Object.entries(filter).map(([key, value]) =>
      key.startsWith('$')
        ? this.readKeyword(key, value, path, depth)
        : this.readField(value, [...path, ...key.split('.')], depth),
    );
    return junction('and', conditions);
  }

  private readField(value: unknown, path: readonly string[], depth: number): FilterNode {
    if (!isObject(value) || value instanceof Date) return this.compare(path, isList(value) ? 'in' : 'eq', value);
    if (Object.keys(value).length === 0) throw this.refuse(path, 'Expected a value or an operator, not {}.');
    return this.readObject(value, path, depth);
  }

  private readKeyword(key: string, value: unknown, path: readonly string[], depth: number): FilterNode {
    const kind = key.slice(1);
    if (kind === 'not') return { kind, operand: this.readObject(value, path, depth + 1) };
    if (kind === 'and' || kind === 'or') {
      if (!isList(value)) throw this.refuse(path, `${key} takes an array of conditions.`);
      return { kind, operands: value.map((operand) => this.readObject(operand, path, depth + 1)) };
    }
    if (!KEYWORDS.includes(key) && !operatorNamed(kind)) {
      throw this.refuse(path, `${quote(key)} is not an operator. ${hint(key, KEYWORDS)}`);
    }
    if (path.length === 0) throw this.refuse(path, `${key} belongs inside a field: {"field":{"${key}":…}}.`);
    const operator = operatorNamed(kind);
    if (operator) return this.compare(path, operator, value);
    const operand = this.readObject(value, [], depth + 1);
    return { kind: kind as 'some' | 'none' | 'every', path, operand, parameter: this.parameter };
  }

  private compare(path: readonly string[], operator: Operator, value: unknown): FilterNode {
    if (takesList(operator) !== isList(value)) {
      throw this.refuse(path, `$${operator} takes ${takesList(operator) ? 'an array' : 'a single value'}.`);
    }
    const values = (isList(value) ? value : [value]).map((each) => this.readValue(each, path));
    return { kind: 'comparison', path, operator, values, parameter: this.parameter };
  }

  private readValue(value: unknown, path: readonly string[]): string | null {
    if (value === null || typeof value === 'string') return value;
    if (value instanceof Date) return value.toJSON();
    if (typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER) {
      throw this.refuse(path, 'A number this large loses digits in JSON. Write it as a string.');
    }
    if (typeof value === 'number' || typeof value === 'boolean' || typeof value === 'bigint') return String(value);
    throw this.refuse(path, 'Expected a string, a number, a boolean or null.');
  }

  private refuse(path: readonly string[], detail: string): JapiError {
    const place = path.length > 0 ? `At ${quote(path.join('.'))}: ` : '';
    return parameterProblem('invalid_filter', this.parameter, place + detail);
  }
}
