import { MikroORM } from '@mikro-orm/postgresql';
import pg from 'pg';
import { musicStoreEntities } from '../../test/fixtures/music-store/entities.js';
import { generateRows } from '../../test/fixtures/music-store/generate-rows.js';
import { loadRows } from '../../test/fixtures/music-store/load-rows.js';

const { BENCH_DATABASE_URL = 'postgresql://postgres@127.0.0.1:5432/postgres', BENCH_CHINOOK } = process.env;

export interface Database {
  readonly url: string;
  readonly description: string;
  run(statement: string): Promise<Record<string, unknown>[]>;
}

/** Gives a function that deletes the tracks created since, which would make every later read larger. */
export async function rememberTracks(database: Database): Promise<() => Promise<void>> {
  const [{ last } = {}] = await database.run('select max(track_id) as last from track');
  return async () => {
    // The lock waits for the writes that the load left in flight.
    await database.run(`begin; lock track; delete from track where track_id > ${Number(last)}; commit`);
    await database.run('vacuum track');
  };
}

/** Lends a database of its own: a copy of `BENCH_CHINOOK`, or with a scale, or without that variable, generated rows. */
export async function withDatabase<Result>(
  scale: number | undefined,
  work: (database: Database) => Promise<Result>,
): Promise<Result> {
  const name = `japi_bench_${process.pid}_${scale ?? 0}`;
  const template = scale === undefined ? BENCH_CHINOOK : undefined;
  const url = Object.assign(new URL(BENCH_DATABASE_URL), { pathname: name }).href;
  await runOn(BENCH_DATABASE_URL, `create database ${name} template ${pg.escapeIdentifier(template ?? 'template1')}`);
  try {
    if (!template) await generate(url, scale ?? 1);
    await runOn(url, 'vacuum analyze');
    const [{ server_version: version } = {}] = await runOn(url, 'show server_version');
    const description = `${template ? 'Chinook' : 'generated rows'} in PostgreSQL ${String(version)}`;
    return await work({ url, description, run: (statement) => runOn(url, statement) });
  } finally {
    await runOn(BENCH_DATABASE_URL, `drop database ${name} with (force)`);
  }
}

async function generate(clientUrl: string, scale: number): Promise<void> {
  const orm = await MikroORM.init({ clientUrl, entities: musicStoreEntities() });
  await orm.schema.create();
  await loadRows(orm, generateRows(scale));
  await orm.close();
}

async function runOn(url: string, statement: string): Promise<Record<string, unknown>[]> {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query<Record<string, unknown>>(statement)).rows;
  } finally {
    await client.end();
  }
}
