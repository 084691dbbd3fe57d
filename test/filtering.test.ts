import { idsOf, problemsOf, ref } from './support/client.js';
import { musicStore, rows } from './support/music-store.js';
import { useApp } from './support/start-app.js';

type Keeps = (row: any) => unknown;

const api = useApp(() => ({
  ...musicStore({
    TrackSchema: {
      maxPaginationSize: 500,
      defaultPageSize: 500,
      filters: {
        minutes: (value) => ({ milliseconds: { $gte: Number(value) * 60_000 } }),
        by: { filter: (_, { request }) => ({ composer: { $startsWith: request.headers['x-composer'] } }) },
        titled: { where: (value) => ({ album: { title: value } }) },
      },
      parseFilter: (text) => (text === 'cheap' ? { unitPrice: { $lt: 1 } } : undefined),
    },
  }),
}));
const { album: albums = [], track: tracks = [], playlist_track: links = [] } = rows;
const albumOf = (track: any) => albums.find((album) => album.album_id === track.album_id);
const tracksOf = (album: any): any[] => tracks.filter((track) => track.album_id === album.album_id);
const listsOf = (track: any) => links.filter((link) => link.track_id === track.track_id).map((l) => l.playlist_id);
const json = (filter: object) => `filter=${encodeURIComponent(JSON.stringify(filter))}`;

/** The query must keep some rows and drop others, or a filter that is ignored could pass. */
async function expectKept(table: string, query: string, keeps: Keeps, headers?: Record<string, string>) {
  const all = rows[table] ?? [];
  const expected = all.filter(keeps).map((row) => String(row[`${table}_id`]));
  expect([0, all.length]).not.toContain(expected.length);
  const { data, meta } = await api.get(`/${table}s?${query}`, headers);
  expect([idsOf(data), meta.total]).toEqual([expected, expected.length]);
}

describe.each<[string, string, object, string, Keeps]>([
  ['eq', '[unitPrice][eq]=1.9', { unitPrice: 1.9 }, 'unitPrice eq 1.90', (t) => t.unit_price === '1.90'],
  ['ne', '[genre][ne]=3', { genre: { $ne: 3 } }, 'genre ne 3', (t) => t.genre_id !== 3],
  ['neq', '[genre][neq]=3', { genre: { $neq: '3' } }, 'genre/id neq 3', (t) => t.genre_id !== 3],
  ['gt', '[unitPrice][gt]=1.90', { unitPrice: { $gt: '1.9' } }, 'unitPrice gt 1.9', (t) => t.unit_price > 1.9],
  ['gte', '[id][gte]=100', { id: { $gte: 100 } }, 'id ge 100', (t) => t.track_id >= 100],
  ['lt', '[bytes][lt]=3000000', { bytes: { $lt: 3e6 } }, 'bytes lt 3000000', (t) => t.bytes && t.bytes < 3e6],
  ['lte', '[id][lte]=9', { id: { $lte: 9 } }, 'id le 9', (t) => t.track_id <= 9],
  ['in', '[album][in]=1,null', { album: [1, null] }, 'album in (1,null)', (t) => [1, null].includes(t.album_id)],
  ['nin', '[album][nin]=1,2', { album: { $nin: [1, 2] } }, 'album nin (1,2)', (t) => ![1, 2].includes(t.album_id)],
  ['null', '[composer][null]=true', { composer: null }, 'composer eq null', (t) => t.composer === null],
  ['not null', '[bytes][null]=false', { bytes: { $null: false } }, 'bytes ne null', (t) => t.bytes !== null],
  ['contains', '[name][contains]=É', { name: { $contains: 'É' } }, "contains(name,'É')", (t) => /é/.exec(t.name)],
  [
    'startsWith',
    "[name][startsWith]=IT'S",
    { name: { $startsWith: "IT'S" } },
    "startswith(name,'IT''S')",
    (t) => t.name.startsWith("it's"),
  ],
  ['endsWith', '[name][endsWith]=%', { name: { $endsWith: '%' } }, "endsWith(name,'%')", (t) => t.name.endsWith('%')],
  ['like', '[name][like]=r_v%', { name: { $like: 'r_v%' } }, "like(name,'r_v%')", (t) => /^r.v/.exec(t.name)],
  ['ilike', '[name][ilike]=%IN', { name: { $ilike: '%IN' } }, "ilike(name,'%IN')", (t) => t.name.endsWith('in')],
  [
    'a to-one path',
    '[album][artist.id][gt]=7',
    { album: { artist: { id: { $gt: 7 } } } },
    'album/artist/id gt 7',
    (t) => Number(albumOf(t)?.artist_id) > 7,
  ],
  ['a to-many path', '[playlists]=3,4', { playlists: [3, 4] }, 'playlists.id in (3,4)', (t) => isOn(t, 3, 4)],
])('%s', (_, brackets, object, expression, keeps) => {
  test('keeps the same rows in all three spellings', async () => {
    for (const query of [`filter${brackets}`, json(object), `filter=${expression}`]) {
      await expectKept('track', query, keeps);
    }
  });
});

