import { MikroORM } from '@mikro-orm/core';
import { IdempotencyRecord } from 'nest-japi';
import { databaseOptions } from '../../fixtures/database.js';
import { musicStoreEntities } from '../../fixtures/music-store/entities.js';
import { loadRows } from '../../fixtures/music-store/load-rows.js';
import { rows } from '../../support/music-store.js';
import { createTestDatabase, engine, exactText } from '../../support/test-database.js';
import { type Server, startServer } from './server.js';
import { until } from './until.js';

// About the sessions of the test's own database only.
const SESSIONS =
  engine === 'postgresql'
    ? {
        all: 'select pid as id from pg_stat_activity where datname = current_database()',
        waiting: "wait_event_type = 'Lock'",
        open: "state = 'idle in transaction'",
        end: 'select pg_terminate_backend(?, 10000)',
        interval: 10,
      }
    : {
        all: `select id from information_schema.innodb_trx join information_schema.processlist on id = trx_mysql_thread_id
              where db = database()`,
        waiting: "trx_state = 'LOCK WAIT'",
        open: 'trx_rows_modified > 0',
        end: 'kill connection ?',
        // MariaDB renews its list only after 100 ms without a reader.
        interval: 150,
      };

/** The music store's database for the enclosing block, and servers on it, which end with the block at the latest. */
export function useStore(create: () => Promise<{ url?: string; drop(): Promise<unknown> }> = createTestDatabase) {
  const servers: Promise<Server>[] = [];
  let database: Awaited<ReturnType<typeof create>> | undefined;
  let orm: MikroORM | undefined;

  beforeAll(async () => {
    database = await create();
    const entities = [...musicStoreEntities(), IdempotencyRecord];
    orm = await MikroORM.init({ ...(await databaseOptions(database.url)), ...exactText, entities });
    await orm.schema.create();
    await loadRows(orm, rows);
  });
  afterAll(async () => {
    await Promise.allSettled(servers.map(async (server) => (await server).kill()));
    await orm?.close();
    await database?.drop();
  });

  const query = async (sql: string, ...values: unknown[]): Promise<any[]> =>
    (await orm?.em.getConnection().execute(sql, values)) ?? [];

  const sessionsThatAre = async (state: 'waiting' | 'open', count: number) => {
    let found: any[] = [];
    await until(
      async () => (found = await query(`${SESSIONS.all} and ${SESSIONS[state]}`)).length >= count,
      SESSIONS.interval,
    );
    return found;
  };

  return {
    query,
    start(options?: Parameters<typeof startServer>[1]) {
      const server = startServer(database?.url ?? '', options);
      servers.push(server);
      return server;
    },
    /** The committed names of the genres that start so. */
    genres: async (prefix: string): Promise<string[]> =>
      (await query('select name from genre where name like ? order by name', `${prefix}%`)).map(({ name }) => name),
    /** Until so many statements wait for a lock. */
    waitingForLocks: (count: number) => sessionsThatAre('waiting', count),
    /** Has the database close the connection of the request that is held. */
    async endOpenTransaction() {
      for (const { id } of await sessionsThatAre('open', 1)) await query(SESSIONS.end, Number(id));
    },
  };
}
