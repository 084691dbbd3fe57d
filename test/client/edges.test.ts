import { ReflectMetadataProvider } from '@mikro-orm/decorators/legacy';
import { Attribute, BaseSchema, Schema } from 'nest-japi';
import { type Client, type ClientOptions, createClient } from 'nest-japi/client';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { z } from 'zod';
import { Maker, workshopEntities } from '../fixtures/workshop/entities.js';
import { workshopFeatures } from '../fixtures/workshop/schemas.js';
import { useApp } from '../support/start-app.js';
import type { Workshop } from './apis.js';

@Schema({ jsonapiType: 'aliases', entity: Maker })
class AliasSchema extends BaseSchema<Maker> {
  @Attribute({ validate: z.string(), dataKey: 'name' }) homeURL!: string;
}

type Api = Workshop & { aliases: AliasSchema };

describe('unusual names and values', () => {
  const app = useApp(() => ({
    entities: workshopEntities,
    features: [...workshopFeatures, { schemas: { schema: AliasSchema }, clientIds: true }],
    orm: { metadataProvider: ReflectMetadataProvider },
    root: { naming: 'snake' },
  }));
  let client: Client<Api>;
  beforeAll(async () => {
    client = createClient<Api>({ baseUrl: await app.app.getUrl(), naming: 'snake', irregularNames: ['homeURL'] });
  });

  test('an id with reserved characters is encoded', async () => {
    const id = 'a/../b ?#%2F&é';
    await client.create('guilds', { id });
    expect((await client.get('guilds', id)).data.id).toBe(id);
    expect((await client.relationship('guilds', id, 'makers').linkage()).data).toEqual([]);
  });

  test('a bigint keeps its digits, and the members of an attribute keep their names', async () => {
    const [serial, origin] = [9_007_199_254_740_993n, { city: 'Oslo', postalCode: '0150' }];
    await client.create('gadgets', { attributes: { name: 'G', serial, origin } });
    const { data } = await client.list('gadgets', { filter: { serial, 'origin.postalCode': '0150' } });
    expect(data).toMatchObject([{ serial: '9007199254740993', origin }]);
  });

  test('an irregular name comes back as it was declared', async () => {
    const { data } = await client.create('aliases', { id: '1', attributes: { homeURL: 'x' } });
    expect(data).toEqual({ type: 'aliases', id: '1', homeURL: 'x' });
  });
});

// What a proxy, or a server of another make, may answer.
describe('on the wire', () => {
  let answer: (response: ServerResponse) => unknown;
  let requests: IncomingMessage[];
  const server = createServer((request, response) => {
    requests.push(request);
    answer(response);
  });
  const connect = (options: Partial<ClientOptions<Api>> = {}) =>
    createClient<Api>({ baseUrl: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, ...options });
  beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'));
  beforeEach(() => {
    requests = [];
    answer = (response) => response.end('{"data":[]}');
  });
  afterAll(() => {
    server.close().closeAllConnections();
  });

  test.each([
    [502, '<h1>Bad Gateway</h1>', 'http_502', '<h1>Bad Gateway</h1>'],
    [503, '', 'http_503', 'Its body is empty'],
    [401, '{"message":"Who?"}', 'http_401', 'Who?'],
    [409, '{"errors":[{"detail":"Taken."}]}', 'http_409', 'Taken.'],
    [200, '<!doctype html>', 'invalid_response', 'no JSON:API document'],
    [200, '{}', 'invalid_response', 'has no "data"'],
    [200, '{"data":[7]}', 'invalid_response', '/data/0'],
  ])('%d with %j is an ApiError', async (status, body, code, message) => {
    answer = (response) => response.writeHead(status).end(body);
    const expected = { name: 'ApiError', status, code, errors: [{ code }], message: expect.stringContaining(message) };
    await expect(connect().list('makers')).rejects.toMatchObject(expected);
  });

  test('headers are asked for each time, and those of the request win', async () => {
    let tokens = 0;
    const client = connect({
      headers: () => Promise.resolve({ authorization: `t${++tokens}`, 'X-A': '1', 'x-b': '1' }),
    });
    await client.list('makers', { headers: new Headers({ 'x-a': '2' }), params: { dryRun: true }, include: [] });
    await client.list('makers', { headers: { 'x-b': undefined } });
    expect(requests.map(({ url, headers }) => [url, headers.authorization, headers['x-a'], headers['x-b']])).toEqual([
      ['/makers?include=&dryRun=true', 't1', '2', '1'],
      ['/makers', 't2', '1', undefined],
    ]);
  });

  test('a signal aborts a request in flight', async () => {
    const controller = new AbortController();
    answer = () => {
      controller.abort();
    };
    await expect(connect().list('makers', { signal: controller.signal })).rejects.toMatchObject({ name: 'AbortError' });
  });

  test('links that go round in a circle end the iteration', async () => {
    answer = (response) => response.end('{"data":[],"links":{"next":{"href":"/makers?page[number]=2"}}}');
    const pages = connect().pages('makers');
    await pages.next();
    await pages.next();
    await expect(pages.next()).rejects.toThrow('leads to no new page');
  });

  test.each<[string, (client: any) => Promise<unknown>]>([
    ['The id ".." cannot stand in a URL', (client) => client.delete('makers', '..')],
    ['The id "" cannot stand in a URL', (client) => client.get('makers', '')],
    ['The id must be a string, not undefined', (client) => client.get('makers', undefined)],
    ['Fields go in attributes or relationships', (client) => client.update('makers', '1', { name: 'x' })],
    ['"mentor" takes records or identifiers', (client) => client.create('makers', { relationships: { mentor: '1' } })],
    ['"deletedAt": it is Invalid Date', (client) => client.list('makers', { filter: { deletedAt: new Date('?') } })],
    ['"stock": it is NaN', (client) => client.update('gadgets', '1', { attributes: { stock: NaN } })],
    ['ifMatch is undefined', (client) => client.delete('makers', '1', { ifMatch: undefined })],
    ['must return an array of the operations', (client) => client.atomic(() => undefined)],
  ])('nothing is sent for: %s', async (message, call) => {
    await expect(call(connect())).rejects.toThrow(message);
    expect(requests).toEqual([]);
  });

  test('bad options are refused at once', () => {
    expect(() => connect({ baseUrl: undefined })).toThrow('baseUrl must be a string');
    expect(() => connect({ naming: 'dash' as any })).toThrow('naming must be');
  });
});
