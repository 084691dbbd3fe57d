import {
  type EntityManager,
  type EventSubscriber,
  TransactionContext,
  type TransactionEventArgs,
} from '@mikro-orm/core';

export type CommitCallback = (em: EntityManager) => Promise<void>;

/** Holds callbacks until the outermost transaction commits, even one that the app opened. A rollback drops them. */
export class CommitCallbacks implements EventSubscriber {
  private readonly starting = new WeakMap<EntityManager, object | undefined>();
  private readonly outer = new WeakMap<object, object | undefined>();
  private readonly waiting = new WeakMap<object, CommitCallback[]>();

  add(transaction: object, callbacks: readonly CommitCallback[]): void {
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
}
