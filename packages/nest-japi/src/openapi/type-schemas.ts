import type { OpenApiSchema } from '../schema/options.js';
import { familyOf, type RelationshipField, type ResourceType, type WriteAction } from '../schema/resource-type.js';
import { isRequired, sentAttribute, writtenAttribute } from './attribute-schemas.js';
import { jsonapiSchema, linksSchema, META } from './common-schemas.js';
import { anyOf, arrayOf, Components, nullable, object, pascalCase } from './components.js';
import { failuresOf } from './error-responses.js';

/** The schemas of resources and documents, named after their types: `AlbumsResource`, `AlbumsCreateDocument`. */
export class TypeSchemas {
  readonly components = new Components();
  readonly failures = failuresOf(this.components);
  private readonly prefixes = new Map<ResourceType, string>();

  constructor(
    types: readonly ResourceType[],
    private readonly pathLength: number,
  ) {
    const taken = new Set<string>();
    for (const type of types) {
      let prefix = pascalCase(type.name);
      for (let rank = 2; taken.has(prefix); rank++) prefix = `${pascalCase(type.name)}${rank}`;
      taken.add(prefix);
      this.prefixes.set(type, prefix);
    }
  }

  id({ model: { key } }: ResourceType): OpenApiSchema {
    const [kind, ...more] = key.map(({ type }) => type.kind);
    if (more.length > 0) return { type: 'string', description: `${key.map(({ name }) => name).join('~')}.` };
    if (kind === 'uuid') return { type: 'string', format: 'uuid' };
    return { type: 'string', ...((kind === 'integer' || kind === 'bigint') && { example: '1' }) };
  }

  document(type: ResourceType, form: 'one' | 'optional' | 'many'): OpenApiSchema {
    const names = { one: 'Document', optional: 'OptionalDocument', many: 'CollectionDocument' };
    return this.named(type, names[form], () => {
      const resource = anyOf(concreteTypes(type).map((member) => this.resource(member)));
      const data = { one: resource, optional: nullable(resource), many: arrayOf(resource) }[form];
      return this.envelope(data, reachableFrom(type, this.pathLength), form === 'many' && isCounted(type));
    });
  }

  linkageDocument(relationship: RelationshipField): OpenApiSchema {
    const { target, many } = relationship;
    return this.named(target, many ? 'ToManyDocument' : 'ToOneDocument', () =>
      this.envelope(
        this.linkage(relationship, true),
        new Set([...concreteTypes(target), ...reachableFrom(target, this.pathLength)]),
        many && isCounted(target),
      ),
    );
  }

  linkageBody(relationship: RelationshipField): OpenApiSchema {
    return {
      ...object({ data: this.linkage(relationship, relationship.nullable) }, ['data']),
      ...relationship.options.openapi,
    };
  }

  async resourceBody(route: ResourceType, action: WriteAction): Promise<OpenApiSchema> {
    const resources = await Promise.all(concreteTypes(route).map((type) => this.writtenResource(type, action)));
    return this.named(route, `${pascalCase(action)}Document`, () => object({ data: anyOf(resources) }, ['data']));
  }

  /** As in an atomic operation, where a local id may stand for any id. */
  async atomicResource(type: ResourceType, action: WriteAction, identifier: OpenApiSchema): Promise<OpenApiSchema> {
    const { properties, required } = (await this.writtenResource(type, action, identifier)) as {
      properties: Record<string, OpenApiSchema>;
      required: string[];
    };
    return this.named(type, `Atomic${pascalCase(action)}`, () =>
      object(
        { ...properties, lid: { type: 'string' } },
        required.filter((name) => name !== 'id'),
      ),
    );
  }

  private async writtenResource(
    type: ResourceType,
    action: WriteAction,
    identifier?: OpenApiSchema,
  ): Promise<OpenApiSchema> {
    const isCreate = action === 'create';
    const { attributes } = type.writable[action];
    const relationships = type.writable[action].relationships.filter((field) => isCreate || isReplaceable(field));
    const needs = await Promise.all(attributes.map(async (field) => isCreate && (await isRequired(field))));
    const required = {
      attributes: attributes.filter((_, index) => needs[index]).map(({ name }) => name),
      relationships: relationships.filter((field) => isCreate && field.required).map(({ name }) => name),
    };
    const values = attributes.map((field): [string, OpenApiSchema] => {
      const schema = writtenAttribute(
        field,
        this.nameOf(type, pascalCase(action) + pascalCase(field.key)),
        this.components,
      );
      // Generated clients would send a default that PATCH does not apply.
      const { default: example, ...withoutDefault } = schema;
      return [field.name, isCreate || example === undefined ? schema : { example, ...withoutDefault }];
    });
    const links = relationships.map((field): [string, OpenApiSchema] => [
      field.name,
      identifier
        ? object({ data: field.many ? arrayOf(identifier) : nullable(identifier) }, ['data'])
        : this.linkageBody(field),
    ]);
    return object(
      {
        type: { type: 'string', enum: [type.name] },
        ...((!isCreate || type.options.clientIds) && { id: this.id(type) }),
        attributes: object(Object.fromEntries(values), required.attributes),
        ...(links.length > 0 && {
          relationships: {
            ...object(Object.fromEntries(links), required.relationships),
            example: this.linksExample(relationships.filter(({ name }) => required.relationships.includes(name))),
          },
        }),
      },
      [
        'type',
        ...(isCreate ? Object.entries(required).flatMap(([name, fields]) => (fields.length > 0 ? name : [])) : ['id']),
      ],
    );
  }

