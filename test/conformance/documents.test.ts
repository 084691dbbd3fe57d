import { validateDocument } from 'nest-japi/document';
import { ATOMIC, keysOf, MEDIA_TYPE, pathOf, problemsOf, ref, resourceDocument } from '../support/client.js';
import { musicStore, rows } from '../support/music-store.js';
import { useApp } from '../support/start-app.js';

const api = useApp(() => ({ ...musicStore(), root: { operations: true } }));

const READS = [
  '/albums?page[size]=3&page[number]=2',
  '/albums?filter[id]=999',
  '/albums/1?include=tracks.album.artist,artist.albums',
  '/albums?include=tracks.genre&includeSize[tracks]=1&includeFilter[tracks][bytes][null]=false',
  '/albums?include=tracks,artist.albums.tracks&includeSize[tracks]=1&includeSort[artist.albums.tracks]=-id',
  '/employees?page[size]=3&include=manager.reports,reports.reports',
  '/employees/1/manager?include=reports',
  '/employees/2/reports?include=manager.reports&withCount=customers',
  '/employees/2/relationships/reports?include=reports.manager.reports&page[size]=1',
  '/albums/1/relationships/artist?include=artist.albums',
  '/playlists/18/relationships/tracks?include=tracks',
  "/tracks?page[after]=&page[size]=2&filter[name][contains]=it's&include=album",
];

describe('a document', () => {
  test.each(READS)('has the structure and the full linkage that the specification asks for at %s', async (path) => {
    expect(validateDocument(await api.get(path))).toEqual([]);
  });

  test.each(READS)('is given again by its self link at %s', async (path) => {
    const document = await api.get(path);
    expect(await api.get(document.links.self)).toEqual(document);
  });

  test('has links that lead to what they stand for, also where a relationship is empty', async () => {
    const { data } = await api.get('/employees/1?include=manager,reports,customers');
    expect(pathOf((await api.get(data.links.self)).data)).toBe('/employees/1');
    expect(data.relationships.manager.data).toBeNull();
    for (const { links, data: linkage } of Object.values<any>(data.relationships)) {
      const related = (await api.get(links.related)).data;
      expect((await api.get(links.self)).data).toEqual(linkage);
      expect(related && keysOf(related)).toEqual(linkage && keysOf(linkage));
    }
  });

  test('keeps a related link when the relationship changes', async () => {
    const linked = await api.update(ref('tracks', 1), {}, { genre: ref('genres', 2) });
    const cleared = await api.update(ref('tracks', 1), {}, { genre: null });
    expect(cleared.relationships.genre).toEqual({ links: linked.relationships.genre.links, data: null });
  });

  test('includes nothing but what the paths reach', async () => {
    const { data, included } = await api.get('/albums/1?include=artist');
    expect(keysOf(included)).toEqual(keysOf([data.relationships.artist.data]));
    expect((await api.get('/albums/1?include=')).included).toEqual([]);
  });

  test('holds a collection of one or none as an array', async () => {
    expect([await api.ids('/albums?filter[id]=1'), await api.ids('/albums?filter[id]=999')]).toEqual([['1'], []]);
  });

  test('pages the linkage of a relationship URL by links that stay on that URL', async () => {
    const path = '/playlists/2/relationships/tracks';
    const members = (rows.playlist_track ?? []).filter((link) => link.playlist_id === 2);
    const { links } = await api.get(`${path}?sort=-id`);
    const descending = members.map((link) => ref('tracks', link.track_id ?? 0)).reverse();
    expect(links).toMatchObject({ related: '/playlists/2/tracks', prev: null, next: expect.stringContaining(path) });
    expect(await api.walk(links.first)).toEqual(descending);
    expect(await api.walk(links.last, 'prev')).toEqual(descending);
  });
});

