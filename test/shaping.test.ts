import { idsOf, problemsOf, ref } from './support/client.js';
import { musicStore, rows } from './support/music-store.js';
import { useApp } from './support/start-app.js';

const api = useApp(musicStore);
const { track: tracks = [], playlist_track: links = [], invoice: invoices = [] } = rows;
const trackIds = (some: any[]) => some.map((track) => String(track.track_id));
const onAlbum = (id: string): any[] => tracks.filter((track) => track.album_id === Number(id));
const onPlaylist = (id: string): any[] =>
  tracks.filter((track) => links.some((link) => link.playlist_id === Number(id) && link.track_id === track.track_id));

describe.each([
  ['albums', onAlbum],
  ['playlists', onPlaylist],
])('the included tracks of %s', (type, membersOf) => {
  const isLong = (track: any) => track.milliseconds > 500_000;
  const longestFirst = (all: any[]) => all.toSorted((one, other) => other.milliseconds - one.milliseconds);
  const [filter, sort, size] = [
    'includeFilter[tracks][milliseconds][gt]=500000',
    'includeSort[tracks]=-milliseconds',
    'includeSize[tracks]=2',
  ];

  test.each<[string, (all: any[]) => any[], number]>([
    [filter, (all) => all.filter(isLong), Infinity],
    ['includeFilter[tracks]=milliseconds gt 500000', (all) => all.filter(isLong), Infinity],
    ['includeFilter[tracks]={"milliseconds":{"$gt":500000}}', (all) => all.filter(isLong), Infinity],
    [sort, longestFirst, Infinity],
    [size, (all) => all, 2],
    [`${filter}&${sort}&${size}`, (all) => longestFirst(all.filter(isLong)), 2],
  ])('are shaped for each parent in one query by %s', async (query, shape, most) => {
    let document: any;
    const queries = await api.queriesOf(async () => (document = await api.get(`/${type}?include=tracks&${query}`)));
    expect(queries).toHaveLength(2);
    expect(document.data).toHaveLength(18);
    const linked = new Set<string>();
    for (const { id, relationships } of document.data) {
      const expected = trackIds(shape(membersOf(id)));
      expect(idsOf(relationships.tracks.data)).toEqual(expected.slice(0, most));
      expect(relationships.tracks.meta).toEqual({ total: expected.length });
      for (const member of expected.slice(0, most)) linked.add(member);
    }
    expect(idsOf(document.included).sort()).toEqual([...linked].sort());
  });

  test('can be sorted through a to-one before the cut', async () => {
    const order = '-genre.name,composer';
    const { data } = await api.get(`/${type}/2?include=tracks&includeSort[tracks]=${order}&includeSize[tracks]=4`);
    expect(idsOf(data.relationships.tracks.data)).toEqual(
      await api.ids(`/${type}/2/tracks?sort=${order}&page[size]=4`),
    );
  });

  test('are counted in one query, without being loaded', async () => {
    const path = `/${type}?withCount=tracks`;
    const document = await api.get(path);
    for (const { id, relationships } of document.data) {
      expect(relationships.tracks).toEqual({ links: expect.anything(), meta: { total: membersOf(id).length } });
    }
    expect(document).not.toHaveProperty('included');
    expect(await api.queriesOf(() => api.get(path))).toEqual([expect.anything(), expect.stringContaining('group by')]);
  });
});

