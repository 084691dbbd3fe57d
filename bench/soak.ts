import { rememberTracks, withDatabase } from './support/database.js';
import { load, type Request } from './support/load.js';
import { format, printTable } from './support/report.js';
import { contender, startServer } from './support/server.js';
import { WORKLOADS } from './workloads.js';

const CONNECTIONS = 100;
const HEAP_CAP_MB = 256;
const STRETCHES = 10;

const FIELDS = ['name', 'composer', 'milliseconds', 'bytes', 'unitPrice', 'album', 'genre', 'mediaType', 'playlists'];
const SORTS = ['name', '-name', 'bytes', '-bytes', 'milliseconds', '-unitPrice', 'album.title', '-genre.name', 'id'];
const INCLUDES = ['', 'album', 'genre', 'mediaType', 'album.artist', 'album,genre', 'playlists', 'genre,mediaType'];
const OPERATORS = ['gt', 'gte', 'lt', 'lte', 'ne'];

/** The first half mixes the benchmark's workloads. In the second, no two requests have the same shape. */
export async function soak(minutes: number): Promise<void> {
  await withDatabase(undefined, async (database) => {
    const { url, description } = database;
    const restore = await rememberTracks(database);
    const server = await startServer(contender('nest-japi'), { DATABASE_URL: url }, [
      `--max-old-space-size=${HEAP_CAP_MB}`,
    ]);
    const rows: string[][] = [];
    let sent = 0;
    try {
      for (let stretch = 1; stretch <= STRETCHES; stretch++) {
        const isMixed = stretch <= STRETCHES / 2;
        const next = (): Request => (isMixed ? mixed : newShape)(sent++);
        const { requests } = await load(server.url, next, (minutes * 60) / STRETCHES, CONNECTIONS);
        await restore();
        const heap = format((await server.heapBytes()) / 2 ** 20, 1);
        rows.push([
          format((stretch * minutes) / STRETCHES, 1),
          isMixed ? 'mixed' : 'new shapes',
          format(requests),
          heap,
        ]);
      }
    } finally {
      await server.stop();
    }
    const title = `Soak without an error: ${description}, ${CONNECTIONS} connections, heap capped at ${HEAP_CAP_MB} MB`;
    printTable(title, ['Minute', 'Requests are', 'Answered', 'Heap after collection, MB'], rows);
  });
}

const SINGLES = WORKLOADS.filter(({ name }) => name !== 'atomic');
const BATCHES = WORKLOADS.filter(({ name }) => name === 'atomic');

function mixed(index: number): Request {
  const workloads = index % 1000 === 0 ? BATCHES : SINGLES;
  return pick(workloads, index).request(Math.floor(index / workloads.length));
}

/** The running number, read as digits, chooses among 1.6 million combinations. */
function newShape(index: number): Request {
  let rest = index;
  const digit = (base: number): number => {
    const value = rest % base;
    rest = Math.floor(rest / base);
    return value;
  };
  const choose = (choices: readonly string[]): string => pick(choices, digit(choices.length));
  const fields = FIELDS.filter(() => digit(2) === 1).join();
  const sort = [choose(SORTS), choose(SORTS)].join();
  const filter = `filter[id][lte]=3500&filter[bytes][${choose(OPERATORS)}]=${5_000_000 + index}`;
  return { path: `/tracks?fields[tracks]=${fields}&sort=${sort}&include=${choose(INCLUDES)}&${filter}` };
}

function pick<Item>(items: readonly Item[], index: number): Item {
  return items[index % items.length] as Item;
}
