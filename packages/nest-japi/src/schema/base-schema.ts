declare const ENTITY: unique symbol;
declare const PROPERTY: unique symbol;

/** The class that every schema extends. A schema is never instantiated: its decorators and types are all it holds. */
export abstract class BaseSchema<Entity = unknown> {
  declare readonly [ENTITY]: Entity;
  declare readonly [PROPERTY]: (name: keyof Entity) => void;
}

/** A schema whose entity has the property. Unlike a conditional type, this can be decided in a generic schema class. */
export interface WithProperty<Name> {
  readonly [PROPERTY]: (name: Name) => void;
}

export type SchemaClass<Schema extends BaseSchema = BaseSchema> = abstract new () => Schema;

export type EntityOf<Schema extends BaseSchema> = Schema[typeof ENTITY];

/** The type of a to-one. It is `Schema`, but `emitDecoratorMetadata` leaves it alone, so circular imports load. */
export type Related<Schema> = Schema;
