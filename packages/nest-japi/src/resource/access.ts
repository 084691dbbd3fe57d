import { problem } from '../document/error-catalogue.js';
import { hint } from '../document/wording.js';
import type { Permissions } from '../plan/permissions.js';
import type { MethodName } from '../schema/options.js';
import type { Policy, PolicyAction, PolicyContext } from '../schema/policy.js';
import { FieldSet, isEnabled, namesOf, type ResourceType } from '../schema/resource-type.js';
import type { Scopes, Stored } from '../source/data-source.js';
import type { Api } from './api.js';
import { writeDisabled } from './lookup.js';
import { Lazy } from './settle.js';

const NO_FIELDS = new FieldSet();
const NO_NAMES: ReadonlySet<string> = new Set();

/**
 * The rules of every type for one request. Each is asked on first need: a policy may take for granted what its type's
 * guards have checked, so it must not run for a request that never comes near that type.
 * `fieldsOf` and `refusalOf` work only inside `settle`.
 */
export class Access implements Permissions, Scopes {
  private readonly context: PolicyContext;
  /** The types whose guards have let this request in, for whichever method. */
  private readonly entered = new Set<ResourceType>();
  private readonly refusals = new Lazy((type: ResourceType) => this.api.guard(type, 'getAll', this.request));
  private readonly policies = new Lazy((type: ResourceType) => this.loadPolicies(type));
  private readonly hidden = new Lazy((type: ResourceType) => this.loadHidden(type));
  private readonly locked = new Lazy((type: ResourceType) => this.listed(type, 'lockedFields'));
  private readonly scopes = new Lazy((type: ResourceType) => this.loadScopes(type));
  private readonly readable = new Map<ResourceType, FieldSet>();

  constructor(
    private readonly api: Api,
    readonly request: unknown,
    readonly route: ResourceType,
    private readonly method?: MethodName,
  ) {
    this.context = { request };
    this.entered.add(route);
  }

  refusalOf(type: ResourceType): Error | undefined {
    return this.needsAsking(type) ? this.refusals.now(type) : undefined;
  }

  fieldsOf(type: ResourceType): FieldSet {
    if (!this.entered.has(type) && this.refusalOf(type)) return NO_FIELDS;
    if (!type.hasRules) return type.fields;
    let fields = this.readable.get(type);
    if (!fields) this.readable.set(type, (fields = type.fields.without(this.hidden.now(type))));
    return fields;
  }

  /** The names of the entity's properties, so that no second field over one of them escapes. */
  hiddenIn(type: ResourceType): Promise<ReadonlySet<string>> {
    return type.hasRules ? this.hidden.get(type) : Promise.resolve(NO_NAMES);
  }

  lockedIn(type: ResourceType): Promise<ReadonlySet<string>> {
    return type.hasRules ? this.locked.get(type) : Promise.resolve(NO_NAMES);
  }

  scopesOf(type: ResourceType): Promise<readonly object[] | 'none'> {
    return this.scopes.get(type);
  }

  /** Having entered by another method is not enough, or one row would lead to all the others through their base. */
  async admits(type: ResourceType): Promise<boolean> {
    return !this.needsAsking(type) || !(await this.refusals.get(type));
  }

  /** For a row that a request to another resource writes: that write must be possible on the row's own route. */
  async enter({ type, id }: { type: ResourceType; id?: string }, method: MethodName): Promise<void> {
    if (!isEnabled(type, method)) throw writeDisabled(type, method);
    const refusal = this.api.isGuarded(type) ? await this.api.guard(type, method, this.request, id) : undefined;
    if (refusal) throw refusal;
    this.entered.add(type);
  }

  async authorize(action: PolicyAction, { type, entity }: Omit<Stored, 'id'>): Promise<void> {
    for (const policy of await this.policies.get(type)) {
      if (policy.allows && !(await policy.allows(action, entity, this.context))) {
        throw problem('forbidden', `You may not ${action} this ${type.name} resource.`);
      }
    }
  }

  /** Whether guards stand before the type's collection that this request has not just passed. */
  private needsAsking(type: ResourceType): boolean {
    return !(type === this.route && this.method === 'getAll') && this.api.isGuarded(type);
  }

  private async loadPolicies(type: ResourceType): Promise<Policy[]> {
    const ruled = [type, ...type.supertypes].filter(({ options }) => options.policy);
    return Promise.all(ruled.map((each) => this.api.policyOf(each, this.request)));
  }

  private async loadScopes(type: ResourceType): Promise<readonly object[] | 'none'> {
    const policies = (await this.policies.get(type)).filter((policy) => policy.scope !== undefined);
    if (policies.length > 0 && !this.entered.has(type) && !(await this.admits(type))) return 'none';
    const scopes = await Promise.all(policies.map((policy) => Promise.resolve<unknown>(policy.scope?.(this.context))));
    return scopes.filter((scope) => scope !== undefined).map((scope) => checkedScope(scope, type));
  }

  private async loadHidden(type: ResourceType): Promise<ReadonlySet<string>> {
    const hidden = await this.listed(type, 'hiddenFields');
    const grouped = type.declared.all.filter(({ options }) => options.groups);
    if (grouped.length === 0) return hidden;
    const chooser = (await this.policies.get(type)).find((policy) => policy.groups) ?? this.api.settings;
    const groups = (await chooser.groups?.(this.context)) ?? [];
    const withheld = grouped.filter(({ options }) => !options.groups?.some((group) => groups.includes(group)));
    return new Set([...hidden, ...withheld.map(({ property }) => property.name)]);
  }

  private async listed(type: ResourceType, rule: 'hiddenFields' | 'lockedFields'): Promise<ReadonlySet<string>> {
    const names: string[] = [];
    for (const policy of await this.policies.get(type)) names.push(...((await policy[rule]?.(this.context)) ?? []));
    if (names.length === 0) return NO_NAMES;
    const fields = [type, ...type.supertypes.flatMap((base) => [base, ...base.subtypes]), ...type.subtypes].map(
      ({ declared }) => declared,
    );
    return new Set(
      names.map((name) => {
        const field = fields.map((each) => each.get(name)).find(Boolean);
        // A misspelt name would leave the field open.
        if (!field)
          throw new Error(`${rule} of ${type.className} names "${name}". ${hint(name, namesOf(type.declared.all))}`);
        return field.property.name;
      }),
    );
  }
}

// The ORM reads `{ owner: undefined }` as "owner is null", or with `ignoreUndefinedInQuery` as "every row".
function checkedScope(scope: unknown, type: ResourceType): object {
  if (typeof scope === 'object' && scope !== null && !holdsUndefined(scope)) return scope;
  throw new Error(`The scope of ${type.className} must be undefined, or a condition with no undefined value in it.`);
}

function holdsUndefined(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return value === undefined;
  const prototype: unknown = Object.getPrototypeOf(value);
  const isPlain = Array.isArray(value) || prototype === null || Object.getPrototypeOf(prototype) === null;
  return isPlain && Object.values(value).some(holdsUndefined);
}
