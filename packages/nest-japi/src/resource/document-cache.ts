import { hash, randomUUID } from 'node:crypto';
import type { ResourceType } from '../schema/resource-type.js';
import { ANY_TABLE, type Reader } from '../source/data-source.js';
import { Describer } from './cache-key.js';
import type { CacheStore } from './memory-store.js';

/** One read, as far as it decides the document. */
export interface CachedRead {
  readonly plan: unknown;
  readonly reader: Reader;
  readonly lifetimeSeconds: number;
  /** Where the type's links lead for this request. */
  pathOf(type: ResourceType): string | undefined;
}

/**
 * Each table has a random version in the store, and an entry's key holds the versions that it was read under. A write
 * deletes its tables' versions, which orphans those entries in every process, even one that is being filled just then.
 */
export class DocumentCache {
  private readonly describer: Describer;

  constructor(
    private readonly store: CacheStore,
    types: readonly ResourceType[],
    private readonly report: (failure: unknown) => void,
  ) {
    this.describer = new Describer(types);
  }

  /** A store that fails costs speed and no answer. */
  async remember<Value>(read: CachedRead, load: () => Promise<Value>): Promise<Value> {
    const subject = await this.subjectOf(read);
    const key = subject && (await this.keyOf(subject).catch(this.report));
    if (!key) return load();
    const text = await this.store.get(key).catch(this.report);
    if (typeof text === 'string') return JSON.parse(text) as Value;
    const value = await load();
    await this.store.set(key, JSON.stringify(value), Math.ceil(read.lifetimeSeconds * 1000)).catch(this.report);
    return value;
  }

  async invalidate(tables: readonly string[]): Promise<void> {
    await Promise.all(
      [...new Set([ANY_TABLE, ...tables])].map((table) => this.store.delete(versionKey(table)).catch(this.report)),
    );
  }

  private async subjectOf(read: CachedRead): Promise<{ text: string; tables: string[] } | undefined> {
    const plan = this.describer.describe(read.plan);
    // The view covers types that the read may never come to. If a rule of one that it needs fails, so will the read.
    const view = plan && (await read.reader.view(plan.types, plan.relationships).catch(() => undefined));
    const caller = view && this.describer.describe([view.conditions, plan.types.map((type) => read.pathOf(type))]);
    if (!caller) return undefined;
    return { text: plan.text + caller.text, tables: [...new Set(plan.isOpaque ? [ANY_TABLE] : view.tables)] };
  }

  private async keyOf({ text, tables }: { text: string; tables: readonly string[] }): Promise<string> {
    const versions = await Promise.all(tables.map((table) => this.versionOf(table)));
    return `nest-japi:document:${hash('sha256', versions.join() + text, 'base64url')}`;
  }

  private async versionOf(table: string): Promise<string> {
    const known = await this.store.get(versionKey(table));
    if (typeof known === 'string') return known;
    const version = randomUUID();
    await this.store.set(versionKey(table), version);
    return version;
  }
}

function versionKey(table: string): string {
  return `nest-japi:version:${table}`;
}
