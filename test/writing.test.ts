import type { EventArgs, FlushEventArgs } from '@mikro-orm/core';
import { identifier, type Identifier, keysOf, pathOf, problemsOf, ref, resourceDocument } from './support/client.js';
import { musicStore } from './support/music-store.js';
import { useApp } from './support/start-app.js';

const events: string[] = [];
const subscriber = {
  afterCreate: ({ entity }: EventArgs<object>) => void events.push(`create ${entity.constructor.name}`),
  afterUpdate: ({ entity }: EventArgs<object>) => void events.push(`update ${entity.constructor.name}`),
  afterDelete: ({ entity }: EventArgs<object>) => void events.push(`delete ${entity.constructor.name}`),
  afterFlush({ uow }: FlushEventArgs) {
    if (
      uow
        .getIdentityMap()
        .values()
        .some((entity) => entity.name === 'explode')
    )
      throw new Error('select secret');
  },
};

const api = useApp(() => ({
  ...musicStore(),
  root: { limits: { includedRows: 50 } },
  orm: { subscribers: [subscriber] },
}));

const TRACK = { name: 'Song', composer: 'Someone', milliseconds: 1000, unitPrice: '0.90' };
const newTrack = async (linkage = {}) =>
  identifier(await api.create('tracks', TRACK, { mediaType: ref('media-types', 1), ...linkage }));
const post = (type: string, data: object) => api.send('POST', `/${type}`, { data: { type, ...data } });
const tracks = (...ids: number[]) => ids.map((id) => ref('tracks', id));
const linkUrl = (resource: Identifier, name: string) => `${pathOf(resource)}/relationships/${name}`;
const total = async (type: string) => (await api.get(`/${type}`)).meta.total;

describe('a create', () => {
  test('answers 201 with Location, the stored resource, and the include and fields asked for', async () => {
    const title = `Rós "live" 🎻 <b>\\ ? ?? \\? $1 '; --`;
    const document = resourceDocument({ type: 'albums' }, { title }, { artist: ref('artists', 1) });
    const { status, headers, body } = await api.send('POST', '/albums?include=artist&fields[artists]=', document);
    expect([status, headers.location]).toEqual([201, pathOf(body.data)]);
    expect(body.included).toMatchObject([{ ...ref('artists', 1), attributes: {} }]);
    expect(await api.get(body.links.self)).toEqual(body);
    expect(body.data.attributes.title).toBe(title);
  });

  test('applies defaults, which an update never does', async () => {
    const line = await api.create(
      'invoice-lines',
      { unitPrice: '0.99' },
      { invoice: ref('invoices', 1), track: ref('tracks', 1) },
    );
    expect(line.attributes.quantity).toBe(1);
    await api.update(line, { quantity: 4 });
    expect((await api.update(line, { unitPrice: '1.50' })).attributes).toEqual({ unitPrice: '1.50', quantity: 4 });
  });

  test('reports every bad field at once', async () => {
    const attributes = JSON.parse('{"name":"","milliseconds":"long","compser":"x","__proto__":{},"genre":"1"}');
    const answer = await post('tracks', { attributes, relationships: { constructor: { data: null } } });
    expect(problemsOf(answer)).toEqual([
      '422 invalid_value /data/attributes/name',
      '422 invalid_value /data/attributes/milliseconds',
      '422 missing_field /data/attributes',
      '422 missing_field /data/relationships',
      '422 unknown_field /data/attributes/compser',
      '422 unknown_field /data/attributes/__proto__',
      '422 unknown_field /data/attributes/genre',
      '422 unknown_field /data/relationships/constructor',
    ]);
    expect(answer.body.errors.map(({ meta }: any) => meta.field).slice(0, 4)).toEqual([
      'name',
      'milliseconds',
      'unitPrice',
      'mediaType',
    ]);
    expect(answer.body.errors[4].detail).toContain('Did you mean "composer"?');
  });

  test.each([
    ['[]', '400 invalid_document '],
    ['{"data":null}', '400 invalid_document /data'],
    ['{"data":{"attributes":{}}}', '400 invalid_document /data'],
    ['{"data":{"type":"playlists","attributes":[]}}', '400 invalid_document /data/attributes'],
    ['{"data":{"type":"genres"}}', '409 type_mismatch /data/type'],
    ['{"data":{"type":"playlists","id":"99"}}', '403 client_id_forbidden /data/id'],
    ['{"data":{"type":"playlists","attributes":{"name":"x"}},"included":[{}]}', '400 invalid_document /included'],
    [
      '{"data":{"type":"playlists","relationships":{"tracks":{"data":null}}}}',
      '400 invalid_document /data/relationships/tracks',
    ],
    ['{"data":{"type":"playlists","relationships":{"tracks":[]}}}', '400 invalid_document /data/relationships/tracks'],
    [
      '{"data":{"type":"playlists","relationships":{"tracks":{"data":[{"type":"tracks"}]}}}}',
      '400 invalid_document /data/relationships/tracks/data/0',
    ],
  ])('refuses %s', async (body, problem) => {
    expect(problemsOf(await api.send('POST', '/playlists', body))).toEqual([problem]);
  });

  test('ignores what clients echo', async () => {
    const { status, body } = await post('playlists', {
      id: null,
      lid: 'draft',
      links: { self: '/x' },
      meta: {},
      '@context': 'x',
      attributes: { name: 'Echo', '@note': 1, tracks: { links: { related: '/x' } } },
      relationships: { tracks: { data: [{ type: 'tracks', id: 2 }] } },
    });
    expect(status).toBe(201);
    await api.expecting(200, 'PATCH', pathOf(body.data), { data: body.data });
    expect(await api.ids(linkUrl(body.data, 'tracks'))).toEqual(['2']);
  });
});

