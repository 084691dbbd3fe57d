import type { Connection } from '@mikro-orm/core';
import type { RawRow } from './versions.js';

interface PooledClient {
  release: (error?: Error) => void;
  on(event: 'error', listener: (error: Error) => void): unknown;
  off(event: 'error', listener: (error: Error) => void): unknown;
}

/** The pool of the `pg` package. */
export interface Pool {
  readonly ended: boolean;
  query(statement: { name?: string; text: string; values?: readonly unknown[] }): Promise<{ rows: RawRow[] }>;
  on(event: 'acquire', listener: (client: PooledClient) => void): unknown;
  on(event: 'release', listener: (error: unknown, client: PooledClient) => void): unknown;
}

const watchedPools = new WeakSet<Pool>();

/** MikroORM 6 has none to give, and neither has an app that brought a client of its own. */
export async function poolOf(connection: Connection): Promise<Pool | undefined> {
  const client = await (connection as { getNativeClient?(): Promise<unknown> })
    .getNativeClient?.()
    .catch(() => undefined);
  const isPool = typeof client === 'object' && client !== null && 'idleCount' in client && 'on' in client;
  return isPool ? (client as unknown as Pool) : undefined;
}

/**
 * MikroORM 7 gives a transaction's connection back only after a rollback that works, and the pool does not take back a
 * dead one by itself. Each write that an outage cut off would cost the pool a place for ever.
 */
export async function reclaimLostConnections(connection: Connection): Promise<void> {
  const pool = await poolOf(connection);
  if (!pool || watchedPools.has(pool)) return;
  watchedPools.add(pool);
  pool.on('acquire', (client) => client.on('error', giveBack));
  pool.on('release', (_, client) => client.off('error', giveBack));
}

function giveBack(this: PooledClient, error: Error): void {
  const { release } = this;
  // Its borrower may still release it, and a second release throws.
  this.release = () => undefined;
  release(error);
}
