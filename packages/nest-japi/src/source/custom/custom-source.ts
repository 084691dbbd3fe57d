import type { EntityManager } from '@mikro-orm/core';
import { AsyncLocalStorage } from 'node:async_hooks';
import type { AnswerStore, DataSource, Reader, Scopes, WriteListener, Writer } from '../data-source.js';
import { idOfRecord, RecordReader, recordsOf, type SourceResolver } from './record-reader.js';
import { RecordWriter } from './record-writer.js';

type Callback = Parameters<Writer['afterCommit']>[0];

// Hooks are typed for the usual app, which has an ORM.
const NO_ORM = undefined as unknown as EntityManager;

/** The source of one type. The app's ORM, where it has one, holds its idempotency keys and what its hooks write. */
export class CustomSource implements DataSource {
  private readonly waiting = new AsyncLocalStorage<Callback[]>();
  private listener?: WriteListener;

  constructor(
    private readonly resolve: SourceResolver,
    private readonly orm: DataSource | undefined,
  ) {}

  get answers(): AnswerStore {
    if (!this.orm) throw new Error('Idempotency keys need MikroORM.');
    return this.orm.answers;
  }

  reader(scopes: Scopes): Reader {
    return new RecordReader(this.resolve, scopes);
  }

  async transaction<Result>(work: () => Promise<Result>): Promise<Result> {
    if (this.orm) return this.orm.transaction(work);
    const callbacks: Callback[] = [];
    const result = await this.waiting.run(callbacks, work);
    for (const callback of callbacks) await callback(NO_ORM);
    return result;
  }

  writer(scopes: Scopes): Writer {
    const inner = this.orm?.writer(scopes);
    return new RecordWriter(this.resolve, scopes, {
      em: inner?.em ?? NO_ORM,
      afterCommit: (callback) => {
        if (inner) inner.afterCommit(callback);
        else this.waiting.getStore()?.push(callback);
      },
      wrote: async (type) => this.listener?.([recordsOf(type)]),
    });
  }

  watchWrites(listener: WriteListener): void {
    this.listener = listener;
  }

  tableOf = recordsOf;
  idOf = idOfRecord;
  hasCreateHooks = (): boolean => true;
}
