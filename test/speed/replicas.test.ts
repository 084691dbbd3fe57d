import { MikroORM } from '@mikro-orm/core';
import { databaseOptions } from '../fixtures/database.js';
import { musicStoreEntities } from '../fixtures/music-store/entities.js';
import { loadRows } from '../fixtures/music-store/load-rows.js';
import { problemsOf, ref, resourceDocument } from '../support/client.js';
import { musicStore, rows } from '../support/music-store.js';
import { startApp, useApp } from '../support/start-app.js';
import { createTestDatabase } from '../support/test-database.js';

// The replica is a database of its own that never catches up, so each answer shows where it came from.
let database: Awaited<ReturnType<typeof createTestDatabase>>;
let replicas: object[];

beforeAll(async () => {
  database = await createTestDatabase();
  const connection = { clientUrl: database.url };
  const orm = await MikroORM.init({
    ...(await databaseOptions(database.url)),
    ...connection,
    entities: musicStoreEntities(),
  });
  await orm.schema.create();
  await loadRows(orm, rows);
  await orm.em.getConnection().execute("update artist set name = 'replica'");
  await orm.close();
  replicas = [connection];
});

describe('with a replica', () => {
  const api = useApp(() => ({ ...musicStore(), orm: { replicas } }));

  test('every kind of read goes to it, however often it is repeated', async () => {
    for (let time = 0; time < 6; time++) {
      expect((await api.get('/artists/1')).data.attributes.name).toBe('replica');
      expect((await api.get('/albums/1?include=artist')).included[0].attributes.name).toBe('replica');
      expect((await api.get('/artists?filter[name]=replica&page[size]=1')).meta.total).toBe(14);
    }
  });

  test('a write finds its links on the primary and answers from there, includes too', async () => {
    const artist = await api.create('artists', { name: 'primary' });
    const body = resourceDocument(ref('albums', 1), {}, { artist: ref('artists', artist.id) });
    const { included } = await api.expecting(200, 'PATCH', '/albums/1?include=artist', body);
    expect([artist.attributes.name, included[0].attributes.name]).toEqual(['primary', 'primary']);
    await api.expecting(404, 'GET', `/artists/${artist.id}`);
  });

  test('If-Match is checked on the primary', async () => {
    const { etag } = (await api.send('GET', '/artists/2')).headers;
    const answer = await api.send('PATCH', '/artists/2', resourceDocument(ref('artists', 2)), { 'if-match': etag });
    expect(problemsOf(answer)).toEqual(['412 precondition_failed If-Match']);
  });
});

test('preferReadReplicas: false keeps reads on the primary', async () => {
  const api = await startApp({ ...musicStore(), orm: { replicas, preferReadReplicas: false } });
  const { data } = await api.get('/artists/1').finally(api.close);
  expect(data.attributes.name).toBe(rows.artist?.[0]?.name);
});

afterAll(async () => {
  await database.drop();
});
