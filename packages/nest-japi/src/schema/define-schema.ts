import { BaseSchema, type SchemaClass } from './base-schema.js';
import { declareField, declareSchema } from './declarations.js';
import { attributeOptionsOf, type AttributeData, checkDefinition } from './definition-data.js';
import type { AttributeOptions, RelationOptions, SchemaOptions } from './options.js';
import type { AnySchema } from './schema-types.js';
import type { Validator } from './validator.js';

/** As `@Relation`. `schema` may also be the name of a JSON:API type, which needs no import and so makes no cycle. */
export interface RelationshipDefinition extends Omit<RelationOptions, 'schema'> {
  schema: RelationOptions['schema'] | string;
}

/** A schema as a plain object. With only names and `type`s in it, it can be kept as JSON or YAML. */
export interface SchemaDefinition extends SchemaOptions {
  attributes?: Record<string, AttributeOptions | AttributeData>;
  relationships?: Record<string, RelationshipDefinition>;
}

interface DataValues {
  string: string;
  integer: number;
  number: number;
  decimal: string;
  boolean: boolean;
  date: string;
  datetime: Date;
  json: unknown;
}

type ValueOf<Options> = Options extends { validate: Validator<infer Output> }
  ? Output
  : Options extends { type: infer Type extends keyof DataValues }
    ? | DataValues[Type]
      | (Options extends { nullable: true } ? null | undefined : Options extends { optional: true } ? undefined : never)
    : unknown;

type TargetOf<Options> = Options extends { schema: () => SchemaClass<infer Schema> } ? Schema : BaseSchema;

type LinkOf<Options> = Options extends { many: true }
  ? TargetOf<Options>[]
  : TargetOf<Options> | (Options extends { required: true } ? never : null);

type EntityIn<Definition> = Definition extends { entity: abstract new (...parameters: never[]) => infer Entity }
  ? Entity
  : AnySchema;

type Fields<Values> = {
  -readonly [Name in keyof Values as undefined extends Values[Name] ? never : Name]: Values[Name];
} & {
  -readonly [Name in keyof Values as undefined extends Values[Name] ? Name : never]?: Values[Name];
};

export type DefinedSchema<Definition extends SchemaDefinition> = BaseSchema<EntityIn<Definition>> &
  Fields<{ [Name in keyof Definition['attributes']]: ValueOf<Definition['attributes'][Name]> }> &
  Fields<{ [Name in keyof Definition['relationships']]: LinkOf<Definition['relationships'][Name]> }>;

/** The class that the decorators would have made. Its type is `InstanceType<typeof theResult>`. */
export function defineSchema<const Definition extends SchemaDefinition>(
  definition: Definition,
): SchemaClass<DefinedSchema<Definition>> {
  checkDefinition(definition);
  const { attributes = {}, relationships = {}, ...options } = definition;
  const schemaClass = emptySchema(options);
  for (const [key, attribute] of Object.entries(attributes)) {
    declareField(schemaClass, key, {
      kind: 'attribute',
      options: 'type' in attribute ? attributeOptionsOf(attribute) : attribute,
    });
  }
  for (const [key, { schema, ...relation }] of Object.entries(relationships)) {
    const named = typeof schema === 'string' ? emptySchema({ jsonapiType: schema }) : undefined;
    const options = { ...relation, schema: named ? () => named : (schema as RelationOptions['schema']) };
    declareField(schemaClass, key, { kind: 'relationship', options });
  }
  return schemaClass as SchemaClass<DefinedSchema<Definition>>;
}

function emptySchema(options: SchemaOptions): SchemaClass {
  const schemaClass = Object.defineProperty(class extends BaseSchema {}, 'name', { value: options.jsonapiType });
  declareSchema(schemaClass, options);
  return schemaClass;
}
