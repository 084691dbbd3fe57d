import {
  type EntityManager,
  type EventSubscriber,
  TransactionContext,
  type TransactionEventArgs,
} from '@mikro-orm/core';
import { watchSilentSavepoint } from './versions.js';

export type CommitCallback = (em: EntityManager) => Promise<void>;

interface Waiting {
  readonly callback: CommitCallback;
  /** The savepoints that it was added in. */
  readonly within: readonly object[];
}

/** Holds callbacks until the outermost transaction commits, even one that the app opened. A rollback drops them. */
export class CommitCallbacks implements EventSubscriber {
  private readonly starting = new WeakMap<EntityManager, object | undefined>();
  private readonly outer = new WeakMap<object, object | undefined>();
  private readonly waiting = new WeakMap<object, Waiting[]>();
  private readonly undone = new WeakSet<object>();

  /** It goes straight to the outermost transaction, because not every driver tells when a savepoint is released. */
  add(transaction: object, callback: CommitCallback, within: readonly object[] = []): void {
    const outer = this.outerOf(transaction);
    if (outer) {
      this.add(outer, callback, [...within, transaction]);
      return;
    }
    const waiting = this.waiting.get(transaction) ?? [];
    waiting.push({ callback, within });
    this.waiting.set(transaction, waiting);
  }

  /** Only this event names the transaction that a savepoint is made in. */
  beforeTransactionStart({ em, transaction }: TransactionEventArgs): void {
    this.starting.set(em, transaction as object | undefined);
  }

  afterTransactionStart({ em, transaction }: TransactionEventArgs): void {
    if (transaction) this.outer.set(transaction as object, this.starting.get(em));
  }

  beforeTransactionRollback({ transaction }: TransactionEventArgs): void {
    if (transaction) this.undone.add(transaction as object);
  }

  async afterTransactionCommit(event: TransactionEventArgs): Promise<void> {
    for (const { callback, within } of this.waiting.get(event.transaction as object) ?? []) {
      if (within.some((savepoint) => this.undone.has(savepoint))) continue;
      // An injected entity manager would otherwise resolve to the transaction that has just ended.
      const em = event.em.fork({ disableContextResolution: true });
      await TransactionContext.create(em, () => callback(em));
    }
  }

  private outerOf(transaction: object): object | undefined {
    if (!this.outer.has(transaction)) {
      this.outer.set(
        transaction,
        watchSilentSavepoint(transaction, () => this.undone.add(transaction)),
      );
    }
    return this.outer.get(transaction);
  }
}
