import { JapiError, type JsonFilter } from 'nest-japi';
import { problemsOf } from './support/client.js';
import { musicStore, rows } from './support/music-store.js';
import { useApp } from './support/start-app.js';

// The two recipes of docs/queries.md.

function search(text: string): JsonFilter {
  const words = text.split(/\s+/).filter(Boolean);
  const fields = ['name', 'composer', 'album.title'];
  return { $and: words.map((word) => ({ $or: fields.map((field) => ({ [field]: { $contains: word } })) })) };
}

function parseFilter(text: string): JsonFilter | undefined {
  if (!/^[\w.]+::/.test(text)) return undefined;
  const conditions = text.split('|').map((part) => {
    const [, field, operator, value] = /^([\w.]+)::(\w+)::(.*)$/s.exec(part) ?? [];
    if (!field || !operator || value === undefined) {
      throw new JapiError({ status: 400, detail: 'Write field::operator::value.', source: { parameter: 'filter' } });
    }
    return { [field]: { [`$${operator}`]: ['in', 'nin'].includes(operator) ? value.split(',') : value } };
  });
  return { $and: conditions };
}

const api = useApp(() => musicStore({ TrackSchema: { filters: { search }, parseFilter } }));
const { album: albums = [], track: tracks = [] } = rows;
const trackIds = (keeps: (track: any) => boolean) => tracks.filter(keeps).map((track) => String(track.track_id));
const found = (query: string) => api.ids(`/tracks?page[size]=100&${query}`);

describe('a text search as a named filter', () => {
  const textOf = (track: any) =>
    [track.name, track.composer, albums.find((album) => album.album_id === track.album_id)?.title].join(' ');

  test('wants every word, in any of the fields and in any case', async () => {
    const expected = trackIds((track) => ['ada', 'café'].every((word) => textOf(track).includes(word)));
    expect(expected).not.toEqual([]);
    expect(await found('filter[search]=ADA++Café')).toEqual(expected);
  });

  test('takes wildcards as text', async () => {
    expect(await found('filter[search]=%25')).toEqual(trackIds((track) => textOf(track).includes('%')));
  });

  test('keeps everything when it is blank', async () => {
    expect((await api.get('/tracks?filter[search]=')).meta.total).toBe(tracks.length);
  });

  test('is bound by the limit on conditions', async () => {
    const answer = await api.send('GET', `/tracks?filter[search]=${'a+'.repeat(34)}`);
    expect(problemsOf(answer)).toEqual(['400 limit_exceeded filter[search]']);
  });
});

describe('a field::operator::value parser', () => {
  test('joins its conditions with and', async () => {
    expect(await found('filter=milliseconds::gt::300000|album.id::in::1,2,3|composer::null::false')).toEqual(
      trackIds((track) => track.milliseconds > 300_000 && [1, 2, 3].includes(track.album_id) && track.composer),
    );
  });

  test('leaves other text to the built-in spellings', async () => {
    expect(await found("filter=id lt 3 or name eq 'a::b'")).toEqual(['1', '2']);
  });

  test.each([
    ['nme::eq::x', '400 invalid_filter filter'],
    ['name::regex::x', '400 invalid_filter filter'],
    ['bytes::gt::many', '400 invalid_filter filter'],
    ['name::eq', '400 http_400 filter'],
  ])('refuses %s', async (filter, problem) => {
    expect(problemsOf(await api.send('GET', `/tracks?filter=${filter}`))).toEqual([problem]);
  });
});
