import { MikroORM } from '@mikro-orm/core';
import { randomUUID } from 'node:crypto';
import { databaseOptions } from '../fixtures/database.js';

const server = process.env.TEST_DATABASE_URL;

export const engine = !server ? 'sqlite' : server.startsWith('postgres') ? 'postgresql' : 'mariadb';

/** A full page and its total, which PostgreSQL gives together. */
export const QUERIES_FOR_A_PAGE = engine === 'postgresql' ? 1 : 2;

/** MikroORM names a character set on each MariaDB table, which drops the database's collation. */
export const exactText = engine === 'mariadb' ? { collate: 'utf8mb4_nopad_bin' } : {};

async function onServer(statement: string) {
  const orm = await MikroORM.init({ ...(await databaseOptions(server)), discovery: { warnWhenNoEntities: false } });
  await orm.em.getConnection().execute(statement);
  await orm.close();
}

/** An empty database of its own on the server of TEST_DATABASE_URL, or in SQLite's memory. */
export async function createTestDatabase() {
  if (!server) return { url: undefined, drop: () => Promise.resolve() };
  const name = `japi_test_${randomUUID().replaceAll('-', '')}`;
  // Binary collations make text compare as it does in SQLite and in JavaScript.
  const collation =
    engine === 'postgresql'
      ? "template template0 encoding 'UTF8' lc_collate 'C' lc_ctype 'C.UTF-8'"
      : 'collate utf8mb4_nopad_bin';
  await onServer(`create database ${name} ${collation}`);
  return {
    url: Object.assign(new URL(server), { pathname: name }).href,
    drop: () => onServer(`drop database ${name}`),
  };
}
