import { musicStore } from '../support/music-store.js';
import { type AppOptions, startApp, type TestApp } from '../support/start-app.js';
import { engine } from '../support/test-database.js';

let api: TestApp;

// One connection, because PostgreSQL lists prepared statements only to the session that has them.
const start = async (orm: object = {}, root: AppOptions['root'] = {}) => {
  api = await startApp({ ...musicStore(), root, orm: { pool: { min: 1, max: 1 }, ...orm } });
};
const sql = (statement: string) => api.orm.em.getConnection().execute(statement);
const preparedCount = async () => (await sql('select name from pg_prepared_statements')).length;
const often = async (path: string) => {
  const answers = new Set<string>();
  for (let time = 0; time < 6; time++) answers.add((await api.send('GET', path)).text);
  expect(answers.size).toBe(1);
  return JSON.parse([...answers].join());
};

afterEach(() => api.close());

test('a repeated read keeps its answer, whatever its values', async () => {
  await start();
  await api.create('artists', { name: "It's ? \\? $1 %" });
  expect((await often(`/artists?filter[name]=${encodeURIComponent("It's ? \\? $1 %")}`)).meta.total).toBe(1);
  expect((await often('/tracks/99999999999')).errors[0].status).toBe('404');
  expect((await often('/tracks?filter[id]=1,2,99999999999&filter[unitPrice][gt]=0.1')).meta.total).toBe(2);
  expect((await often('/invoices?filter[total][gt]=1&sort=-invoiceDate&page[after]=&page[size]=3')).data).toHaveLength(
    3,
  );
});

if (engine === 'postgresql') {
  test('reads that recur are prepared once for all ids and list lengths, and are still logged', async () => {
    await start();
    for (let last = 3; last <= 12; last++)
      await api.get(
        `/tracks?filter[id]=${Array.from({ length: last }, (_, index) => index * 11 + 1).join()}&include=album`,
      );
    expect(await preparedCount()).toBe(2);
    expect(await api.queriesOf(() => api.get('/tracks?filter[id]=1,99&include=album'))).toHaveLength(2);
  });

  test('a limit stays in the text, where the planner sees it', async () => {
    await start();
    await often('/albums/1?include=tracks');
    const statements = await sql('select statement from pg_prepared_statements');
    expect(statements).toContainEqual({ statement: expect.stringMatching(/ limit 10001$/) });
  });

  test('no more than 200 are prepared, however many shapes recur', async () => {
    await start();
    for (let length = 1; length <= 205; length++) {
      const path = `/genres?filter[name][in]=${Array.from({ length }, (_, index) => index).join()}`;
      for (let time = 0; time < 4; time++) await api.get(path);
    }
    expect(await preparedCount()).toBe(200);
  });

  test.each([
    ['a pooler has lost the statement', 'deallocate all'],
    ['a migration has changed a column', 'alter table genre alter name type text'],
  ])('a read still answers when %s', async (_, statement) => {
    await start();
    const before = await often('/genres/1');
    await sql(statement);
    expect(await often('/genres/1')).toEqual(before);
  });

  test.each([
    ['preparedStatements is off', {}, { preparedStatements: false }],
    ['the ORM sets its connections up', { onReserveConnection: () => Promise.resolve() }, {}],
    ['onQuery rewrites statements', { onQuery: (text: string) => `/* api */ ${text}` }, {}],
  ])('nothing is prepared when %s', async (_, orm, root) => {
    await start(orm, root);
    expect((await often('/genres/1')).data.id).toBe('1');
    expect(await preparedCount()).toBe(0);
  });
}
