import { idsOf, keysOf, problemsOf, ref } from './support/client.js';
import { musicStore, rows } from './support/music-store.js';
import { useApp } from './support/start-app.js';
import { QUERIES_FOR_A_PAGE } from './support/test-database.js';

const api = useApp(musicStore);
const { album: albums = [], track: tracks = [], playlist_track: playlistTracks = [] } = rows;
const trackIds = (keeps: (track: any) => boolean) => tracks.filter(keeps).map((track) => String(track.track_id));

describe('a document', () => {
  test('holds the resource with its links and to-one linkage', async () => {
    const artist = String(albums[0]?.artist_id);
    expect(await api.get('/albums/1')).toEqual({
      jsonapi: { version: '1.1' },
      links: { self: '/albums/1' },
      data: {
        type: 'albums',
        id: '1',
        attributes: { title: albums[0]?.title },
        relationships: {
          artist: {
            links: { self: '/albums/1/relationships/artist', related: '/albums/1/artist' },
            data: ref('artists', artist),
          },
          tracks: { links: { self: '/albums/1/relationships/tracks', related: '/albums/1/tracks' } },
        },
        links: { self: '/albums/1' },
      },
    });
  });

  test('gives decimals at their scale, dates in UTC and renamed fields by their new names', async () => {
    const { data } = await api.get('/tracks?page[size]=100');
    expect(data.map(({ attributes }: any) => attributes.unitPrice)).toEqual(
      tracks.slice(0, 100).map((track) => track.unit_price),
    );
    const employee = rows.employee?.find((each) => each.hire_date && each.title);
    const { attributes } = (await api.get(`/employees/${employee?.employee_id}`)).data;
    expect(attributes).toEqual({
      firstName: employee?.first_name,
      lastName: employee?.last_name,
      jobTitle: employee?.title,
      hireDate: employee?.hire_date,
    });
  });

  test.each(['999', 'abc', '1.5', '01', '+1', '1e0', '99999999999999999999', '%00', '1%20or%201=1'])(
    'is 404 for the id %s',
    async (id) => {
      expect(problemsOf(await api.send('GET', `/tracks/${id}`))).toEqual(['404 resource_not_found']);
    },
  );

  test('never takes a link from the Host header or an absolute request target', async () => {
    const { text } = await api.send('GET', 'http://other.example/albums?page[size]=1', undefined, {
      host: 'other.example',
    });
    expect(JSON.parse(text).links.self).toBe('/albums?page%5Bsize%5D=1');
    expect(text).not.toContain('other.example');
  });
});

describe('related and relationship URLs', () => {
  test('answer a to-one with the resource, its identifier or null', async () => {
    expect((await api.get('/employees/4/manager')).data).toEqual((await api.get('/employees/2')).data);
    expect(await api.get('/employees/4/relationships/manager')).toMatchObject({
      data: ref('employees', 2),
      links: { self: '/employees/4/relationships/manager', related: '/employees/4/manager' },
    });
    expect((await api.get('/employees/1/manager')).data).toBeNull();
    expect((await api.get('/employees/1/relationships/manager')).data).toBeNull();
  });

  test('are collections for a to-many', async () => {
    const members = playlistTracks.filter((link) => link.playlist_id === 2).map((link) => link.track_id);
    const expected = trackIds((track) => members.includes(track.track_id) && track.milliseconds > 200_000).reverse();
    for (const path of ['tracks', 'relationships/tracks']) {
      const found = await api.walk(`/playlists/2/${path}?filter[milliseconds][gt]=200000&sort=-id&page[size]=7`);
      expect(idsOf(found)).toEqual(expected);
    }
  });

  test('start include paths at the parent on a relationship URL', async () => {
    const { data, included } = await api.get('/albums/1/relationships/tracks?include=tracks.album');
    expect(data).toEqual(trackIds((track) => track.album_id === 1).map((id) => ref('tracks', id)));
    expect(keysOf(included)).toEqual(keysOf([...data, ref('albums', 1)]));
    expect(problemsOf(await api.send('GET', '/albums/1/relationships/tracks?include=artist'))).toEqual([
      '400 invalid_include include',
    ]);
  });

  test('are 404 for a missing parent or relationship', async () => {
    expect(problemsOf(await api.send('GET', '/albums/999/tracks'))).toEqual(['404 resource_not_found']);
    expect(problemsOf(await api.send('GET', '/albums/1/relationships/constructor'))).toEqual([
      '404 relationship_not_found',
    ]);
    expect((await api.send('GET', '/albums/1/track')).body.errors[0].detail).toContain('Did you mean "tracks"?');
  });
});

