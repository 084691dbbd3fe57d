import type { OpenApiSchema } from '../schema/options.js';

/** The named schemas of one API. */
export class Components {
  readonly schemas = new Map<string, OpenApiSchema>();

  /** A reference to the named schema. `build` runs once, and may refer to the name itself. */
  named(name: string, build: () => OpenApiSchema): OpenApiSchema {
    if (!this.schemas.has(name)) this.schemas.set(name, {}).set(name, build());
    return { $ref: pathOfComponent(name) };
  }

  /** The schema with what it refers to written out, at its top level only. */
  resolve({ $ref, allOf, ...own }: OpenApiSchema): OpenApiSchema {
    const target = typeof $ref === 'string' ? this.schemas.get($ref.replace(pathOfComponent(''), '')) : undefined;
    const parts = ((allOf ?? []) as OpenApiSchema[]).map((part) => this.resolve(part));
    return Object.assign({}, target, ...parts, own) as OpenApiSchema;
  }
}

export function pathOfComponent(name: string): string {
  return `#/components/schemas/${name}`;
}

export function object(properties: Record<string, OpenApiSchema>, required: readonly string[] = []): OpenApiSchema {
  return { type: 'object', properties, ...(required.length > 0 && { required }) };
}

export function arrayOf(items: OpenApiSchema): OpenApiSchema {
  return { type: 'array', items };
}

export function anyOf(schemas: readonly OpenApiSchema[]): OpenApiSchema {
  const [only] = schemas;
  return only && schemas.length === 1 ? only : { anyOf: schemas };
}

/** In OpenAPI 3.0 `nullable` counts only beside a `type`, and an enum must list null too. */
export function nullable(schema: OpenApiSchema): OpenApiSchema {
  if (schema.nullable || Object.keys(schema).length === 0) return schema;
  if (!schema.type) return { anyOf: [schema, { type: 'object', nullable: true, enum: [null] }] };
  return {
    ...schema,
    nullable: true,
    ...(Array.isArray(schema.enum) && { enum: [...new Set([...(schema.enum as unknown[]), null])] }),
  };
}

/** `media-types` as `MediaTypes`. */
export function pascalCase(name: string): string {
  return name
    .split(/[\s_-]+/)
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
    .join('')
    .replace(/[^\w]/g, (character) => character.charCodeAt(0).toString(16));
}