function isOn(track: any, ...playlists: number[]) {
  return playlists.some((id) => listsOf(track).includes(id));
}

describe('logic', () => {
  test.each<[string, Keeps]>([
    ['filter[id][gt]=5&filter[id][lt]=9', (t) => t.track_id > 5 && t.track_id < 9],
    ['filter[id][gt]=5&filter=id lt 9&filter={"id":{"$ne":7}}', (t) => [6, 8].includes(t.track_id)],
    ['filter=id eq 1 or id gt 5 and not id gt 7', (t) => [1, 6, 7].includes(t.track_id)],
    ['filter=(id eq 1 OR id gt 5) AND id lt 7 and id ne 1', (t) => t.track_id === 6],
    [
      'filter={"$or":[{"id":1},{"$and":[{"id":{"$gt":5}},{"$not":{"id":{"$gt":6}}}]}]}',
      (t) => /^[16]$/.exec(t.track_id),
    ],
    ['filter=not bytes gt 5000000', (t) => !(t.bytes > 5e6)],
    ["filter=not contains(composer,'a')", (t) => !t.composer?.includes('a')],
    ["filter=not album.title gt 'm'", (t) => !(String(albumOf(t)?.title ?? '') > 'm')],
    ['filter=not bytes gt null and id lt 5', (t) => t.track_id < 5],
    ['filter[album.title][null]=true', (t) => t.album_id === null],
    ['filter[album.artist][ne]=null', (t) => t.album_id !== null],
    ['filter[playlists][ne]=2', (t) => !isOn(t, 2)],
    ['filter[playlists.id][ne]=1', (t) => listsOf(t).length > 1],
    ['filter[playlists][eq]=2&filter[playlists][eq]=3', (t) => isOn(t, 2) && isOn(t, 3)],
  ])('keeps the right tracks for %s', (query, keeps) => expectKept('track', query, keeps));

  const isDear = (track: any) => track.unit_price === '10.00' && track.bytes > 5e6;
  const dear = { unitPrice: 10, bytes: { $gt: 5e6 } };
  const isBig = (track: any) => track.milliseconds > 99_000;
  test.each<[string, Keeps]>([
    [`filter={"tracks":{"$some":${JSON.stringify(dear)}}}`, (a) => tracksOf(a).some(isDear)],
    [`filter={"tracks":{"$none":${JSON.stringify(dear)}}}`, (a) => !tracksOf(a).some(isDear)],
    ['filter={"tracks":{"$every":{"milliseconds":{"$gt":99000}}}}', (a) => tracksOf(a).every(isBig)],
    ['filter=none(tracks, unitPrice eq 10 and bytes gt 5000000)', (a) => !tracksOf(a).some(isDear)],
    ['filter=tracks/any(t: t/unitPrice eq 10 and t/bytes gt 5000000)', (a) => tracksOf(a).some(isDear)],
    ['filter=tracks/all(t: t/milliseconds gt 99000)', (a) => tracksOf(a).every(isBig)],
    ['filter=every(tracks, bytes gt 0)', (a) => tracksOf(a).every((t) => t.bytes !== null)],
    ['filter=tracks/any(t: t/playlists/any(p: p/id eq 17))', (a) => tracksOf(a).some((t) => isOn(t, 17))],
    ['filter[tracks.genre]=null', (a) => tracksOf(a).some((t) => t.genre_id === null)],
  ])('keeps the right albums for %s', (query, keeps) => expectKept('album', query, keeps));

  test.each(['filter[tracks]=null', 'filter=not tracks/any()', 'filter=none(tracks)', 'filter=every(tracks,id lt 0)'])(
    'finds the empty playlist with %s',
    (query) => expectKept('playlist', query, (playlist) => playlist.playlist_id === 18),
  );

  test('treats an empty "or" and an empty "in" as false, and their opposites as true', async () => {
    const totalOf = async (query: string) => (await api.get(`/tracks?${query}`)).meta.total;
    for (const query of [json({ $or: [] }), 'filter[id][in]=', 'filter=id in ()']) expect(await totalOf(query)).toBe(0);
    for (const query of [json({ $and: [] }), 'filter[id][nin]=', 'filter=']) expect(await totalOf(query)).toBe(175);
  });

  test('never trims an include', async () => {
    const track = tracks.find((each) => each.album_id === 1);
    const { data } = await api.get(`/albums?filter[tracks]=${track?.track_id}&include=tracks`);
    expect(data[0].relationships.tracks.data).toHaveLength(tracksOf(albums[0]).length);
  });
});

