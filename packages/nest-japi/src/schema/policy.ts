import type { FilterQuery } from '@mikro-orm/core';
import type { AnySchema } from './schema-types.js';

export interface PolicyContext {
  /** The request of Express or Fastify; `undefined` when a method is called outside one. */
  readonly request: AnySchema;
}

type Awaitable<Value> = Value | Promise<Value>;

export type PolicyAction = 'create' | 'update' | 'delete';

/** A type's access rules. They hold on every way to it, and all but `allows` are asked at most once per request. */
export interface Policy<Entity extends object = AnySchema> {
  /** The rows that exist for the caller; `undefined` for all of them. */
  scope?(context: PolicyContext): Awaitable<FilterQuery<Entity> | undefined>;
  /** Gets the new entity on create, and the stored one before an update or a delete. */
  allows?(action: PolicyAction, entity: Entity, context: PolicyContext): Awaitable<boolean>;
  /** Fields that do not exist for the caller. */
  hiddenFields?(context: PolicyContext): Awaitable<readonly string[] | undefined>;
  /** Fields that the caller may send unchanged, but not change. */
  lockedFields?(context: PolicyContext): Awaitable<readonly string[] | undefined>;
  /** The caller's groups, for the fields that have `groups`. Replaces the module's option for this type. */
  groups?: GroupChooser;
}

export type GroupChooser = (context: PolicyContext) => Awaitable<readonly string[] | undefined>;
