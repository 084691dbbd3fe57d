import { EntitySchema } from '@mikro-orm/core';
import { Attribute, BaseSchema, type PolicyContext, Schema } from 'nest-japi';
import { z } from 'zod';
import { type Identifier, identifier, pathOf, problemsOf, ref, resourceDocument } from './support/client.js';
import { musicStore } from './support/music-store.js';
import { PLATFORMS, useApp } from './support/start-app.js';

const STALE = ['412 precondition_failed If-Match'];

class TrackPolicy {
  hiddenFields({ request }: PolicyContext) {
    return request.headers['x-guest'] ? ['bytes'] : [];
  }

  scope({ request }: PolicyContext) {
    return request.headers['x-guest'] ? { id: { $lt: 100 } } : undefined;
  }
}

describe.each(PLATFORMS)('on %s', (platform) => {
  const api = useApp(() => ({ ...musicStore({ TrackSchema: { policy: TrackPolicy } }), platform }));
  const tagOf = async (path: string, headers = {}): Promise<string> =>
    (await api.send('GET', path, undefined, headers)).headers.etag;
  const patch = (resource: Identifier, attributes: object, tag: string, headers = {}) =>
    api.send('PATCH', pathOf(resource), resourceDocument(resource, attributes), { 'if-match': tag, ...headers });
  const newPlaylist = async () =>
    identifier(await api.create('playlists', { name: 'New' }, { tracks: [ref('tracks', 1)] }));

  describe('If-None-Match', () => {
    test.each([
      '/albums',
      '/albums/1',
      '/albums/1?include=tracks',
      '/albums/1/artist',
      '/albums/1/relationships/tracks',
    ])('%s has a strong ETag, and is 304 to it', async (path) => {
      const { headers: whole } = await api.send('GET', path);
      const { etag } = whole;
      expect(etag).toMatch(/^"[\x21\x23-\x7e]+"$/);
      for (const method of ['GET', 'HEAD']) {
        const { status, headers, text } = await api.send(method, path, undefined, { 'if-none-match': etag });
        expect([status, headers.etag, headers.vary, text]).toEqual([304, etag, 'Accept', '']);
        expect([undefined, whole['content-length']]).toContain(headers['content-length']);
      }
    });

    test('a list, a weak form and * match, and other tags do not', async () => {
      const etag = await tagOf('/albums/1');
      const statusWith = async (tags: string, path = '/albums/1') =>
        (await api.send('GET', path, undefined, { 'if-none-match': tags })).status;
      for (const tags of [`"a", ${etag}, "b"`, `W/${etag}`, '*']) expect(await statusWith(tags)).toBe(304);
      for (const tags of ['"a"', '', etag.slice(1, -1), await tagOf('/albums/2')])
        expect(await statusWith(tags)).toBe(200);
      expect(await statusWith('*', '/albums/999')).toBe(404);
    });

    test('the tag changes with anything in the document, and with nothing else', async () => {
      const paths = ['/albums/2?include=artist', '/albums/2/artist', '/artists', '/albums/2'];
      const before = await Promise.all(paths.map((path) => tagOf(path)));
      await api.update((await api.get('/albums/2/artist')).data, { name: 'Renamed' });
      const answers = await Promise.all(
        paths.map((path, index) => api.send('GET', path, undefined, { 'if-none-match': before[index] })),
      );
      expect(answers.map(({ status }) => status)).toEqual([200, 200, 200, 304]);
    });
  });

  describe('If-Match', () => {
    test('the tag of a create, a read or an update allows the next write, once', async () => {
      const created = await api.send('POST', '/genres', resourceDocument({ type: 'genres' }, { name: 'A' }));
      const genre = identifier(created.body.data);
      const updated = await patch(genre, { name: 'B' }, created.headers.etag);
      expect(updated.status).toBe(200);
      expect(problemsOf(await patch(genre, { name: 'X' }, created.headers.etag))).toEqual(STALE);
      expect((await patch(genre, { name: 'C' }, updated.headers.etag)).status).toBe(200);

      const remove = (tag: string) => api.send('DELETE', pathOf(genre), undefined, { 'if-match': tag });
      expect(problemsOf(await remove(updated.headers.etag))).toEqual(STALE);
      const read = await api.send('GET', pathOf(genre));
      expect(read.body.data.attributes.name).toBe('C');
      expect((await remove(read.headers.etag)).status).toBe(204);
      expect([(await remove(read.headers.etag)).status, (await remove('*')).status]).toEqual([404, 404]);
    });

    test.each([
      '',
      '?include=album.artist,playlists',
      '?fields[tracks]=name',
      '?withCount=playlists',
      '?include=playlists&includeSize[playlists]=1',
      '?include=playlists&includeSort[playlists]=-name',
      '?include=playlists&includeFilter[playlists][id]=1',
      '?include=album.tracks.playlists',
      '?include=playlists&fields[tracks]=name',
    ])('takes the tag of /tracks/2%s', async (search) => {
      const [track, etag] = [ref('tracks', 2), await tagOf(`/tracks/2${search}`)];
      expect((await patch(track, { name: `Read with ${search}` }, etag)).status).toBe(200);
      expect(problemsOf(await patch(track, { name: 'Late' }, etag))).toEqual(STALE);
    });

    test('a list and * match; weak, malformed and foreign tags do not', async () => {
      const [genre, twin] = [ref('genres', 1), ref('genres', 2)];
      for (const each of [genre, twin]) await api.update(each, { name: 'Twin' });
      const etag = await tagOf('/genres/1');
      const foreign = await Promise.all(['/genres/2', '/genres', '/tracks/1'].map((path) => tagOf(path)));
      for (const tag of [`W/${etag}`, etag.slice(1, -1), '', '""', '"*"', `"${'f'.repeat(999)}.x"`, ...foreign])
        expect([tag, problemsOf(await patch(genre, { name: 'No' }, tag))]).toEqual([tag, STALE]);
      for (const tag of [`${foreign.join(', ')}, ${etag}`, '*'])
        expect((await patch(genre, { name: 'Twin' }, tag)).status).toBe(200);
    });

    test('a change by plain SQL or to a to-one makes a tag stale, and one to an included resource does not', async () => {
      const album = ref('albums', 3);
      const after = async (change: () => Promise<unknown>) => {
        const etag = await tagOf('/albums/3?include=artist');
        await change();
        return (await patch(album, {}, etag)).status;
      };
      const artist = identifier(await api.create('artists', { name: 'New' }));
      const sql = "update album set title = 'Direct' where album_id = 3";
      expect(await after(() => api.orm.em.getConnection().execute(sql))).toBe(412);
      expect(await after(() => api.update(album, {}, { artist }))).toBe(412);
      expect(await after(() => api.update(artist, { name: 'Newer' }))).toBe(200);
    });

    test('a tag covers the fields that its document showed', async () => {
      const playlist = await newPlaylist();
      const path = pathOf(playlist);
      const [plain, withMembers] = [await tagOf(path), await tagOf(`${path}?include=tracks`)];
      await api.expecting(204, 'POST', '/tracks/3/relationships/playlists', { data: [playlist] });
      expect(problemsOf(await patch(playlist, {}, withMembers))).toEqual(STALE);
      expect((await patch(playlist, {}, plain)).status).toBe(200);

      const sparse = await tagOf('/tracks/4?fields[tracks]=name');
      await api.update(ref('tracks', 4), { composer: 'Another' });
      expect((await patch(ref('tracks', 4), {}, sparse)).status).toBe(200);
    });

    test.each([
      ['PATCH', 2, ['2']],
      ['POST', 2, ['1', '2']],
      ['DELETE', 1, []],
    ])("%s on a relationship takes its resource's tag", async (method, id, members) => {
      const path = pathOf(await newPlaylist());
      const etag = await tagOf(`${path}?include=tracks`);
      const write = (track: number) =>
        api.send(method, `${path}/relationships/tracks`, { data: [ref('tracks', track)] }, { 'if-match': etag });
      expect((await write(id)).status).toBe(204);
      expect(problemsOf(await write(3))).toEqual(STALE);
      expect(await api.ids(`${path}/tracks`)).toEqual(members);
    });

    test('a tag does not change with fields and members that the caller cannot see', async () => {
      const guest = { 'x-guest': 'yes' };
      const [track, playlist] = [ref('tracks', 5), await newPlaylist()];
      const tags = () => Promise.all([tagOf('/tracks/5', guest), tagOf(`${pathOf(playlist)}?include=tracks`, guest)]);
      const before = await tags();
      await api.update(track, { bytes: 1 });
      await api.update(playlist, {}, { tracks: [ref('tracks', 1), ref('tracks', 100)] });
      expect(await tags()).toEqual(before);
      expect((await patch(track, {}, before[0], guest)).status).toBe(200);
      expect((await patch(playlist, {}, before[1], guest)).status).toBe(200);
    });

    test("another caller's tag cannot test a hidden value", async () => {
      const etag = await tagOf('/tracks/6');
      expect(problemsOf(await patch(ref('tracks', 6), {}, etag, { 'x-guest': 'yes' }))).toEqual(STALE);
    });
  });
});