describe('values', () => {
  test.each(['[id]=3,5', '[id]=3&filter[id]=5', '[id][]=3&filter[id][]=5', '[id][in][0]=3&filter[id][in][1]=5'])(
    'make a list as filter%s',
    async (query) => {
      expect(await api.ids(`/tracks?filter${query}`)).toEqual(['3', '5']);
    },
  );

  test('are taken whole when they are text, unless "in" splits them', async () => {
    const [both, one, word] = await Promise.all(['x,y', 'x', 'null'].map((name) => api.create('genres', { name })));
    expect(await api.ids('/genres?filter[name]=x,y')).toEqual([both.id]);
    expect(await api.ids('/genres?filter[name][in][]=x,y')).toEqual([both.id]);
    expect(await api.ids('/genres?filter[name][in]=x,y')).toEqual([one.id]);
    expect(await api.ids('/genres?filter[name]=null')).toEqual([word.id]);
  });

  test.each(["' or 1=1 --", '?', '??', '\\?', 'a\\', "\\'", '$1', '$&', ':name', '[a-z]*', '!_', '"', '😀'])(
    'stay text when they are %s',
    async (name) => {
      const { id } = await api.create('media-types', { name: `<${name}` });
      const escaped = name.replace(/[\\%_]/g, '\\$&');
      const tests = [{ $eq: `<${name}` }, { $startsWith: `<${name}`, $endsWith: name }, { $like: `_${escaped}` }];
      for (const each of tests)
        expect(await api.ids(`/media-types?${json({ name: each, id: { $gt: 0 } })}`)).toEqual([id]);
      await api.expecting(204, 'DELETE', `/media-types/${id}`);
    },
  );

  test('match any text with % and one character with _ in patterns only', async () => {
    expect(await api.ids('/tracks?filter[name][contains]=_')).toEqual([]);
    expect(await api.ids('/tracks?filter[name][like]=BLUE%25')).toEqual([]);
    await expectKept('track', 'filter[name][like]=%25\\%25', (track) => track.name.endsWith('%'));
  });

  test.each(['2031-04-03T10:30:00Z', '2031-04-03T10:30', '2031-04-03T12:30:00%2B02:00', '2031-04-03T12:30:00+02:00'])(
    'name the same instant as %s',
    async (instant) => {
      await api.update(ref('employees', 8), { hireDate: '2031-04-03T10:30:00Z' });
      expect(await api.ids(`/employees?filter[hireDate]=${instant}`)).toEqual(['8']);
      expect(await api.ids(`/employees?filter=hireDate eq ${instant} and id gt 0`)).toEqual(['8']);
    },
  );

  test('are midnight in UTC when they are days', () =>
    expectKept('invoice', 'filter[invoiceDate][lt]=2023-06-01', (invoice) => invoice.invoice_date < '2023-06-01'));
});