  /** Left to itself, Swagger UI would name every relationship, and "Try it out" would replace all their members. */
  private linksExample(fields: readonly RelationshipField[]): object {
    return Object.fromEntries(
      fields.map(({ name, target, many, options }) => {
        const identifier = { type: concreteTypes(target)[0]?.name, id: this.id(target).example ?? 'string' };
        return [name, options.openapi?.example ?? { data: many ? [identifier] : identifier }];
      }),
    );
  }

  resource(type: ResourceType): OpenApiSchema {
    return this.named(type, 'Resource', () => {
      const links = linksSchema(this.components);
      const attributes = type.fields.attributes.map((field): [string, OpenApiSchema] => [
        field.name,
        sentAttribute(field, this.nameOf(type, pascalCase(field.key)), this.components),
      ]);
      const relationships = type.fields.relationships.map((field): [string, OpenApiSchema] => [
        field.name,
        { ...object({ data: this.linkage(field, true), links, meta: META }), ...field.options.openapi },
      ]);
      const members = {
        type: { type: 'string', enum: [type.name] },
        id: this.id(type),
        attributes: this.named(type, 'Attributes', () => object(Object.fromEntries(attributes))),
        ...(relationships.length > 0 && { relationships: object(Object.fromEntries(relationships)) }),
      };
      return object({ ...members, links, meta: META }, ['type', 'id', 'attributes']);
    });
  }

  private linkage({ target, many }: RelationshipField, mayBeNull: boolean): OpenApiSchema {
    const identifier = this.named(target, 'Identifier', () =>
      object({ type: { type: 'string', enum: concreteTypes(target).map(({ name }) => name) }, id: this.id(target) }, [
        'type',
        'id',
      ]),
    );
    if (many) return arrayOf(identifier);
    return mayBeNull ? this.named(target, 'OptionalIdentifier', () => nullable(identifier)) : identifier;
  }

  private envelope(data: OpenApiSchema, reachable: ReadonlySet<ResourceType>, hasTotal: boolean): OpenApiSchema {
    const included = [...reachable].map((type) => this.resource(type));
    const total = {
      type: 'integer',
      description: 'The size of the filtered collection. Cursor pages leave it out.',
    };
    return object(
      {
        jsonapi: jsonapiSchema(this.components),
        links: linksSchema(this.components),
        meta: hasTotal ? { ...object({ total }), additionalProperties: true, example: { total: 1 } } : META,
        data,
        ...(included.length > 0 && { included: arrayOf(anyOf(included)) }),
      },
      ['data'],
    );
  }

  private named(type: ResourceType, suffix: string, build: () => OpenApiSchema): OpenApiSchema {
    return this.components.named(this.nameOf(type, suffix), build);
  }

  nameOf(type: ResourceType, suffix: string): string {
    return (this.prefixes.get(type) ?? '') + suffix;
  }
}

export function isReplaceable({ many, options }: RelationshipField): boolean {
  return !many || options.replaceable !== false;
}

function isCounted({ options }: ResourceType): boolean {
  return options.total !== false;
}

/** An abstract type is kept when it has no subtypes, because its rows then go by its name. */
function concreteTypes(type: ResourceType): readonly ResourceType[] {
  return familyOf(type).filter(({ model, subtypes }) => !model.abstract || subtypes.length === 0);
}

function reachableFrom(start: ResourceType, steps: number): Set<ResourceType> {
  const targetsOf = (type: ResourceType): ResourceType[] =>
    familyOf(type)
      .flatMap(({ fields }) => fields.relationships)
      .flatMap(({ options, target }) => (options.includable === false ? [] : concreteTypes(target)));
  const reached = new Set<ResourceType>();
  let frontier = [start];
  for (let step = 0; step < steps && frontier.length > 0; step++) {
    frontier = [...new Set(frontier.flatMap(targetsOf))].filter((type) => !reached.has(type));
    for (const type of frontier) reached.add(type);
  }
  return reached;
}
