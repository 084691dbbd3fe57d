import type { Limits } from 'nest-japi';
import { resourceDocument } from './support/client.js';
import { musicStore } from './support/music-store.js';
import { useApp } from './support/start-app.js';

const DEFAULTS: Limits = {
  bodyBytes: 1024 * 1024,
  bodyDepth: 64,
  pathLength: 5,
  includePaths: 50,
  includedRows: 10_000,
  sortKeys: 10,
  filterDepth: 16,
  filterConditions: 100,
  filterJoins: 40,
  patternLength: 1000,
  listValues: 1000,
  operations: 100,
};
const LOWERED: Limits = {
  bodyBytes: 300,
  bodyDepth: 6,
  pathLength: 4,
  includePaths: 6,
  includedRows: 175,
  sortKeys: 2,
  filterDepth: 3,
  filterConditions: 8,
  filterJoins: 5,
  patternLength: 4,
  listValues: 3,
  operations: 2,
};

const times = <Item>(length: number, item: (index: number) => Item) => Array.from({ length }, (_, at) => item(at));
const managers = (count: number) => times(count, () => 'manager').join('.');
const nested = (open: string, core: string, close: string, depth: number) =>
  open.repeat(depth) + core + close.repeat(depth);
/** The words of "manager" and "reports", shortest first, so that each adds one path. */
const includePath = (index: number) =>
  Array.from((index + 2).toString(2).slice(1), (bit) => (bit === '0' ? 'manager' : 'reports')).join('.');
const SORTS = ['id', 'firstName', 'lastName', 'jobTitle', 'hireDate', 'manager'].flatMap((key) => [key, `-${key}`]);

const QUERIES: [keyof Limits, string, (amount: number) => string][] = [
  ['pathLength', 'an include', (n) => `include=${managers(n)}`],
  ['pathLength', 'a sort', (n) => `sort=${managers(n)}`],
  ['pathLength', 'a filter', (n) => `filter[${managers(n)}]=1`],
  [
    'pathLength',
    'nested quantifiers',
    (n) => `filter=${nested('some(reports.reports,', `${managers(n - 2)} eq 1`, ')', 1)}`,
  ],
  ['includePaths', 'an include', (n) => `include=${times(n, includePath).join()}`],
  ['sortKeys', 'a sort', (n) => `sort=${SORTS.slice(0, n).join()}`],
  ['sortKeys', 'an include', (n) => `include=reports&includeSort[reports]=${SORTS.slice(0, n).join()}`],
  ['filterDepth', 'an expression', (n) => `filter=${nested('(', 'id eq 1', ')', n)}`],
  ['filterDepth', 'JSON', (n) => `filter=${nested('{"$not":', '{"id":1}', '}', n)}`],
  ['filterConditions', 'one filter', (n) => `filter=${times(n, (at) => `manager eq ${at}`).join(' or ')}`],
  ['filterConditions', 'one path', (n) => `filter=${times(n, (at) => `reports.reports eq ${at}`).join(' or ')}`],
  [
    'filterConditions',
    'two filters',
    (n) => `include=reports&includeFilter[reports][id]=1&${times(n - 1, (at) => `filter[id][ne]=${at}`).join('&')}`,
  ],
  ['filterJoins', 'one filter', (n) => `filter=${times(n, (at) => `reports eq ${at}`).join(' and ')}`],
  ['patternLength', 'a filter', (n) => `filter[lastName][contains]=${'a'.repeat(n)}`],
  ['listValues', 'brackets', (n) => `filter[id]=${times(n, String).join()}`],
  ['listValues', 'JSON', (n) => `filter={"id":{"$nin":[${times(n, String).join()}]}}`],
  ['listValues', 'an expression', (n) => `filter=id in (${times(n, String).join()})`],
];

const genre = (meta: string) =>
  `{"meta":${meta},${JSON.stringify(resourceDocument({ type: 'genres' }, { name: 'x' })).slice(1)}`;
const BODIES: [keyof Limits, number, (amount: number) => string][] = [
  ['bodyBytes', 413, (n) => genre('{}').padEnd(n)],
  ['bodyDepth', 400, (n) => genre(nested('{"a":', '1', '}', n - 1))],
];

describe.each([
  ['default', DEFAULTS, undefined],
  ['configured', LOWERED, LOWERED],
])('the %s limit', (_, limits, configured) => {
  const api = useApp(() => ({ ...musicStore(), root: { limits: configured } }));

  /** Gives the queries that ran before the refusal. */
  const refusalOf = (limit: keyof Limits, status: number, path: string, body?: string) =>
    api.queriesOf(async () => {
      const { errors } = await api.expecting(status, body ? 'POST' : 'GET', path, body);
      expect(errors).toMatchObject([
        { detail: expect.stringContaining(`(limit: ${limit})`), meta: { limit, maximum: limits[limit] } },
      ]);
    });

  test.each(QUERIES)('%s lets %s reach it, and refuses more before any query', async (limit, __, query) => {
    await api.get(`/employees?${query(limits[limit])}`);
    expect(await refusalOf(limit, 400, `/employees?${query(limits[limit] + 1)}`)).toEqual([]);
  });

  test.each(BODIES)(
    '%s lets a body reach it, and refuses more with %d before any query',
    async (limit, status, body) => {
      await api.expecting(201, 'POST', '/genres', body(limits[limit]));
      expect(await refusalOf(limit, status, '/genres', body(limits[limit] + 1))).toEqual([]);
    },
  );

  test('filterDepth stops a nesting that would overflow the stack', async () => {
    await refusalOf('filterDepth', 400, `/tracks?filter=${'('.repeat(12_000)}`);
  });

  if (!configured) return;

  test('includedRows counts every edge, and a member once for each parent', async () => {
    expect((await api.get('/playlists/1?include=tracks')).included).toHaveLength(175);
    await refusalOf('includedRows', 400, '/playlists/1?include=tracks.mediaType');
    await refusalOf('includedRows', 400, '/playlists?filter[id]=1,17&include=tracks');
  });

  test('includedRows is in the SQL, and stops the queries below it', async () => {
    const queries = await refusalOf('includedRows', 400, '/playlists?include=tracks.album');
    expect(queries).toEqual([expect.anything(), expect.stringMatching(/playlist_track.* limit \d+$/)]);
  });

  test('includedRows spares what includeSize cuts and what withCount only counts', async () => {
    expect((await api.get('/playlists?include=tracks&includeSize[tracks]=5')).data).toHaveLength(18);
    expect((await api.get('/playlists?withCount=tracks')).data).toHaveLength(18);
  });
});
