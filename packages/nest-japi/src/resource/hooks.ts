import type { EntityManager } from '@mikro-orm/core';
import type { PolicyAction, PolicyContext } from '../schema/policy.js';
import type { ResourceType } from '../schema/resource-type.js';
import type { Api } from './api.js';

/** One field's change, in wire forms and ids. A write-only field has neither value. */
export interface FieldChange {
  readonly from?: unknown;
  readonly to?: unknown;
}

export interface HookContext extends PolicyContext {
  readonly action: PolicyAction;
  /** The transaction's; in `afterCommit`, a new one. What you persist in the transaction is flushed for you. */
  readonly em: EntityManager;
  /** The attributes and foreign keys that the request changes, by field. */
  readonly changes: Readonly<Record<string, FieldChange>>;
}

export interface DeleteContext extends HookContext {
  /** Saves the entity as it is now and does not remove it, for a soft delete. */
  keepRow(): void;
}

export type HookName = `${'before' | 'after'}${Capitalize<PolicyAction>}` | 'afterCommit';

export type Hook = (entity: object, context: HookContext) => unknown;

/** The hooks of the type's resource and of the resources of its base types. One that is inherited runs once. */
export async function hooksOf(api: Api, type: ResourceType, request: unknown): Promise<(name: HookName) => Hook[]> {
  const lineage = [type, ...type.supertypes];
  const resources = (await Promise.all(lineage.map((each) => api.resourceOf(each, request)))) as Partial<
    Record<HookName, Hook>
  >[];
  return (name) =>
    resources.flatMap((resource, index) => {
      const isFirst = resources.findIndex((other) => other[name] === resource[name]) === index;
      return isFirst ? (resource[name]?.bind(resource) ?? []) : [];
    });
}
