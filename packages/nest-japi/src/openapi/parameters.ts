import { isIncludable } from '../plan/include-tree.js';
import { aggregatesFor } from '../plan/plan-statistics.js';
import { isScalar } from '../schema/entity-model.js';
import type { OpenApiSchema } from '../schema/options.js';
import type { SourceSupport } from '../schema/resource-source.js';
import { familyOf, type Field, namesOf, type RelationshipField, type ResourceType } from '../schema/resource-type.js';

export interface Parameter {
  readonly name: string;
  readonly in: 'query' | 'path' | 'header';
  readonly required: boolean;
  readonly description?: string;
  readonly schema: OpenApiSchema;
}

const FILTER =
  'An expression such as `id gt 1 and not id in (3,4)`, or JSON such as `{"id":{"$gt":5}}`. ' +
  'Operators: eq, ne, gt, gte, lt, lte, in, nin, null, contains, startsWith, endsWith, like, ilike. ' +
  'Brackets work too: `filter[field][operator]=value`.';
const SOURCE_FILTER = 'The filters below as JSON, or as an expression whose conditions are joined by `and`.';

/** `include` and `fields`. On a relationship URL, paths start with that relationship. */
export function documentParameters(type: ResourceType, through?: RelationshipField): Parameter[] {
  if (through && !includableFrom(through.owner).includes(through)) return [];
  const includable = includableFrom(type, through);
  const names = namesOf(includable);
  const paths = through ? [through.name, ...names.map((name) => `${through.name}.${name}`)] : names;
  const types = new Map(
    [type, ...includable.map(({ target }) => target)].flatMap(familyOf).map((each) => [each.name, each]),
  );
  return [
    ...(paths.length > 0
      ? [query('include', `Related resources to include: ${listed(paths)}. Paths nest with dots.`)]
      : []),
    ...[...types.values()].map(({ name, fields }) =>
      query(`fields[${name}]`, `The fields to send of ${name}: ${listed(namesOf(fields.all))}.`),
    ),
  ];
}

/** What counts or trims a to-many. One parameter a path, as Swagger UI gives an object parameter half a screen. */
export function toManyParameters(type: ResourceType): Parameter[] {
  const pathsOf = (fields: readonly RelationshipField[]): string[] => namesOf(fields.filter(({ many }) => many));
  const countable = pathsOf(type.fields.relationships);
  if (countable.length === 0) return [];
  return [
    query('withCount', `Relationships to count without loading: ${listed(countable)}.`),
    ...pathsOf(includableFrom(type)).flatMap((path) => [
      query(`includeFilter[${path}]`, `A filter for the included \`${path}\`.`),
      query(`includeSort[${path}]`, `An order for the included \`${path}\`.`),
      query(`includeSize[${path}]`, `The most \`${path}\` to include per parent.`, { type: 'integer', minimum: 1 }),
    ]),
  ];
}

export function collectionParameters(type: ResourceType): Parameter[] {
  const statistics = type.fields.attributes
    .filter((field) => aggregatesFor(field).length > 0)
    .map((field) =>
      query(`withStats[${field.name}]`, `Aggregates of the filtered collection: ${listed(aggregatesFor(field))}.`),
    );
  return [...filterParameters(type), sortParameter(type), ...pageParameters(type), ...statistics];
}

function filterParameters(type: ResourceType): Parameter[] {
  const { attributes, relationships } = type.fields;
  const { source, filters = {} } = type.options;
  const fields = [
    ...attributes.filter((field) => field.filterable && isScalar(field.property.type)),
    ...relationships.filter(({ many }) => !many),
  ];
  return [
    query('filter', source ? SOURCE_FILTER : FILTER),
    ...Object.entries(filters).map(([name, named]) =>
      query(`filter[${name}]`, typeof named === 'function' ? undefined : named.description),
    ),
    query('filter[id]', 'Ids, separated by commas.'),
    ...fields.flatMap((field) => (source ? sourceFilters(field, source.supports) : equalityFilter(field))),
  ];
}

/** A custom source has only the operators that it declares, so each is a parameter. */
function sourceFilters(field: Field, { filters = {} }: SourceSupport = {}): Parameter[] {
  const operators = Object.hasOwn(filters, field.property.name) ? filters[field.property.name] : undefined;
  return (operators ?? []).map((operator) =>
    operator === 'in'
      ? equalityFilter(field)
      : query(`filter[${field.name}][${operator}]`, undefined, { type: operator === 'null' ? 'boolean' : 'string' }),
  );
}

// Only a boolean has a type of its own, since other values may also be a list or `null`.
function equalityFilter(field: Field): Parameter {
  const name = `filter[${field.name}]`;
  if (field.kind === 'relationship') return query(name, `Ids of ${field.target.name}, or \`null\`.`);
  const { type, nullable } = field.property;
  if (type.kind === 'boolean' && !nullable) return query(name, undefined, { type: 'boolean' });
  if (type.kind === 'enum') return query(name, `One of ${listed(type.items.map(String))}.`);
  return query(name, type.kind === 'date' || type.kind === 'datetime' ? 'ISO 8601.' : undefined);
}

function sortParameter({ fields, options: { source }, model }: ResourceType): Parameter {
  const keys = [
    ...(!source || model.key.every(({ name }) => source.supports?.sorts?.includes(name)) ? ['id'] : []),
    ...namesOf(fields.attributes.filter((field) => field.sortable)),
    ...fields.relationships.filter(({ many, across }) => !many && !across).map(({ name }) => `${name}.<field>`),
  ];
  return query(
    'sort',
    keys.length > 0 ? `Keys in order, with \`-\` for descending: ${listed(keys)}.` : 'Only `id`, ascending.',
  );
}

function pageParameters({ defaultPageSize, maxPageSize, options }: ResourceType): Parameter[] {
  const size = { type: 'integer', minimum: 1, maximum: maxPageSize };
  return [
    query('page[number]', undefined, { type: 'integer', minimum: 1 }),
    query('page[size]', `${defaultPageSize} by default.`, size),
    query('page[offset]', 'With `page[limit]`, in place of number and size.', { type: 'integer', minimum: 0 }),
    query('page[limit]', undefined, size),
    ...(options.source
      ? []
      : [
          query('page[after]', 'A cursor from a link. Empty for the first page.'),
          query('page[before]', 'A cursor from a link. Empty for the last page.'),
        ]),
  ];
}

function includableFrom(type: ResourceType, through?: RelationshipField): RelationshipField[] {
  const start = through ? [{ from: through.owner, relationship: through }] : [];
  return type.fields.relationships.filter((relationship) => isIncludable([...start, { from: type, relationship }]));
}

function query(name: string, description?: string, schema: OpenApiSchema = { type: 'string' }): Parameter {
  return { name, in: 'query', required: false, ...(description !== undefined && { description }), schema };
}

function listed(names: readonly string[]): string {
  return names.map((name) => `\`${name}\``).join(', ');
}
