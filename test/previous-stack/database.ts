import { type EntityManager, MikroORM, type Options } from '@mikro-orm/core';
import { LibSqlDriver } from '@mikro-orm/libsql';
import { MariaDbDriver } from '@mikro-orm/mariadb';
import { PostgreSqlDriver } from '@mikro-orm/postgresql';
import { randomUUID } from 'node:crypto';
import { Author, Book, Topic } from './entities';

/** Stands in for test/fixtures/database.ts, whose SQLite driver is MikroORM 7's. */
export function databaseOptions(url: string | undefined): Options {
  if (!url) return { driver: LibSqlDriver, dbName: ':memory:' };
  return { driver: url.startsWith('postgres') ? PostgreSqlDriver : MariaDbDriver, clientUrl: url };
}

/** An empty database of its own on the server, or in SQLite's memory. */
export async function createDatabase(server?: string): Promise<{ options: Options; drop: () => Promise<void> }> {
  if (!server) return { options: databaseOptions(server), drop: () => Promise.resolve() };
  const onServer = async (statement: string): Promise<void> => {
    const orm = await MikroORM.init({ ...databaseOptions(server), discovery: { warnWhenNoEntities: false } });
    await orm.em.getConnection().execute(statement);
    await orm.close();
  };
  const name = `japi_test_${randomUUID().replaceAll('-', '')}`;
  await onServer(`create database ${name}`);
  const clientUrl = Object.assign(new URL(server), { pathname: name }).href;
  return { options: databaseOptions(clientUrl), drop: () => onServer(`drop database ${name}`) };
}

/** Ids follow the order here. The entity filter hides book 4. */
export async function seed(em: EntityManager): Promise<void> {
  const [ann, ben] = ['Ann', 'Ben'].map((name) => em.create(Author, { name }));
  const [sea, birds] = ['sea', 'birds'].map((name) => em.create(Topic, { name }));
  await em.flush();
  const books = [
    { title: 'Tides', pages: 120, price: '9.50', author: ann, topics: [sea], publishedOn: '2020-02-29' },
    { title: 'Gulls', pages: 300, price: '20.00', author: ann, topics: [sea, birds], size: { width: 13 } },
    { title: 'Owls?', pages: 80, price: '12.25', author: ben, topics: [birds], signed: true },
    { title: 'Wrecks', pages: 900, price: '1.00', author: ben, topics: [sea], withdrawn: true },
  ];
  for (const [index, book] of books.entries()) {
    em.create(Book, { ...book, addedAt: new Date(Date.UTC(2024, 0, index + 1, 10, 30, 0, 250)) });
    await em.flush();
  }
}
