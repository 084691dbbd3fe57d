import { type Database, withDatabase } from './support/database.js';
import { type Request, send } from './support/load.js';
import { format, median, printTable, summarize } from './support/report.js';
import { contender, type Server, startServer } from './support/server.js';
import { among } from './workloads.js';

const SCALES = [1, 10, 100];
const TRACKS_PER_SCALE = 3500;

interface Store {
  readonly scale: number;
  readonly database: Database;
  readonly server: Server;
}

export async function growth(rounds: number): Promise<void> {
  await withStores(SCALES, [], async (stores) => {
    await tableSize(stores, rounds);
    const largest = stores.at(-1);
    if (largest) await documentSize(largest, rounds);
  });
}

/** All at once, so that the rounds can alternate between them. */
function withStores([scale, ...rest]: number[], stores: Store[], work: (all: Store[]) => Promise<void>): Promise<void> {
  if (scale === undefined) return work(stores);
  return withDatabase(scale, async (database) => {
    const server = await startServer(contender('nest-japi'), { DATABASE_URL: database.url });
    await withStores(rest, [...stores, { scale, database, server }], work).finally(() => server.stop());
  });
}

async function tableSize(stores: readonly Store[], rounds: number): Promise<void> {
  const cursorPages = async ({ scale, server }: Store): Promise<Request[]> => {
    const starts = Array.from({ length: 100 }, (_, index) => among(scale * TRACKS_PER_SCALE - 200, index * 1009));
    const pages: Request[] = [];
    for (const id of starts) {
      const text = await send(server.url, { path: `/tracks?filter[id]=${id}&page[after]=` });
      const { data } = JSON.parse(text) as { data: { meta: { page: { cursor: string } } }[] };
      pages.push({ path: `/tracks?page[size]=100&page[after]=${data[0]?.meta.page.cursor ?? ''}` });
    }
    return pages;
  };
  const firstPages = (path: string) => (): Request[] =>
    Array.from({ length: 30 }, (_, index) => ({ path: `${path}?page[size]=100&page[number]=${index + 1}` }));
  const cases: [string, (store: Store) => Request[] | Promise<Request[]>][] = [
    [
      'One track by id',
      ({ scale }) =>
        Array.from({ length: 1000 }, (_, index) => ({ path: `/tracks/${among(scale * TRACKS_PER_SCALE, index)}` })),
    ],
    ['100 tracks after a cursor, anywhere', cursorPages],
    ['100 tracks by number, counted', firstPages('/tracks')],
    ['The same with `total: false`', firstPages('/uncounted-tracks')],
  ];

  const rows: string[][] = [];
  for (const [title, requestsFor] of cases) {
    const sides = await Promise.all(
      stores.map(async (store) => ({
        url: store.server.url,
        requests: await requestsFor(store),
        times: [] as number[],
      })),
    );
    for (let round = -2; round < rounds; round++) {
      for (const { url, requests, times } of sides) {
        const time = await medianTime(url, requests);
        if (round >= 0) times.push(time);
      }
    }
    rows.push([title, ...sides.map(({ times }) => summarize(times, 2))]);
  }
  const sizes = stores.map(({ scale }) => `${format(scale * TRACKS_PER_SCALE)} tracks`);
  printTable('Milliseconds for one request at a time, by the size of the table', ['Request', ...sizes], rows);
}

async function documentSize({ server, database }: Store, rounds: number): Promise<void> {
  const scales = await startServer(contender('nest-japi'), { DATABASE_URL: database.url, WEIGH: '1' });
  const rows: string[][] = [];
  try {
    for (const size of [50, 100, 200, 400]) {
      const request = {
        path: `/genres?page[size]=25&include=tracks&includeSize[tracks]=${size}&includeFilter[tracks][id][lte]=${size * 40}`,
      };
      const { included } = JSON.parse(await send(scales.url, request)) as { included: unknown[] };
      const [times, weights] = [[] as number[], [] as number[]];
      for (let round = -1; round < rounds; round++) {
        const time = await medianTime(server.url, Array<Request>(5).fill(request));
        await send(scales.url, request);
        if (round < 0) continue;
        times.push(time);
        weights.push(await scales.ask('document'));
      }
      const each = (total: number): string => format(total / included.length);
      const [time, weight] = [median(times), median(weights)];
      rows.push([
        format(included.length),
        summarize(times, 1),
        each(time * 1000),
        format(weight / 2 ** 20, 1),
        each(weight),
      ]);
    }
  } finally {
    await scales.stop();
  }
  printTable('One document, by its size', ['Included', 'ms', 'µs each', 'Heap, MB', 'Bytes each'], rows);
}

export async function startUp(rounds: number): Promise<void> {
  const sides = [10, 200].map((count) => ({ count, plain: [] as number[], documented: [] as number[] }));
  const time = async (count: number, swagger: string): Promise<number> => {
    const server = await startServer(contender('many-resources'), { RESOURCES: String(count), SWAGGER: swagger });
    await send(server.url, { path: `/things-${count - 1}?include=parent` }).finally(() => server.stop());
    return server.startedInMs;
  };
  for (let round = 0; round < rounds; round++) {
    for (const { count, plain, documented } of sides) {
      plain.push(await time(count, ''));
      documented.push(await time(count, 'yes'));
    }
  }
  const rows = sides.map(({ count, plain, documented }) => [String(count), summarize(plain), summarize(documented)]);
  const head = ['Resources', 'ms', 'With `SwaggerModule.createDocument`'];
  printTable('From the start of the process to listening', head, rows);
}

async function medianTime(url: string, requests: readonly Request[]): Promise<number> {
  const times: number[] = [];
  for (const request of requests) {
    const start = performance.now();
    await send(url, request);
    times.push(performance.now() - start);
  }
  return median(times);
}
