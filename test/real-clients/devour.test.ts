import JsonApi from 'devour-client';
import { Attribute, BaseSchema, Relation, Schema } from 'nest-japi';
import { z } from 'zod';
import { Genre, Playlist, Track } from '../fixtures/music-store/entities.js';
import { idsOf } from '../support/client.js';
import { musicStore } from '../support/music-store.js';
import { type TestApp, useApp } from '../support/start-app.js';
import { BARE_TRACK, changesOf, LINKED_TRACK, NEW_TRACK, storedRow, trackIds, tracks } from './support.js';

const hasOne = (type: string) => ({ jsonApi: 'hasOne', type });
const hasMany = (type: string) => ({ jsonApi: 'hasMany', type });

async function connect(api: TestApp, options: { readOnly?: string[] }) {
  const devour = new JsonApi({ apiUrl: await api.app.getUrl(), pluralize: false, logger: false });
  const links = { album: hasOne('albums'), genre: hasOne('genres'), mediaType: hasOne('media-types') };
  const attributes = { name: '', composer: '', milliseconds: 0, bytes: 0, unitPrice: '' };
  devour.define('tracks', { ...attributes, ...links, playlists: hasMany('playlists') }, options);
  devour.define('albums', { title: '', artist: hasOne('artists'), tracks: hasMany('tracks') }, options);
  devour.define('artists', { name: '' });
  for (const type of ['playlists', 'genres']) devour.define(type, { name: '', tracks: hasMany('tracks') }, options);
  return devour;
}

describe('with its to-many relationships read-only', () => {
  const api = useApp(musicStore);
  let devour: any;
  beforeAll(async () => {
    devour = await connect(api, { readOnly: ['playlists', 'tracks'] });
  });

  test('lists, sorts and pages', async () => {
    const { data, meta } = await devour.findAll('tracks', { sort: '-id', page: { number: 2, size: 3 } });
    expect([idsOf(data), meta.total]).toEqual([['172', '171', '170'], 175]);
  });

  test('filters by lists and operators', async () => {
    const { data } = await devour.findAll('tracks', { filter: { mediaType: [1, 2], milliseconds: { gte: 500_000 } } });
    expect(idsOf(data)).toEqual(
      trackIds((track) => Number(track.media_type_id) < 3 && Number(track.milliseconds) >= 500_000),
    );
    expect(data.length).toBeGreaterThan(1);
  });

  test('includes', async () => {
    const { data } = await devour.find('albums', 1, { include: ['artist', 'tracks'] });
    expect(data.artist.name).toBe((await storedRow(api, `artist ${data.artist.id}`))?.name);
    expect(data.tracks.map(({ name }: any) => name)).toEqual(
      tracks.filter((track) => track.album_id === 1).map(({ name }) => name),
    );
  });

  test.each([
    ['as it comes', LINKED_TRACK, {}],
    ['with its includes', LINKED_TRACK, { include: 'album.artist,playlists' }],
    ['with nulls', BARE_TRACK, {}],
  ])('saves a track that it fetched %s, and changes only the edit', async (name, id, params) => {
    const { data } = await devour.find('tracks', id, params);
    const save = () => devour.update('tracks', { ...data, name });
    expect(await changesOf(api, save)).toEqual([`track ${id} name=${name}`]);
  });

  test('creates with numeric ids, adds and removes members, and deletes', async () => {
    const create = () => devour.create('tracks', { ...NEW_TRACK, mediaType: { id: 2 } });
    expect(await changesOf(api, create)).toEqual(['+track 176']);
    expect(await storedRow(api, 'track 176')).toMatchObject({ name: NEW_TRACK.name, media_type_id: 2 });

    const members = () => devour.one('playlists', 18).relationships('tracks');
    expect(await changesOf(api, () => members().post([{ id: 1 }, { id: 176 }]))).toEqual([
      '+playlist_track 18,1',
      '+playlist_track 18,176',
    ]);
    const remove = () => members().destroy([{ type: 'tracks', id: 1 }]);
    expect(await changesOf(api, remove)).toEqual(['-playlist_track 18,1']);
    expect(await changesOf(api, () => devour.destroy('tracks', 176))).toEqual(['-playlist_track 18,176', '-track 176']);
  });

  test('reads the errors of a refused write by field', async () => {
    await expect(devour.create('genres', { name: '' })).rejects.toMatchObject({ name: { title: 'Invalid value' } });
  });
});

@Schema({ jsonapiType: 'tracks', entity: Track })
class Song extends BaseSchema<Track> {
  @Attribute({ readOnly: true }) name!: string;
  @Relation({ schema: () => Mix, many: true }) playlists!: Mix[];
}

@Schema({ jsonapiType: 'playlists', entity: Playlist })
class Mix extends BaseSchema<Playlist> {
  @Attribute({ validate: z.string() }) name!: string;
  @Relation({ schema: () => Song, many: true, linkage: 'always' }) tracks!: Song[];
}

@Schema({ jsonapiType: 'genres', entity: Genre })
class Style extends BaseSchema<Genre> {
  @Attribute({ validate: z.string() }) name!: string;
  @Relation({ schema: () => Song, many: true, replaceable: false }) tracks!: Song[];
}

describe('when it writes its to-many relationships back', () => {
  const api = useApp(() => ({ ...musicStore(), features: [Song, Mix, Style] }));
  let devour: any;
  beforeAll(async () => {
    devour = await connect(api, {});
  });

  test("linkage: 'always' keeps the members, also more than a page of them", async () => {
    const { data } = await devour.find('playlists', 1);
    const save = () => devour.update('playlists', { ...data, name: 'All' });
    expect([data.tracks.length, await changesOf(api, save)]).toEqual([175, ['playlist 1 name=All']]);
  });

  test('replaceable: false refuses the whole update', async () => {
    const { data } = await devour.find('genres', tracks.find((track) => track.genre_id)?.genre_id);
    const save = () =>
      expect(devour.update('genres', { ...data, name: 'Lost' })).rejects.toMatchObject({
        data: { title: 'Replacement not allowed' },
      });
    expect(await changesOf(api, save)).toEqual([]);
  });

  test('without either it sends an empty list, as the manual warns', async () => {
    const { data } = await devour.find('tracks', LINKED_TRACK);
    expect(await changesOf(api, () => devour.update('tracks', data))).toContain(`-playlist_track 1,${LINKED_TRACK}`);
  });
});
