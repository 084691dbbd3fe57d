import {
  type EntityManager,
  type EventSubscriber,
  TransactionContext,
  type TransactionEventArgs,
} from '@mikro-orm/core';
import { watchSilentSavepoint } from './versions.js';

export type CommitCallback = (em: EntityManager) => Promise<void>;

interface SilentSavepoint {
  readonly outer: object;
  isUndone: boolean;
}

/** Holds callbacks until the outermost transaction commits, even one that the app opened. A rollback drops them. */
export class CommitCallbacks implements EventSubscriber {
  private readonly starting = new WeakMap<EntityManager, object | undefined>();
  private readonly outer = new WeakMap<object, object | undefined>();
  private readonly waiting = new WeakMap<object, CommitCallback[]>();
  private readonly silent = new WeakMap<object, SilentSavepoint | undefined>();

  add(transaction: object, callbacks: readonly CommitCallback[]): void {
    const savepoint = this.silentSavepoint(transaction);
    if (savepoint) {
      // No event will tell of its release, so they move outwards now, and check later that it was not undone.
      const unlessUndone = callbacks.map((callback): CommitCallback => async (em) => {
        if (!savepoint.isUndone) await callback(em);
      });
      this.add(savepoint.outer, unlessUndone);
      return;
    }
    const waiting = this.waiting.get(transaction) ?? [];
    for (const callback of callbacks) waiting.push(callback);
    this.waiting.set(transaction, waiting);
  }

  /** Only this event names the transaction that a savepoint is made in. */
  beforeTransactionStart({ em, transaction }: TransactionEventArgs): void {
    this.starting.set(em, transaction as object | undefined);
  }

  afterTransactionStart({ em, transaction }: TransactionEventArgs): void {
    if (transaction) this.outer.set(transaction as object, this.starting.get(em));
  }

  async afterTransactionCommit(event: TransactionEventArgs): Promise<void> {
    const transaction = event.transaction as object;
    const callbacks = this.waiting.get(transaction);
    const outer = this.outer.get(transaction);
    if (!callbacks) return;
    if (outer) {
      this.add(outer, callbacks);
      return;
    }
    for (const callback of callbacks) {
      // An injected entity manager would otherwise resolve to the transaction that has just ended.
      const em = event.em.fork({ disableContextResolution: true });
      await TransactionContext.create(em, () => callback(em));
    }
  }

  private silentSavepoint(transaction: object): SilentSavepoint | undefined {
    if (!this.silent.has(transaction)) {
      const outer = watchSilentSavepoint(transaction, () => {
        if (savepoint) savepoint.isUndone = true;
      });
      const savepoint: SilentSavepoint | undefined = outer && { outer, isUndone: false };
      this.silent.set(transaction, savepoint);
    }
    return this.silent.get(transaction);
  }
}