describe('shaping', () => {
  test('reaches a nested path', async () => {
    const { included } = await api.get(
      '/artists?include=albums.tracks&includeSize[albums.tracks]=1&includeSort[albums.tracks]=-id&withCount=albums.tracks.playlists',
    );
    const albums = included.filter(({ type }: any) => type === 'albums');
    expect(albums).toHaveLength(18);
    for (const { id, relationships } of albums) {
      expect(idsOf(relationships.tracks.data)).toEqual(trackIds(onAlbum(id).slice(-1)));
    }
    const track = included.at(-1);
    expect(track.relationships.playlists.meta.total).toBe(links.filter((l) => String(l.track_id) === track.id).length);
  });

  test('counts what passes the include filter when both are asked for', async () => {
    const { data } = await api.get('/playlists/1?include=tracks&withCount=tracks&includeFilter[tracks][id]=4,5');
    expect(data.relationships.tracks).toMatchObject({ data: [ref('tracks', 4), ref('tracks', 5)], meta: { total: 2 } });
  });

  test.each([
    ['includeSize[tracks]=2', '400 invalid_include includeSize[tracks]'],
    ['include=tracks&includeSize[tracks]=0', '400 invalid_include includeSize[tracks]'],
    ['include=artist&includeSort[artist]=name', '400 invalid_include includeSort[artist]'],
    ['include=tracks&includeSort[tracks]=title', '400 invalid_sort includeSort[tracks]'],
    ['include=tracks&includeFilter[tracks][title]=x', '400 invalid_filter includeFilter[tracks][title]'],
    ['include=tracks&includeFilter=x', '400 invalid_parameter includeFilter'],
    ['withCount=artist', '400 invalid_include withCount'],
    ['withCount=tracks.playlists', '400 invalid_include withCount'],
    ['withStats[title]=max', '400 invalid_parameter withStats[title]'],
  ])('is refused at %s', async (query, problem) => {
    expect(problemsOf(await api.send('GET', `/albums?${query}`))).toEqual([problem]);
  });
});

describe('statistics', () => {
  const statsOf = async (path: string) => (await api.get(path)).meta.stats;

  test('cover the filtered collection and not the page, in the query that counts', async () => {
    const cents = invoices.slice(0, 10).map(({ total }) => Math.round(Number(total) * 100));
    const sum = cents.reduce((one, other) => one + other);
    const path = '/invoices?filter[id][lte]=10&page[size]=2&withStats[total]=sum,avg,min,max';
    const [min, max] = [Math.min(...cents), Math.max(...cents)].map((each) => (each / 100).toFixed(2));
    expect(await statsOf(path)).toEqual({
      total: { sum: (sum / 100).toFixed(2), avg: (sum / 1000).toFixed(6), min, max },
    });
    expect(await api.queriesOf(() => api.get(path))).toHaveLength(2);
  });

  test('keep decimals exact where floats would not', async () => {
    const shared = { invoiceDate: '2030-01-01T00:00:00Z', billingCountry: 'exact' };
    for (const total of ['0.10', '0.20', '99999999.98']) {
      await api.create('invoices', { ...shared, total }, { customer: ref('customers', 1) });
    }
    expect(await statsOf('/invoices?filter[billingCountry]=exact&withStats[total]=sum,avg&page[after]=')).toEqual({
      total: { sum: '100000000.28', avg: '33333333.426667' },
    });
  });

  test('give numbers for integers and leave nulls out, on a related URL too', async () => {
    const bytes: number[] = onPlaylist('2').flatMap((track) => track.bytes ?? []);
    const sum = bytes.reduce((one, other) => one + other);
    expect(await statsOf('/playlists/2/tracks?withStats[bytes]=sum,avg,min')).toEqual({
      bytes: { sum, avg: Number((sum / bytes.length).toFixed(4)), min: Math.min(...bytes) },
    });
  });

  test('give the ends of a date, and refuse its sum', async () => {
    const dates = invoices.map((invoice) => invoice.invoice_date).sort();
    expect(await statsOf('/invoices?filter[id][lte]=20&withStats[invoiceDate]=min,max')).toEqual({
      invoiceDate: { min: dates[0], max: dates.at(-1) },
    });
    await api.expecting(400, 'GET', '/invoices?withStats[invoiceDate]=sum');
  });

  test('have a sum of zero and nothing else over no rows', async () => {
    expect(await statsOf('/invoices?filter[id]=999&withStats[total]=sum,avg,min,max')).toEqual({
      total: { sum: '0.00', avg: null, min: null, max: null },
    });
  });
});
