import type { EntityManager } from '@mikro-orm/core';
import { isDeepStrictEqual } from 'node:util';
import { parseId } from '../../schema/resource-id.js';
import type { Field, ResourceType } from '../../schema/resource-type.js';
import { toWire } from '../../schema/wire-value.js';
import { type Change, outOfScope, type Scopes, type Stored, type Writer } from '../data-source.js';
import { meetsAll, valueOf } from './in-memory.js';
import { idOfRecord, RecordReader, type SourceResolver } from './record-reader.js';

/** The transaction around a write of records, which holds what its hooks write. */
export interface Surroundings extends Pick<Writer, 'em' | 'afterCommit'> {
  wrote(type: ResourceType): Promise<void>;
}

/** A source cannot undo a write, so the scope is checked before it and not after. */
export class RecordWriter extends RecordReader implements Writer {
  /** Copies for hooks to change, each with the values that the source has. */
  private readonly open = new Map<Stored, object>();

  constructor(
    resolve: SourceResolver,
    scopes: Scopes,
    private readonly surroundings: Surroundings,
  ) {
    super(resolve, scopes);
  }

  get em(): EntityManager {
    return this.surroundings.em;
  }

  async lock(type: ResourceType, ids: readonly string[]): Promise<Stored[]> {
    const { records } = await this.find(type, { kind: 'ids', ids }, { sort: [], offset: 0, limit: ids.length });
    return records.map((record) => {
      const copy = Object.assign(Object.create(Object.getPrototypeOf(record) as object | null) as object, record);
      return this.track({ type, id: idOfRecord(type, record), entity: copy });
    });
  }

  draft(type: ResourceType, id: string | undefined, changes: readonly Change[]): object {
    const key = id === undefined ? {} : { [type.model.key[0]?.name ?? 'id']: parseId(type, id)?.[0] };
    return { ...valuesOf(changes), ...key };
  }

  async insert(type: ResourceType, drafts: readonly object[]): Promise<Stored[]> {
    const source = await this.source();
    const stored: Stored[] = [];
    for (const draft of drafts) {
      await this.checkScope(type, draft);
      const entity = Object.assign(draft, await this.writing(type, () => source.create?.({ ...draft }, this.context)));
      stored.push(this.track({ type, id: idOfRecord(type, entity), entity }));
    }
    return stored;
  }

  assign({ entity }: Stored, changes: readonly Change[]): void {
    Object.assign(entity, valuesOf(changes));
  }

  valueIn(entity: object, { property }: Field): unknown {
    return property.kind === 'value' ? toWire(valueOf(entity, property.name), property.type) : null;
  }

  async flush(): Promise<void> {
    for (const [stored, before] of this.open) {
      const { type, id, entity } = stored;
      const changed = Object.entries(entity).filter(
        ([name, value]) => !isDeepStrictEqual(value ?? null, valueOf(before, name)),
      );
      if (changed.length === 0) continue;
      await this.checkScope(type, entity);
      const source = await this.source();
      if (!source.update)
        throw new Error(`A hook of ${type.className} changed a record, and its source has no update.`);
      await this.writing(type, () => source.update?.(id, Object.fromEntries(changed), this.context));
      this.track(stored);
    }
  }

  async remove(rows: readonly Stored[]): Promise<void> {
    for (const row of rows) {
      const source = await this.source();
      await this.writing(row.type, () => source.delete?.(row.id, this.context));
      this.open.delete(row);
    }
    await this.flush();
  }

  afterCommit(callback: (em: EntityManager) => Promise<void>): void {
    this.surroundings.afterCommit(callback);
  }

  setParent = this.members.bind(this);
  addLinkRows = this.setParent;
  removeLinkRows = this.setParent;

  private track(stored: Stored): Stored {
    this.open.set(stored, { ...stored.entity });
    return stored;
  }

  private async checkScope(type: ResourceType, record: object): Promise<void> {
    const scope = await this.scopeOf(type);
    if (scope === 'none' || !meetsAll(record, scope)) throw outOfScope(type);
  }

  /** Reported at once, and after a failure too, since no rollback takes it back. */
  private async writing(type: ResourceType, write: () => unknown): Promise<unknown> {
    try {
      return await write();
    } finally {
      await this.surroundings.wrote(type);
    }
  }
}

function valuesOf(changes: readonly Change[]): object {
  return Object.fromEntries(changes.map(({ field, value }) => [field.property.name, value]));
}
