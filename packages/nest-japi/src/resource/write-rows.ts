import { isDeepStrictEqual } from 'node:util';
import { type BodyPath, bodyProblem } from '../document/error-catalogue.js';
import { quote } from '../document/wording.js';
import { identifiersOf } from '../plan/plan.js';
import type { PolicyAction } from '../schema/policy.js';
import type { Field, ResourceType } from '../schema/resource-type.js';
import { toWire } from '../schema/wire-value.js';
import { type Change, outOfScope, type Stored, type Writer } from '../source/data-source.js';
import type { Call } from './api.js';
import { type DeleteContext, type FieldChange, type HookContext, type HookName, hooksOf } from './hooks.js';
import { Lazy } from './settle.js';

export type Changes = Record<string, FieldChange>;

export interface NewRow {
  readonly id?: string;
  readonly sent: readonly Change[];
}

type Subject = Omit<Stored, 'id'>;

/** Every row that a request writes, its own or another type's, goes through here: authorize, apply, hooks, flush. */
export class RowWriter {
  private readonly hooks = new Lazy((type: ResourceType) => hooksOf(this.call.api, type, this.call.access.request));

  constructor(
    private readonly call: Call,
    private readonly writer: Writer,
  ) {}

  /** One flush for all the rows. `link` runs once a row exists, and before the hook that follows it. */
  async create(
    type: ResourceType,
    rows: readonly NewRow[],
    link: (stored: Stored, index: number) => Promise<void>,
  ): Promise<Stored[]> {
    const drafts: object[] = [];
    const contexts: HookContext[] = [];
    for (const { id, sent } of rows) {
      const draft = { type, entity: this.writer.draft(type, id, sent) };
      await this.call.access.authorize('create', draft);
      const context = this.context('create', await this.initialValues(draft, sent));
      await this.run('beforeCreate', draft, context);
      drafts.push(draft.entity);
      contexts.push(context);
    }
    const stored = await this.writer.insert(type, drafts, rows[0]?.sent ?? []);
    for (const [index, row] of stored.entries()) await link(row, index);
    await this.finish(
      'afterCreate',
      stored.map((row, index) => [row, contexts[index] ?? this.context('create', {})]),
    );
    return stored;
  }

  async update(stored: Stored, sent: readonly Change[], link: () => Promise<void>): Promise<void> {
    await this.updateAll([stored], () => this.assign(stored, sent), link, sent);
  }

  /** One flush for all the rows, which are of one family. */
  async updateAll(
    rows: readonly Stored[],
    apply: (row: Stored) => Changes | Promise<Changes>,
    link?: () => Promise<void>,
    sent: readonly Change[] = [],
  ): Promise<void> {
    const written: [Stored, HookContext][] = [];
    for (const row of rows) {
      await this.call.access.authorize('update', row);
      const context = this.context('update', await apply(row));
      await this.run('beforeUpdate', row, context);
      written.push([row, context]);
    }
    await this.writer.flush(rows[0]?.type, sent);
    await link?.();
    await this.finish('afterUpdate', written);
  }

  async remove(rows: readonly Stored[]): Promise<void> {
    const doomed = new Set(rows);
    for (const row of rows) {
      await this.call.access.authorize('delete', row);
      const context: DeleteContext = { ...this.context('delete', {}), keepRow: () => void doomed.delete(row) };
      await this.run('beforeDelete', row, context);
    }
    await this.writer.remove([...doomed]);
    await this.finish(
      'afterDelete',
      rows.map((row) => [row, this.context('delete', {})]),
    );
  }

  /** What an override adds to a body is the app's own doing, so only what the client sent can break a lock. */
  async checkUnlocked(type: ResourceType, field: Field, path: BodyPath): Promise<void> {
    const { access, sentFields } = this.call;
    if (sentFields?.has(field.key) === false || !(await access.lockedIn(type)).has(field.property.name)) return;
    throw bodyProblem('field_locked', path, `You may not change ${quote(field.name)}. Leave it out.`, field.name);
  }

  async checkStillVisible(type: ResourceType, rows: readonly Stored[]): Promise<void> {
    const ids = rows.map(({ id }) => id);
    const visible = await this.writer.rows({ selection: identifiersOf(type), condition: { kind: 'ids', ids } });
    if (visible.length < rows.length) throw outOfScope(type);
  }

  private async initialValues({ type, entity }: Subject, sent: readonly Change[]): Promise<Changes> {
    const locked = await this.call.access.lockedIn(type);
    const changes: Changes = {};
    for (const { field, path } of sent) {
      const to = this.writer.valueIn(entity, field);
      const isChanged = locked.has(field.property.name) && !isDeepStrictEqual(to, await defaultOf(field));
      if (isChanged) await this.checkUnlocked(type, field, path);
      changes[field.key] = field.readable ? { from: null, to } : {};
    }
    return changes;
  }

  private async assign(stored: Stored, sent: readonly Change[]): Promise<Changes> {
    const { type, entity } = stored;
    const before = sent.map(({ field }) => (field.readable ? this.writer.valueIn(entity, field) : undefined));
    this.writer.assign(stored, sent);
    const changes: Changes = {};
    for (const [index, { field, path }] of sent.entries()) {
      // A write-only field always counts as changed; otherwise a lock would tell whether a guess is right.
      const change = field.readable ? { from: before[index], to: this.writer.valueIn(entity, field) } : {};
      if (field.readable && isDeepStrictEqual(change.from, change.to)) continue;
      await this.checkUnlocked(type, field, path);
      changes[field.key] = change;
    }
    return changes;
  }

  private async finish(name: HookName, written: readonly (readonly [Stored, HookContext])[]): Promise<void> {
    let hasRun = false;
    for (const [row, context] of written) {
      hasRun = (await this.run(name, row, context)) || hasRun;
      for (const hook of (await this.hooks.get(row.type))('afterCommit')) {
        this.writer.afterCommit((em) => this.call.api.reportFailure(() => hook(row.entity, { ...context, em })));
      }
    }
    if (hasRun) await this.writer.flush();
  }

  private async run(name: HookName, { type, entity }: Subject, context: HookContext): Promise<boolean> {
    const hooks = (await this.hooks.get(type))(name);
    for (const hook of hooks) await hook(entity, context);
    return hooks.length > 0;
  }

  private context(action: PolicyAction, changes: Changes): HookContext {
    return { request: this.call.access.request, em: this.writer.em, action, changes };
  }
}

/** What a create would store had the field been left out. */
async function defaultOf(field: Field): Promise<unknown> {
  if (field.kind === 'relationship') return null;
  const result = await field.options.validate?.safeParseAsync(undefined);
  return result?.success ? toWire(result.data, field.property.type) : null;
}
