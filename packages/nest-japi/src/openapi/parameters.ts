import { isIncludable } from '../plan/include-tree.js';
import { aggregatesFor } from '../plan/plan-statistics.js';
import { isScalar } from '../schema/entity-model.js';
import type { OpenApiSchema } from '../schema/options.js';
import { familyOf, namesOf, type RelationshipField, type ResourceType } from '../schema/resource-type.js';

export interface Parameter {
  readonly name: string;
  readonly in: 'query' | 'path';
  readonly required: boolean;
  readonly description?: string;
  readonly schema: OpenApiSchema;
  readonly style?: 'deepObject';
  readonly explode?: boolean;
}

/** `include`, `fields` and what shapes an include. On a relationship URL, paths start with that relationship. */
export function documentParameters(type: ResourceType, through?: RelationshipField): Parameter[] {
  const prefix = through ? `${through.name}.` : '';
  const includable = type.fields.relationships.filter((relationship) => isIncludable([{ from: type, relationship }]));
  const paths = [...(through ? [through.name] : []), ...includable.map(({ name }) => prefix + name)];
  const toMany = type.fields.relationships.filter(({ many }) => many).map(({ name }) => prefix + name);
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
    ...(toMany.length > 0 ? [query('withCount', `Relationships to count without loading: ${listed(toMany)}.`)] : []),
    ...(toMany.length > 0 ? includeShaping() : []),
  ];
}

export function collectionParameters(type: ResourceType): Parameter[] {
  const { attributes, relationships } = type.fields;
  const filterable = attributes.filter((field) => field.filterable && isScalar(field.property.type));
  const toOne = relationships.filter(({ many }) => !many);
  const sortable = [
    'id',
    ...namesOf(attributes.filter((field) => field.sortable)),
    ...toOne.map(({ name }) => `${name}.<field>`),
  ];
  const size = { type: 'integer', minimum: 1, maximum: type.maxPageSize };
  return [
    query(
      'filter',
      'An expression such as `id gt 5 and not contains(name,\'x\')`, or JSON such as `{"id":{"$gt":5}}`. ' +
        'Operators: eq, ne, gt, gte, lt, lte, in, nin, null, contains, startsWith, endsWith, like, ilike. ' +
        'Brackets work too: `filter[field][operator]=value`.',
    ),
    ...Object.entries(type.options.filters ?? {}).map(([name, named]) =>
      query(`filter[${name}]`, typeof named === 'function' ? undefined : named.description),
    ),
    query('filter[id]', 'Ids, separated by commas.'),
    ...filterable.map(({ name }) => query(`filter[${name}]`)),
    ...toOne.map(({ name, target }) => query(`filter[${name}]`, `Ids of ${target.name}, or \`null\`.`)),
    query('sort', `Keys in order, with \`-\` for descending: ${listed(sortable)}.`),
    query('page[number]', undefined, { type: 'integer', minimum: 1 }),
    query('page[size]', `${type.defaultPageSize} by default.`, size),
    query('page[offset]', 'With `page[limit]`, in place of number and size.', { type: 'integer', minimum: 0 }),
    query('page[limit]', undefined, size),
    query('page[after]', 'A cursor from a link. Empty for the first page.'),
    query('page[before]', 'A cursor from a link. Empty for the last page.'),
    ...attributes
      .filter((field) => aggregatesFor(field).length > 0)
      .map((field) =>
        query(`withStats[${field.name}]`, `Aggregates of the filtered collection: ${listed(aggregatesFor(field))}.`),
      ),
  ];
}

function includeShaping(): Parameter[] {
  const byPath = (name: string, description: string, type: string): Parameter => ({
    // The empty example keeps Swagger UI from filling in members of its own.
    ...query(name, description, { type: 'object', additionalProperties: { type }, example: {} }),
    style: 'deepObject',
    explode: true,
  });
  return [
    byPath('includeFilter', 'A filter for the members of an included to-many, by its path.', 'string'),
    byPath('includeSort', 'An order for the members of an included to-many, by its path.', 'string'),
    byPath('includeSize', 'The most members per parent of an included to-many, by its path.', 'integer'),
  ];
}

function query(name: string, description?: string, schema: OpenApiSchema = { type: 'string' }): Parameter {
  return { name, in: 'query', required: false, ...(description !== undefined && { description }), schema };
}

function listed(names: readonly string[]): string {
  return names.map((name) => `\`${name}\``).join(', ');
}