describe('values that the database or the app reshapes', () => {
  let reads = 0;

  class Reading {
    id!: number;
    takenAt!: Date;
    amount!: string;
    serial!: bigint;
    extra!: object;
    get age() {
      return ++reads;
    }
  }

  @Schema({ jsonapiType: 'readings', entity: Reading })
  class ReadingSchema extends BaseSchema<Reading> {
    @Attribute({ validate: z.date() }) takenAt!: Date;
    @Attribute({ validate: z.string() }) amount!: string;
    @Attribute({ validate: z.bigint() }) serial!: bigint;
    @Attribute({ validate: z.record(z.string(), z.number()) }) extra!: object;
    @Attribute({}) age!: number;
  }

  const properties = {
    id: { type: 'integer', primary: true },
    takenAt: { type: 'datetime' },
    amount: { type: 'decimal', precision: 8, scale: 2 },
    serial: { type: 'bigint' },
    extra: { type: 'json' },
  } as const;
  const api = useApp(() => ({
    entities: [new EntitySchema<Omit<Reading, 'age'>>({ class: Reading, properties })],
    features: [ReadingSchema],
    root: { naming: 'kebab' },
  }));

  test("a write's tag stays current, although a getter gives another value each time", async () => {
    const attributes = {
      'taken-at': '2020-01-02T03:04:05.678+01:00',
      amount: '1.5',
      serial: '9007199254740993',
      extra: { zz: 1, a: 2 },
    };
    const created = await api.send('POST', '/readings', resourceDocument({ type: 'readings' }, attributes));
    const { etag, location } = created.headers;
    await api.expecting(200, 'GET', location, undefined, { 'if-none-match': etag });
    const change = resourceDocument(identifier(created.body.data), { extra: { zz: 2, a: 2 } });
    expect((await api.send('PATCH', location, change, { 'if-match': etag })).status).toBe(200);
    expect(problemsOf(await api.send('PATCH', location, change, { 'if-match': etag }))).toEqual(STALE);
  });
});
