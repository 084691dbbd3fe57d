import provider from 'ra-jsonapi-client';
import { idsOf } from '../support/client.js';
import { musicStore } from '../support/music-store.js';
import { useApp } from '../support/start-app.js';
import { BARE_TRACK, changesOf, LINKED_TRACK, storedRow, trackIds } from './support.js';

const api = useApp(() =>
  musicStore({ TrackSchema: { filters: { q: (text: string) => ({ name: { $contains: text } }) } } }),
);
let send: (action: string, resource: string, params: object) => Promise<any>;

beforeAll(async () => {
  // The provider looks for a token there on every request.
  Object.defineProperty(globalThis, 'localStorage', { value: { getItem: () => null }, configurable: true });
  send = provider.default(await api.app.getUrl());
});

const FIRST_PAGE = { pagination: { page: 1, perPage: 100 }, sort: { field: 'id', order: 'ASC' } };

test('lists, sorts and pages', async () => {
  const params = { pagination: { page: 2, perPage: 3 }, sort: { field: 'id', order: 'DESC' } };
  const { data, total } = await send('GET_LIST', 'tracks', params);
  expect([idsOf(data), total]).toEqual([['172', '171', '170'], 175]);
});

test('filters by its search box, lists and operators', async () => {
  const filter = { q: 'river', mediaType: [1, 2, 3], milliseconds: { gte: 200_000 } };
  const { data } = await send('GET_LIST', 'tracks', { ...FIRST_PAGE, filter });
  expect(idsOf(data)).toEqual(
    trackIds(
      (track) =>
        String(track.name).includes('river') &&
        Number(track.media_type_id) < 4 &&
        Number(track.milliseconds) >= 200_000,
    ),
  );
  expect(data.length).toBeGreaterThan(1);
});

test('gets more records by id than a page holds', async () => {
  const ids = trackIds((track) => Number(track.track_id) % 4 === 0);
  expect(idsOf((await send('GET_MANY', 'tracks', { ids })).data)).toEqual(ids);
});

test('gets the records that refer to another', async () => {
  const { data, total } = await send('GET_MANY_REFERENCE', 'tracks', { ...FIRST_PAGE, target: 'album', id: 1 });
  const ids = trackIds((track) => track.album_id === 1);
  expect([idsOf(data), total]).toEqual([ids, ids.length]);
});

test.each([
  ['tracks', LINKED_TRACK, 'name', `track ${LINKED_TRACK} name=Edited`],
  ['tracks', BARE_TRACK, 'name', `track ${BARE_TRACK} name=Edited`],
  ['playlists', '1', 'name', 'playlist 1 name=Edited'],
  ['invoices', '1', 'billingCountry', 'invoice 1 billing_country=Edited'],
])('saves %s/%s as it fetched it, and changes only the edit', async (resource, id, field, change) => {
  const { data } = await send('GET_ONE', resource, { id });
  const save = async () => {
    const saved = await send('UPDATE', resource, { id: Number(id), data: { ...data, [field]: 'Edited' } });
    expect(saved.data).toEqual({ ...data, [field]: 'Edited' });
  };
  expect(await changesOf(api, save)).toEqual([change]);
});

test('creates and deletes', async () => {
  expect(await changesOf(api, () => send('CREATE', 'playlists', { data: { name: 'Forró' } }))).toEqual([
    '+playlist 19',
  ]);
  expect(await storedRow(api, 'playlist 19')).toMatchObject({ name: 'Forró' });
  expect(await changesOf(api, () => send('DELETE', 'playlists', { id: 19 }))).toEqual(['-playlist 19']);
});

test('is refused a relationship among the attributes, which would otherwise be dropped', async () => {
  await expect(send('UPDATE', 'albums', { id: 1, data: { artist: '2' } })).rejects.toMatchObject({ status: 422 });
});
