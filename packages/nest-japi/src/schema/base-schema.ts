declare const ENTITY: unique symbol;

/** The class that every schema extends. A schema is never instantiated: its decorators and types are all it holds. */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- the decorators read it
export abstract class BaseSchema<Entity = unknown> {
  declare readonly [ENTITY]: Entity;
}

export type SchemaClass<Schema extends BaseSchema = BaseSchema> = abstract new () => Schema;

export type EntityOf<Schema extends BaseSchema> = Schema[typeof ENTITY];

/** The type of a to-one. It is `Schema`, but `emitDecoratorMetadata` leaves it alone, so circular imports load. */
export type Related<Schema> = Schema;
