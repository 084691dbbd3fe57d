import { request as open } from 'node:http';
import { MEDIA_TYPE } from '../support/client.js';
import { addGenre, batch, keyed, outcomeOf, postGenre, renameGenre } from './support/requests.js';
import type { Request, Server } from './support/server.js';
import { useStore } from './support/store.js';

const store = useStore();

/** Sends a whole document while promising `missing` more bytes. The function that it returns hangs up. */
function begin(server: Server, name: string, [method, path, body, own]: Request, missing = 0) {
  const text = JSON.stringify(body);
  const headers = { 'content-type': MEDIA_TYPE, 'content-length': text.length + missing, 'x-name': name, ...own };
  const outgoing = open(server.origin + path, { method, headers, agent: false }).on('error', () => undefined);
  outgoing.write(text);
  return () => (outgoing.destroy(), server.told(`closed ${name}`));
}

describe('SIGKILL', () => {
  let survivor: Server;
  let doomed: [Server, Server];
  beforeAll(async () => {
    [survivor, ...doomed] = await Promise.all([store.start(), store.start(), store.start()]);
  });
  const threeWrites = (name: string, id: number) =>
    batch([addGenre(`${name} a`), renameGenre(id, `${name} b`), addGenre(`${name} c`)], keyed(name));

  test('in the middle of a batch leaves nothing, and the retry with its key applies once', async () => {
    const request = threeWrites('Midway', 1);
    const { answer } = await doomed[0].hold('afterUpdate', ...request);
    await Promise.all([expect(answer).rejects.toThrow('socket hang up'), doomed[0].kill('SIGKILL')]);
    expect(await store.genres('Midway')).toEqual([]);
    expect(await store.query('select 1 from json_api_idempotency')).toEqual([]);

    const document = await survivor.expecting(200, ...request);
    expect(await survivor.expecting(200, ...request)).toEqual(document);
    expect(await store.genres('Midway')).toEqual(['Midway a', 'Midway b', 'Midway c']);
  });

  test('between the commit and the answer leaves everything, and the retry gets the lost answer', async () => {
    const request = threeWrites('Late', 2);
    const { answer } = await doomed[1].hold('afterCommit', ...request);
    await Promise.all([expect(answer).rejects.toThrow('socket hang up'), doomed[1].kill('SIGKILL')]);
    const names = ['Late a', 'Late b', 'Late c'];
    expect(await store.genres('Late')).toEqual(names);

    const { 'atomic:results': results } = await survivor.expecting(200, ...request);
    expect(results.map(({ data }: any) => data.attributes.name)).toEqual(names);
    expect(await store.genres('Late')).toEqual(names);
  });
});

describe.each(['express', 'fastify'])('on %s', (platform) => {
  let server: Server;
  beforeAll(async () => {
    server = await store.start({ platform });
  });

  test('a client that hangs up in its body writes nothing, even if what arrived is a document', async () => {
    const name = `Cut ${platform}`;
    const hangUp = begin(server, name, postGenre(`${name} off`, keyed(name)), 10);
    await server.told(`received ${name}`);
    await hangUp();
    await server.expecting(201, ...postGenre(`${name} whole`, keyed(name)));
    expect([await store.genres(name), server.logs]).toEqual([[`${name} whole`], []]);
  });

  test('the write of a client that has hung up is finished, and its retry gets the answer', async () => {
    const name = `Gone ${platform}`;
    const operations = [addGenre(`${name} a`), addGenre(`${name} b`)];
    const hangUp = begin(server, name, batch(operations, { ...keyed(name), 'x-hold': 'afterCreate' }));
    await server.told(`held ${name}`);
    await hangUp();
    const retry = server.send(...batch(operations, keyed(name)));
    await store.waitingForLocks(1);
    const [{ id }] = await store.query('select last_value as id from genre_genre_id_seq');
    server.release(name);
    expect((await retry).body['atomic:results'][0].data.id).toBe(String(id));
    expect([await store.genres(name), server.logs]).toEqual([[`${name} a`, `${name} b`], []]);
  });

  // Last, because it ends the server.
  test('SIGTERM lets requests in flight finish, and then the process ends', async () => {
    const name = `Last ${platform}`;
    const request = batch([addGenre(`${name} a`), addGenre(`${name} b`)], keyed(name));
    const held = await server.hold('afterCreate', ...request);
    const repeat = server.send(...request);
    await store.waitingForLocks(1);

    const ended = server.kill('SIGTERM');
    await server.told('stopped listening');
    const answers = await Promise.all([held.finish(), repeat]);
    expect([answers.map(outcomeOf), await ended]).toEqual([['200', '200'], 'SIGTERM']);
    expect([await store.genres(name), server.logs]).toEqual([[`${name} a`, `${name} b`], []]);
  });
});