describe('an update', () => {
  test('changes only what it names, and null only where that is allowed', async () => {
    const track = await newTrack({ genre: ref('genres', 2), album: ref('albums', 2) });
    const { attributes, relationships } = await api.update(track, { composer: null }, { album: null });
    expect(attributes).toEqual({ ...TRACK, composer: null, bytes: null });
    expect([relationships.genre.data, relationships.album.data]).toEqual([ref('genres', 2), null]);
    expect(
      problemsOf(await api.send('PATCH', pathOf(track), resourceDocument(track, { name: null }, { mediaType: null }))),
    ).toEqual(['422 invalid_value /data/attributes/name', '422 invalid_value /data/relationships/mediaType']);
  });

  test('needs the id of its URL', async () => {
    const patch = async (path: string, id?: string) =>
      problemsOf(await api.send('PATCH', path, { data: { type: 'genres', id } }));
    expect(await patch('/genres/1', '2')).toEqual(['409 id_mismatch /data/id']);
    expect(await patch('/genres/1')).toEqual(['400 invalid_document /data']);
    expect(await patch('/genres/999', '999')).toEqual(['404 resource_not_found']);
  });
});

describe('a delete', () => {
  test('removes link rows from either side, though the database has no cascade', async () => {
    const track = await newTrack({ playlists: [ref('playlists', 1)] });
    const playlist = await api.create('playlists', { name: 'Short' }, { tracks: [track, ref('tracks', 1)] });
    await api.expecting(204, 'DELETE', pathOf(track));
    expect(await api.ids(linkUrl(playlist, 'tracks'))).toEqual(['1']);
    await api.expecting(204, 'DELETE', pathOf(playlist));
    await api.expecting(404, 'DELETE', pathOf(playlist));
  });

  test('that breaks a foreign key is 409, shows no SQL and keeps the link rows', async () => {
    const track = await newTrack({ playlists: [ref('playlists', 1)] });
    await api.create('invoice-lines', { unitPrice: '0.99' }, { invoice: ref('invoices', 1), track });
    const answer = await api.send('DELETE', pathOf(track));
    expect(problemsOf(answer)).toEqual(['409 foreign_key_conflict']);
    expect(answer.text).not.toMatch(/delete from|track_id/i);
    expect(await api.ids(linkUrl(track, 'playlists'))).toEqual(['1']);
  });
});

