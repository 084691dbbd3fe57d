import Kitsu from 'kitsu';
import { idsOf, ref } from '../support/client.js';
import { musicStore } from '../support/music-store.js';
import { useApp } from '../support/start-app.js';
import { BARE_TRACK, changesOf, LINKED_TRACK, NEW_TRACK, storedRow, trackIds } from './support.js';

const api = useApp(musicStore);
let kitsu: Kitsu;

beforeAll(async () => {
  kitsu = new Kitsu({ baseURL: await api.app.getUrl(), camelCaseTypes: false, resourceCase: 'none', pluralize: false });
});

test('lists, sorts and pages', async () => {
  const { data, meta } = await kitsu.get('tracks', { params: { sort: '-id', page: { number: 2, size: 3 } } });
  expect([idsOf(data), meta.total]).toEqual([['172', '171', '170'], 175]);
});

test('filters by lists, operators and paths', async () => {
  const filter = { mediaType: [1, 2], milliseconds: { gte: 500_000 }, 'album.id': { null: false } };
  const { data } = await kitsu.get('tracks', { params: { filter } });
  expect(idsOf(data)).toEqual(
    trackIds((track) => Number(track.media_type_id) < 3 && Number(track.milliseconds) >= 500_000 && !!track.album_id),
  );
  expect(data.length).toBeGreaterThan(1);
});

test('includes, and follows a related URL', async () => {
  const params = { include: 'album.artist,mediaType', fields: { artists: 'name' } };
  const { data } = await kitsu.get(`tracks/${LINKED_TRACK}`, { params });
  const { artist } = data.album.data;
  expect(artist.data.name).toBe((await storedRow(api, `artist ${artist.data.id}`))?.name);
  expect((await kitsu.get(`tracks/${LINKED_TRACK}/mediaType`)).data.name).toBe(data.mediaType.data.name);
});

test.each<[string, string, object]>([
  ['as it comes', LINKED_TRACK, {}],
  ['with its includes', LINKED_TRACK, { include: 'album.artist,playlists' }],
  ['with a count', LINKED_TRACK, { withCount: 'playlists' }],
  ['with nulls', BARE_TRACK, {}],
])('saves a track that it fetched %s, and changes only the edit', async (name, id, params) => {
  const { data } = await kitsu.get(`tracks/${id}`, { params });
  expect(await changesOf(api, () => kitsu.patch('tracks', { ...data, name }))).toEqual([`track ${id} name=${name}`]);
});

test('saves a date and a decimal as they were', async () => {
  const { data } = await kitsu.get('invoices/1');
  const save = () => kitsu.patch('invoices', { ...data, billingCountry: 'Perú' });
  expect(await changesOf(api, save)).toEqual(['invoice 1 billing_country=Perú']);
});

test('creates with links, adds and removes members, and deletes', async () => {
  const links = { mediaType: { data: ref('media-types', 2) }, playlists: { data: [ref('playlists', 18)] } };
  expect(await changesOf(api, () => kitsu.post('tracks', { ...NEW_TRACK, ...links }))).toEqual([
    '+playlist_track 18,176',
    '+track 176',
  ]);
  expect(await storedRow(api, 'track 176')).toMatchObject({ name: NEW_TRACK.name, media_type_id: 2 });

  const members = 'playlists/18/relationships/tracks';
  expect(await changesOf(api, () => kitsu.post(members, [{ id: '1' }]))).toEqual(['+playlist_track 18,1']);
  expect(await changesOf(api, () => kitsu.delete(members, [1]))).toEqual(['-playlist_track 18,1']);
  expect(await changesOf(api, () => kitsu.delete('tracks', 176))).toEqual(['-playlist_track 18,176', '-track 176']);
});

test('reads the errors of a refused write', async () => {
  await expect(kitsu.post('media-types', { name: '' })).rejects.toMatchObject({
    errors: [{ code: 'invalid_value', source: { pointer: '/data/attributes/name' } }],
  });
});
