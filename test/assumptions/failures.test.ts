import { problemsOf, resourceDocument } from '../support/client.js';
import { useApp } from '../support/start-app.js';
import { engine } from '../support/test-database.js';
import { entities, SCHEMAS } from './library.js';

const UNAVAILABLE = ['503 database_unavailable'];
const READ_ONLY = {
  postgresql: ['set default_transaction_read_only = on', 'set default_transaction_read_only = off'],
  mariadb: ['set session transaction read only', 'set session transaction read write'],
  sqlite: ['pragma query_only = on', 'pragma query_only = off'],
} as const;
const TIMES_OUT = {
  postgresql: 'set local statement_timeout = 1; select pg_sleep(30)',
  mariadb: 'set statement max_statement_time = 0.001 for select sleep(30)',
};

let replacement: string | undefined;
// One connection, so that a setting of its session holds for every request.
const api = useApp(() => ({
  entities: entities(),
  features: SCHEMAS,
  orm: {
    pool: { min: 1, max: 1 },
    onQuery: (text: string) => replacement ?? text,
    ...(engine === 'postgresql' && { driverOptions: { connectionTimeoutMillis: 2000 } }),
  },
}));
const run = (statement: string) => api.orm.em.getConnection().execute(statement);
const post = () => api.send('POST', '/books', resourceDocument({ type: 'books' }, { title: 'New' }));
afterEach(() => (replacement = undefined));

test('a database that takes no writes is 503 for them, and still serves reads', async () => {
  const [on, off] = READ_ONLY[engine];
  await run(on);
  expect(problemsOf(await post())).toEqual(UNAVAILABLE);
  await api.get('/books');
  await run(off);
  expect((await post()).status).toBe(201);
});

if (engine !== 'sqlite') {
  const timesOut = TIMES_OUT[engine];
  test('a statement that times out is 503', async () => {
    replacement = timesOut;
    expect(problemsOf(await api.send('GET', '/books'))).toEqual(UNAVAILABLE);
    expect(problemsOf(await post())).toEqual(UNAVAILABLE);
  });
}

if (engine === 'sqlite') {
  test('a database that is full is 503', async () => {
    await run('pragma max_page_count = 1');
    const shelve = (index: number) =>
      api.send('POST', '/books', resourceDocument({ type: 'books' }, { title: String(index).padEnd(250) }));
    let answer = await shelve(0);
    for (let index = 1; index < 100 && answer.status === 201; index++) answer = await shelve(index);
    await run('pragma max_page_count = 100000');
    expect(problemsOf(answer)).toEqual(UNAVAILABLE);
    expect((await post()).status).toBe(201);
  });
}

if (engine === 'postgresql') {
  test('a row that row-level security refuses is 403', async () => {
    await run(`alter table book enable row level security; create policy reading on book for select using (true)`);
    await run('grant select on book to pg_write_all_data; set role pg_write_all_data');
    const answer = await post().finally(() => run('reset role'));
    expect(problemsOf(answer)).toEqual(['403 out_of_scope']);
  });

  test('a pool with no connection to spare is 503', async () => {
    const em = api.orm.em.fork();
    await em.begin();
    const answers = await Promise.all([api.send('GET', '/books'), post()]).finally(() => em.rollback());
    expect(answers.map(problemsOf)).toEqual([UNAVAILABLE, UNAVAILABLE]);
    await api.get('/books');
  });
}