describe('a faulty filter', () => {
  test.each([
    ['tracks', 'filter[nme]', 'x', 'Did you mean "name"?'],
    ['tracks', 'filter[minuts]', '1', 'Did you mean "minutes"?'],
    ['tracks', 'filter[name][contain]', 'x', 'Did you mean "contains"?'],
    ['tracks', 'filter[bytes]', '1.5', 'a whole number'],
    ['tracks', 'filter[unitPrice][gt]', '1,5', 'a decimal number'],
    ['tracks', 'filter[bytes][contains]', '1', 'Its operators are'],
    ['tracks', 'filter[bytes][null]', 'yes', 'true or false'],
    ['tracks', 'filter[album]', 'x', 'ids of albums'],
    ['tracks', 'filter[name]', '%00', 'NUL'],
    ['tracks', 'filter[minutes][gt]', '1', 'one value and no operator'],
    ['employees', 'filter[birthDate]', '1970-01-01', 'has no field'],
    ['invoices', 'filter[invoiceDate]', '03/04/2021', '"03/04/2021"'],
    ['invoices', 'filter[invoiceDate]', '2021-02-30', 'ISO 8601'],
    ['tracks', 'filter', '{"name":{"$lik":"x"}}', 'Did you mean "$like"?'],
    ['tracks', 'filter', '{"id":{"$in":1}}', 'takes an array'],
    ['tracks', 'filter', '{"name":{"$some":{}}}', 'takes a relationship'],
    ['tracks', 'filter', '{"bytes":9007199254740993}', 'as a string'],
  ])('on %s is refused at %s=%s with a hint', async (type, parameter, value, detail) => {
    const answer = await api.send('GET', `/${type}?${parameter}=${value}`);
    expect(problemsOf(answer)).toEqual([`400 invalid_filter ${parameter}`]);
    expect(answer.body.errors[0].detail).toContain(detail);
  });

  test.each([
    ['name eq blue', 9],
    ["name eq 'blue", 9],
    ['id = 1', 4],
    ['(id eq 1', 9],
    ['id eq 1 id eq 2', 9],
    ['id eq 1 and nme eq 2', 13],
    ["sounds(name,'x')", 1],
    ['playlists/any(p: id eq 1)', 18],
    ['{"id":1,}', 9],
    ['{"id":x}', 7],
  ])('such as %s is refused with the position %d', async (filter, position) => {
    const { errors } = await api.expecting(400, 'GET', `/tracks?filter=${filter}`);
    expect(errors).toMatchObject([{ code: 'invalid_filter', meta: { position } }]);
    expect(errors[0].detail).toContain(`position ${position}`);
  });
});

describe("a resource's own filters", () => {
  const title = String(albums[0]?.title);
  const isTitled = (track: any) => albumOf(track)?.title === title;

  test.each<[string, Keeps]>([
    ['filter[minutes]=8', (t) => t.milliseconds >= 480_000],
    ['filter[by]=me', (t) => t.composer?.startsWith('ada')],
    [`filter[titled]=${encodeURIComponent(title)}`, isTitled],
    [json({ $not: { titled: title } }), (t) => !isTitled(t)],
    ['filter=minutes eq 8 or id eq 1', (t) => t.milliseconds >= 480_000 || t.track_id === 1],
    ['filter=cheap&filter[id][lt]=50', (t) => t.unit_price < 1 && t.track_id < 50],
  ])('answer %s', (query, keeps) => expectKept('track', query, keeps, { 'x-composer': 'ada' }));

  test('hold inside a quantifier and on a related URL', async () => {
    await expectKept('album', 'filter=none(tracks,minutes eq 9)', (a) =>
      tracksOf(a).every((t) => t.milliseconds < 54e4),
    );
    expect(await api.ids('/albums/1/tracks?filter=cheap')).toEqual(
      await api.ids('/tracks?filter[album]=1&filter[unitPrice]=0.99'),
    );
  });

  test('keep a quote and a question mark as text in a MikroORM condition', async () => {
    const { id } = await api.create('albums', { title: "who's there?" }, { artist: ref('artists', 1) });
    await api.update(ref('tracks', 175), {}, { album: ref('albums', id) });
    expect(await api.ids("/tracks?filter[titled]=who's there?&filter[id][gt]=1")).toEqual(['175']);
  });
});