describe('a request document', () => {
  test('may have members that the specification does not define', async () => {
    const artist = { data: { ...ref('artists', 1), future: 1 }, future: 1 };
    const data = { type: 'albums', future: 1, attributes: { title: 'T' }, relationships: { artist, '@note': 1 } };
    const created = await api.expecting(201, 'POST', '/albums', { data, future: 1 });
    expect(created.data.relationships.artist.data).toEqual(ref('artists', 1));
  });

  test('is read with names in their exact case', async () => {
    const patch = async (data: object) => problemsOf(await api.send('PATCH', '/genres/1', { data }));
    expect(await patch({ ...ref('genres', 1), attributes: { Name: 'x' } })).toEqual([
      '422 unknown_field /data/attributes/Name',
    ]);
    expect(await patch(ref('Genres', 1))).toEqual(['409 type_mismatch /data/type']);
  });

  test('negotiates nothing by its jsonapi member', async () => {
    const jsonapi = { ext: ['https://example.com/ext'], profile: ['https://example.com/profile'] };
    const { status, headers } = await api.send('PATCH', '/genres/1', { jsonapi, data: ref('genres', 1) });
    expect([status, headers['content-type']]).toEqual([200, MEDIA_TYPE]);
  });

  test('may give a new resource a lid, but not link by one', async () => {
    const employee = { type: 'employees', lid: 'me' };
    const names = { firstName: 'A', lastName: 'B' };
    await api.expecting(201, 'POST', '/employees', resourceDocument(employee, names));
    const answer = await api.send('POST', '/employees', resourceDocument(employee, names, { manager: employee }));
    expect(problemsOf(answer)).toEqual(['400 invalid_document /data/relationships/manager/data']);
    expect(answer.body.errors[0].detail).toContain('atomic operations');
  });

  test('that links to a missing resource is 404, and changes nothing', async () => {
    const before = await api.get('/albums/1');
    const body = resourceDocument(ref('albums', 1), { title: 'Lost' }, { tracks: [ref('tracks', 99_999)] });
    await api.expecting(404, 'PATCH', '/albums/1', body);
    expect(await api.get('/albums/1')).toEqual(before);
  });

  test('sets and clears a to-one at its relationship URL', async () => {
    for (const data of [ref('genres', 3), null]) {
      await api.expecting(204, 'PATCH', '/tracks/2/relationships/genre', { data });
      expect((await api.get('/tracks/2/relationships/genre')).data).toEqual(data);
    }
  });
});

describe('an error', () => {
  const operations = (...list: object[]) => ({ 'atomic:operations': list });
  const album = { type: 'albums', attributes: { title: 'T' } };

  test.each([
    ['/albums', { data: { type: 'albums' } }],
    ['/albums', { data: album }],
    ['/albums', { data: { ...album, attributes: { 'a/b~': 1, title: 5 }, relationships: { artist: { data: null } } } }],
    ['/albums', { data: { ...album, relationships: { artist: { data: { id: '1' } } } } }],
    ['/albums', { meta: {} }],
    ['/playlists/1/relationships/tracks', { data: [ref('tracks', 1), ref('albums', 1)] }],
    ['/operations', operations({ op: 'add', data: album })],
    ['/operations', operations({ op: 'add', href: '/albums' })],
    ['/operations', operations({ op: 'update', ref: ref('albums', 1) })],
    ['/operations', operations({ op: 'update', ref: ref('albums', 1), data: { attributes: {} } })],
  ])('has a status, and points at a value that was sent to %s (%#)', async (path, sent) => {
    const { status, body } = await api.send('POST', path, sent, { 'content-type': ATOMIC });
    expect(validateDocument(body)).toEqual([]);
    for (const error of body.errors) {
      const steps: string[] = error.source.pointer.split('/').slice(1);
      const value = steps.reduce((at: any, step) => at?.[step.replaceAll('~1', '/').replaceAll('~0', '~')], sent);
      expect([error.status, value !== undefined]).toEqual([String(status), true]);
    }
  });

  test('is 404 for a resource that does not exist', async () => {
    expect(problemsOf(await api.send('GET', '/albums/999'))).toEqual(['404 resource_not_found']);
  });

  test('keeps its title from one occurrence to the next', async () => {
    const [one] = (await api.expecting(400, 'GET', '/albums?sort=one')).errors;
    const [other] = (await api.expecting(400, 'GET', '/tracks?sort=other')).errors;
    expect(other.title).toBe(one.title);
    expect(other.detail).not.toBe(one.detail);
  });
});
