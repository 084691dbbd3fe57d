import { parameterProblem } from '../../document/error-catalogue.js';
import { isList, isObject } from '../../document/json.js';
import { quote } from '../../document/wording.js';
import type { Condition, Pattern, SortKey } from '../../plan/plan.js';
import type { SourceFilter, SourceQuery } from '../../schema/resource-source.js';
import type { ResourceType } from '../../schema/resource-type.js';

const ORDERINGS = { '>': 'gt', '>=': 'gte', '<': 'lt', '<=': 'lte' } as const;
const MATCHES = new Map<string, 'contains' | 'startsWith' | 'endsWith'>([
  ['%t%', 'contains'],
  ['t%', 'startsWith'],
  ['%t', 'endsWith'],
]);

/** A condition in a source's terms. With `ids`, only those records can match. */
export interface Search {
  readonly ids?: readonly string[];
  readonly filters: readonly SourceFilter[];
}

/** Throws 400 for what the type's source does not support. */
export function searchFor(condition: Condition, type: ResourceType): Search {
  if (condition.kind === 'ids') return { ids: condition.ids, filters: [] };
  if (matchesNothing(condition)) return { ids: [], filters: [] };
  if (condition.kind !== 'and') return { filters: [supported(filterFor(condition, type), type)] };
  const parts = condition.operands.map((operand) => searchFor(operand, type));
  const [first, ...others] = parts.flatMap(({ ids }) => (ids ? [new Set(ids)] : []));
  const ids = first && [...first].filter((id) => others.every((each) => each.has(id)));
  return { ids, filters: parts.flatMap(({ filters }) => filters) };
}

/** The id that ends every order is left to a source that cannot sort by it. */
export function sortFor(order: readonly SortKey[], type: ResourceType): SourceQuery['sort'] {
  const { sorts = [] } = type.options.source?.supports ?? {};
  return order.flatMap(({ property: { name, primary }, descending }) => {
    if (sorts.includes(name)) return [{ property: name, descending }];
    if (primary && !descending) return [];
    throw parameterProblem('invalid_sort', 'sort', `${type.name} cannot be sorted by descending id.`);
  });
}

/** A scope is `{ property: value }`, where the value may also be null, a list or `{ $in: list }`. */
export function scopeFilters(scope: object, type: ResourceType): SourceFilter[] {
  const { scopes = [] } = type.options.source?.supports ?? {};
  return Reflect.ownKeys(scope).map((key): SourceFilter => {
    const property = String(key);
    const value = (scope as Record<PropertyKey, unknown>)[key];
    const values = isObject(value) && Object.keys(value).join() === '$in' ? value.$in : [value].flat();
    const isPlain = isList(values) && values.every((each) => typeof each !== 'object' || each instanceof Date);
    if (scopes.includes(property) && value === null) return { property, operator: 'null', value: true };
    if (scopes.includes(property) && isPlain) return { property, operator: 'in', value: values };
    throw new Error(
      `The scope of ${type.className} may only test supports.scopes for equality, and "${property}" does not.`,
    );
  });
}

function matchesNothing(condition: Condition): boolean {
  if (condition.kind === 'in') return condition.values.length === 0;
  if (condition.kind === 'not') return condition.operand.kind === 'and' && condition.operand.operands.length === 0;
  return condition.kind === 'or' && condition.operands.length === 0;
}

function filterFor(condition: Condition, type: ResourceType): SourceFilter {
  const test = condition.kind === 'not' ? condition.operand : condition;
  const isNegated = test !== condition;
  if (test.kind === 'null') return { property: test.property.name, operator: 'null', value: !isNegated };
  if (test.kind === 'in')
    return { property: test.property.name, operator: isNegated ? 'nin' : 'in', value: test.values };
  if (condition.kind === 'compare') {
    return { property: condition.property.name, operator: ORDERINGS[condition.operator], value: condition.value };
  }
  const operator = condition.kind === 'match' && condition.anyCase && MATCHES.get(formOf(condition.pattern));
  if (operator) {
    return {
      property: condition.property.name,
      operator,
      value: condition.pattern.filter((part) => typeof part === 'string').join(''),
    };
  }
  const detail = `${type.name} takes only simple conditions joined by "and". Leave out "or", "not" and "like".`;
  throw parameterProblem('invalid_filter', 'filter', detail);
}

function formOf(pattern: Pattern): string {
  return pattern
    .map((part) => (typeof part === 'string' ? 't' : { any: '%', one: '_' }[part.wildcard]))
    .join('')
    .replace(/t+/g, 't');
}

function supported(filter: SourceFilter, type: ResourceType): SourceFilter {
  const operators = type.options.source?.supports?.filters?.[filter.property] ?? [];
  if (operators.includes(filter.operator)) return filter;
  const name = type.fields.all.find(({ property }) => property.name === filter.property)?.name ?? 'id';
  const aliases: Partial<Record<string, string>> = { in: 'eq, in', nin: 'ne, nin' };
  const listed = operators.map((operator) => aliases[operator] ?? operator).join(', ');
  const detail = `${quote(name)} of ${type.name} cannot take this filter. ${listed ? `Its operators are: ${listed}.` : 'Leave it out.'}`;
  throw parameterProblem('invalid_filter', 'filter', detail);
}