describe('include and fields', () => {
  test('hold each resource once, linked at every hop', async () => {
    const track = tracks.find((each) => each.album_id === 2);
    const { data, included } = await api.get(`/tracks/${track?.track_id}?include=album.tracks.playlists`);
    const siblings = trackIds((each) => each.album_id === 2);
    expect(idsOf(included.filter(({ type }: any) => type === 'tracks'))).toEqual(
      siblings.filter((id) => id !== data.id),
    );
    const playlists = playlistTracks
      .filter((link) => link.track_id === track?.track_id)
      .map((link) => String(link.playlist_id));
    expect(idsOf(data.relationships.playlists.data)).toEqual(playlists);
  });

  test('give an empty included when nothing is reached, and none when nothing is asked', async () => {
    expect(await api.get('/playlists/18?include=tracks')).toMatchObject({
      included: [],
      data: { relationships: { tracks: { data: [] } } },
    });
    expect(await api.get('/playlists/18')).not.toHaveProperty('included');
  });

  test('send only the fields asked for, and still follow the include', async () => {
    const { data, included } = await api.get('/albums/1?include=artist&fields[albums]=title,id&fields[artists]=');
    expect(data).not.toHaveProperty('relationships');
    expect(included).toEqual([
      { ...ref('artists', albums[0]?.artist_id ?? 0), attributes: {}, links: expect.anything() },
    ]);
  });

  test.each([
    ['include=albun', '400 invalid_include include', 'Did you mean "album"?'],
    ['include=__proto__', '400 invalid_include include', 'has no relationship'],
    ['fields[track]=name', '400 invalid_fields fields[track]', 'Did you mean "tracks"?'],
    ['fields[__proto__]=name', '400 invalid_fields fields[__proto__]', 'There is no type'],
    ['fields[employees]=birthDate', '400 invalid_fields fields[employees]', 'has no field'],
    ['inclde=album', '400 unknown_parameter inclde', 'Did you mean "include"?'],
    ['sort=name', '400 invalid_parameter sort', 'collections only'],
    ['include=%E9', '400 invalid_parameter include', 'UTF-8'],
  ])('refuse %s', async (query, problem, detail) => {
    const answer = await api.send('GET', `/tracks/1?${query}`);
    expect(problemsOf(answer)).toEqual([problem]);
    expect(answer.body.errors[0].detail).toContain(detail);
  });
});

describe('the queries', () => {
  const queriesFor = (path: string) => api.queriesOf(() => api.get(path));

  test('are one for a resource, with its linkage', async () => {
    expect(await queriesFor('/tracks/1')).toEqual([expect.not.stringContaining('join')]);
  });

  test('are one per include edge, for 5 rows and for 100', async () => {
    for (const size of [5, 100]) {
      const queries = await queriesFor(`/tracks?include=album.artist,album.tracks,genre,playlists&page[size]=${size}`);
      expect(queries).toHaveLength(QUERIES_FOR_A_PAGE + 5);
    }
  });

  test('skip the count when the page tells the total', async () => {
    expect(await queriesFor('/media-types')).toHaveLength(1);
    expect((await api.get('/media-types')).meta.total).toBe(5);
  });

  test('select only the columns that are sent', async () => {
    const [query] = await queriesFor('/tracks/1?fields[tracks]=name');
    expect(query).toContain('name');
    expect(query).not.toMatch(/composer|album_id|\*/);
  });
});