describe('a relationship write', () => {
  test.each(['playlists', 'genres'])('adds, removes and replaces the tracks of %s', async (type) => {
    const parent = await api.create(type, { name: 'Mix' }, { tracks: tracks(1) });
    const steps: [string, number[], string[]][] = [
      ['POST', [1, 2, 2, 3], ['1', '2', '3']],
      ['DELETE', [2, 9, 99_999], ['1', '3']],
      ['PATCH', [3, 4], ['3', '4']],
      ['PATCH', [], []],
    ];
    for (const [method, sent, expected] of steps) {
      await api.expecting(204, method, linkUrl(parent, 'tracks'), { data: tracks(...sent) });
      expect(await api.ids(linkUrl(parent, 'tracks'))).toEqual(expected);
    }
  });

  test('reads only the members that it names', async () => {
    const member = await newTrack();
    const queries = await api.queriesOf(async () => {
      await api.expecting(204, 'POST', '/playlists/1/relationships/tracks', { data: [member] });
      await api.expecting(204, 'DELETE', '/playlists/1/relationships/tracks', { data: [member] });
    });
    const onPivot = queries.filter((query) => query.includes('playlist_track') && !query.startsWith('insert'));
    expect(onPivot).toHaveLength(3);
    for (const query of onPivot) expect(query).toMatch(/track_id. = \?/);
  });

  test('adds a member once when requests race', async () => {
    const playlist = await api.create('playlists', { name: 'Race' });
    const add = () => api.send('POST', linkUrl(playlist, 'tracks'), { data: tracks(5, 6) });
    const answers = await Promise.all(Array.from({ length: 6 }, add));
    expect(answers.map(({ status }) => status)).toEqual(Array(6).fill(204));
    expect(await api.ids(linkUrl(playlist, 'tracks'))).toEqual(['5', '6']);
  });

  test('refuses a wrong type, a missing resource, an orphan and too large a replacement', async () => {
    const artist = identifier(await api.create('artists', { name: 'A' }));
    const album = identifier(await api.create('albums', { title: 'T' }, { artist }));
    const send = async (method: string, url: string, data: unknown) =>
      problemsOf(await api.send(method, url, { data }));
    expect(await send('PATCH', linkUrl(album, 'artist'), ref('genres', 1))).toEqual(['409 type_mismatch /data/type']);
    expect(await send('POST', linkUrl(album, 'tracks'), tracks(1, 99_999))).toEqual(['404 related_not_found /data/1']);
    expect(await send('DELETE', linkUrl(artist, 'albums'), [album])).toEqual(['409 would_orphan']);
    expect(await send('PATCH', '/playlists/1/relationships/tracks', [])).toEqual(['400 limit_exceeded /data']);
    expect(keysOf((await api.get(`${pathOf(album)}?include=artist,tracks`)).included)).toEqual(keysOf([artist]));
  });

  test('cannot add to a to-one', async () => {
    const { status, headers } = await api.send('POST', '/albums/1/relationships/artist', { data: ref('artists', 1) });
    expect([status, headers.allow]).toEqual([405, 'GET, HEAD, PATCH']);
  });
});

describe('the transaction', () => {
  test("goes through the unit of work, so the ORM's subscribers run", async () => {
    const track = await newTrack();
    events.length = 0;
    const genre = await api.create('genres', { name: 'New' }, { tracks: [track] });
    await api.update(genre, { name: 'Newer' });
    await api.expecting(204, 'DELETE', pathOf(track));
    expect(events).toEqual(['create Genre', 'update Track', 'update Genre', 'delete Track']);
  });

  test('leaves nothing behind when a later step fails', async () => {
    const before = await total('playlists');
    const create = async (query: string, name: string, members: Identifier[]) =>
      problemsOf(
        await api.send(
          'POST',
          `/playlists${query}`,
          resourceDocument({ type: 'playlists' }, { name }, { tracks: members }),
        ),
      );
    expect(await create('', 'x', tracks(1, 99_999))).toEqual([
      '404 related_not_found /data/relationships/tracks/data/1',
    ]);
    expect(await create('?include=nope', 'x', [])).toEqual(['400 invalid_include include']);
    expect(await create('?include=tracks.playlists.tracks', 'x', tracks(7))).toEqual(['400 limit_exceeded include']);
    expect(await create('', 'explode', [])).toEqual(['500 internal_error']);
    expect(await total('playlists')).toBe(before);
  });

  test("hides a failure's message from the client, and logs it under the error's id", async () => {
    const { body, text } = await post('genres', { attributes: { name: 'explode' } });
    expect(text).not.toContain('secret');
    expect(api.logs.find((entry) => entry.includes(body.errors[0].id))).toContain('select secret');
  });
});
