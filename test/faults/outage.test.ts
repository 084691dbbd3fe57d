import { ref } from '../support/client.js';
import { type Cluster, createCluster } from './support/cluster.js';
import { addGenre, batch, keyed, patch, postGenre } from './support/requests.js';
import type { Request, Server } from './support/server.js';
import { useStore } from './support/store.js';

const POOL_SIZE = 3;
const UNAVAILABLE = [503, 'database_unavailable'];

let cluster: Cluster;
let server: Server;
const store = useStore(async () => (cluster = await createCluster()));

beforeAll(async () => {
  server = await store.start({ poolSize: POOL_SIZE });
});

test('every kind of request is 503 while the database is away, and works when it is back', async () => {
  const requests: [number, Request][] = [
    [200, ['GET', '/albums?include=tracks']],
    [200, ['GET', '/albums/1/relationships/tracks']],
    [201, postGenre('Away a')],
    [201, postGenre('Away b', keyed('away'))],
    [200, patch(ref('genres', 1), { name: 'Away c' }, { 'if-match': '*' })],
    [204, ['DELETE', '/invoice-lines/1']],
    [200, batch([addGenre('Away d')])],
    [200, batch([addGenre('Away e')], keyed('away too'))],
  ];
  await server.get('/genres');
  await cluster.stop('fast');
  const answers = await Promise.all(requests.map(([, request]) => server.send(...request)));
  await cluster.start();
  expect(answers.map(({ status, body }) => [status, body.errors[0].code])).toEqual(requests.map(() => UNAVAILABLE));
  expect(answers.map(({ text }) => text).join()).not.toMatch(/127\.0\.0\.1|ECONN|select/);

  for (const [status, request] of requests) await server.expecting(status, ...request);
  expect(await store.genres('Away')).toEqual(['Away a', 'Away b', 'Away c', 'Away d', 'Away e']);
});

// They take every connection of the pool, so the retries are served only if the dead ones have been given back.
test.each(['fast', 'immediate'] as const)('writes that a %s stop cuts off are 503, and leave nothing', async (mode) => {
  const write = batch([addGenre(`${mode} a`), addGenre(`${mode} b`)], keyed(mode));
  const other = postGenre(`${mode} c`);
  const held = [await server.hold('afterCreate', ...write), await server.hold('afterCreate', ...other)];
  const repeat = server.send(...write);
  await store.waitingForLocks(1);

  await cluster.stop(mode);
  const answers = await Promise.all([repeat, ...held.map(({ finish }) => finish())]);
  await cluster.start();
  expect(answers.map(({ status, body }) => [status, body.errors[0].code])).toEqual(Array(POOL_SIZE).fill(UNAVAILABLE));
  expect(await store.genres(mode)).toEqual([]);

  await server.expecting(200, ...write);
  await server.expecting(201, ...other);
  expect(await store.genres(mode)).toEqual([`${mode} a`, `${mode} b`, `${mode} c`]);
});

// Last, because it ends the server. Closing a pool waits for every connection that it has lent.
test('the server still shuts down after those outages', async () => {
  expect(await server.kill('SIGTERM')).toBe('SIGTERM');
});
