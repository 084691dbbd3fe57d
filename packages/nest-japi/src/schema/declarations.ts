import 'reflect-metadata';
import type { AttributeOptions, RelationOptions, SchemaOptions } from './options.js';

const SCHEMA = Symbol.for('nest-japi.schema');
const FIELDS = Symbol.for('nest-japi.fields');

export type FieldDeclaration =
  | { readonly kind: 'attribute'; readonly options: AttributeOptions }
  | { readonly kind: 'relationship'; readonly options: RelationOptions };

export function declareSchema(schemaClass: object, options: SchemaOptions): void {
  Reflect.defineMetadata(SCHEMA, options, schemaClass);
}

/** The options of the class's `@Schema`, or of the nearest one that it extends. */
export function declaredSchema(schemaClass: unknown): SchemaOptions | undefined {
  if (typeof schemaClass !== 'function') return undefined;
  return Reflect.getMetadata(SCHEMA, schemaClass) as SchemaOptions | undefined;
}

export function declareField(schemaClass: object, key: string, field: FieldDeclaration): void {
  Reflect.defineMetadata(FIELDS, new Map(declaredFields(schemaClass)).set(key, field), schemaClass);
}

/** The fields of the class and of those that it extends, by property name. */
export function declaredFields(schemaClass: object): ReadonlyMap<string, FieldDeclaration> {
  return (Reflect.getMetadata(FIELDS, schemaClass) as Map<string, FieldDeclaration> | undefined) ?? new Map();
}
