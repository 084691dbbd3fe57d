import type { Connection, EntityManager } from '@mikro-orm/core';
import { createHash } from 'node:crypto';
import { type Pool, poolOf } from './postgres-pool.js';
import type { Sql } from './sql.js';
import { execute, type RawRow, readConnection, sessionContextOf, textForOrm } from './versions.js';

// PostgreSQL keeps each one on every connection, so only those that recur get a place, and places run out.
const USES_BEFORE_PREPARING = 3;
const MOST_PREPARED = 200;
const MOST_COUNTED = 1000;
const LONGEST_TEXT = 4000;

/** The statement is unknown to a pooler's connection, outdated by a migration, or needs its values in its text. */
const MAY_WORK_UNPREPARED = /^(26000|42...|0A000|22...|08P01)$/;

/** With these, the ORM sets a connection up before it lends it, which a query sent to the pool would skip. */
const CONNECTION_HOOKS = ['onCreateConnection', 'onReserveConnection'] as const;

// As a literal would, a whole number compares with a narrower column, and only text takes the type that it meets.
const CASTS: Record<string, string> = { i: '::bigint', b: '::boolean', t: '' };

interface Prepared {
  readonly name: string;
  readonly text: string;
}

interface LoggingConnection {
  executeQuery<Result>(query: string, run: () => Promise<Result>, context: object): Promise<Result>;
}

/**
 * Runs the SELECTs that recur as prepared statements, where the database is PostgreSQL and the ORM has nothing to add.
 * Planning a short query takes longer than running it, and the ORM sends every statement anew.
 */
export class PreparedReads {
  private readonly pools = new Map<Connection, Pool | undefined>();
  private readonly uses = new Map<string, number>();
  /** `undefined` for one that turned out not to work. */
  private readonly prepared = new Map<string, Prepared | undefined>();

  async run(em: EntityManager, select: Sql): Promise<RawRow[]> {
    const kinds = isPlainSession(em) ? kindsOf(select.values) : undefined;
    if (kinds === undefined || select.text.length > LONGEST_TEXT) return execute(em, select, 'all');
    const connection = readConnection(em);
    // An ORM that was closed connects again with a new pool.
    if (!this.pools.has(connection) || this.pools.get(connection)?.ended)
      this.pools.set(connection, await plainPool(em, connection));
    const pool = this.pools.get(connection);
    const key = kinds + select.text;
    if (!pool || !this.recurs(key)) return execute(em, select, 'all');

    const query = em.config.get('onQuery')(select.text, select.values);
    const prepared = query === select.text ? this.prepare(key, select, kinds) : undefined;
    const text = prepared?.text ?? em.getPlatform().formatQuery(textForOrm(query, select.values), select.values);
    const send = async (): Promise<RawRow[]> =>
      (await pool.query({ name: prepared?.name, text, values: prepared && select.values })).rows;
    try {
      const context = { ...loggerContextOf(em), params: select.values };
      return await (connection as unknown as LoggingConnection).executeQuery(query, send, context);
    } catch (error) {
      if (!prepared || !MAY_WORK_UNPREPARED.test(String((error as { code?: unknown }).code))) throw error;
      const rows = await execute(em, select, 'all');
      this.prepared.set(key, undefined);
      return rows;
    }
  }

  private recurs(key: string): boolean {
    if (this.prepared.get(key)) return true;
    if (this.prepared.has(key) || this.prepared.size >= MOST_PREPARED) return false;
    if (this.uses.size >= MOST_COUNTED) this.uses.clear();
    const uses = (this.uses.get(key) ?? 0) + 1;
    this.uses.set(key, uses);
    return uses > USES_BEFORE_PREPARING;
  }

  private prepare(key: string, select: Sql, kinds: string): Prepared {
    let prepared = this.prepared.get(key);
    if (!prepared) {
      let place = 0;
      const placeholder = (): string => `$${place + 1}${CASTS[kinds.charAt(place++)] ?? ''}`;
      const text = select.text.replace(/\\?\?/g, (mark) => (mark === '?' ? placeholder() : '?'));
      // Named by its text, so that behind a pooler one name never means two statements.
      const name = `japi_${createHash('sha256').update(text).digest('hex').slice(0, 32)}`;
      this.prepared.set(key, (prepared = { name, text }));
    }
    return prepared;
  }
}

/** A letter for each value, unless one is of a kind that the driver and the ORM might write differently. */
function kindsOf(values: readonly unknown[]): string | undefined {
  let kinds = '';
  for (const value of values) {
    if (Number.isSafeInteger(value)) kinds += 'i';
    else if (typeof value === 'string') kinds += 't';
    else if (typeof value === 'boolean') kinds += 'b';
    else return undefined;
  }
  return kinds;
}

function isPlainSession(em: EntityManager): boolean {
  const canAbort = (em as unknown as { signal?: unknown }).signal !== undefined;
  if (em.isInTransaction() || canAbort || sessionContextOf(em) !== undefined) return false;
  return !em.config.getLogger().isEnabled('query', loggerContextOf(em));
}

function loggerContextOf(em: EntityManager): object {
  return em.getLoggerContext({ disableContextResolution: true });
}

async function plainPool({ config }: EntityManager, connection: Connection): Promise<Pool | undefined> {
  const all = [config.getAll(), ...(config.get('replicas') ?? [])] as Record<string, unknown>[];
  const isSetUp = all.some(
    (each) => each.sessionContext === 'connection' || CONNECTION_HOOKS.some((hook) => each[hook]),
  );
  return isSetUp ? undefined : poolOf(connection);
}
