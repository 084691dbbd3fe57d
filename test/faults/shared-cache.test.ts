import KeyvRedis from '@keyv/redis';
import Keyv from 'keyv';
import { randomUUID } from 'node:crypto';
import { ref, resourceDocument } from '../support/client.js';
import type { Server } from './support/server.js';
import { useStore } from './support/store.js';

const { TEST_REDIS_URL } = process.env;

(TEST_REDIS_URL ? describe : describe.skip)('two processes on one Redis', () => {
  const store = useStore();
  const cache = `japi-test-${randomUUID()}`;
  const artistOf = async (server: Server, album: number) =>
    (await server.get(`/albums/${album}?include=artist`)).included[0];
  let one: Server, other: Server;

  beforeAll(async () => {
    [one, other] = await Promise.all([store.start({ cache }), store.start({ cache })]);
  });
  afterAll(async () => {
    const keyv = new Keyv(new KeyvRedis(TEST_REDIS_URL), { namespace: cache });
    await keyv.clear();
    await keyv.disconnect();
  });

  test('one serves what the other cached, until either writes', async () => {
    const artist = await artistOf(one, 1);
    await store.query("update artist set name = 'Unseen' where artist_id = ?", Number(artist.id));
    expect(await artistOf(other, 1)).toEqual(artist);
    await other.update(artist, { name: 'Seen' });
    expect((await artistOf(one, 1)).attributes.name).toBe('Seen');
  });

  test('what is cached while a write is still open does not outlive its commit', async () => {
    const { id, attributes } = await artistOf(one, 2);
    const write = await other.hold(
      'afterUpdate',
      'PATCH',
      `/artists/${id}`,
      resourceDocument(ref('artists', id), { name: 'Late' }),
    );
    expect((await one.get(`/artists/${id}`)).data.attributes).toEqual(attributes);
    await write.finish();
    expect((await one.get(`/artists/${id}`)).data.attributes.name).toBe('Late');
  });
});
