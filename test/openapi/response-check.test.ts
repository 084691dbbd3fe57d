import type { CallHandler, ExecutionContext, INestApplication } from '@nestjs/common';
import { map } from 'rxjs';
import { ATOMIC, MEDIA_TYPE, ref, resourceDocument } from '../support/client.js';
import { musicStore } from '../support/music-store.js';
import { checkOfficialSchema } from '../support/response-check/official-schema.js';
import { openApiCheck } from '../support/response-check/openapi-check.js';
import { checkResponses } from '../support/response-check/watch.js';
import { PLATFORMS, useApp } from '../support/start-app.js';
import { documentOf } from './document.js';

const whenOn = process.env.JSONAPI_DATA ? describe : describe.skip;

whenOn.each(PLATFORMS)('the check of every response, on %s', (platform) => {
  let spoil: ((document: any) => unknown) | undefined;
  const spoiled = (document: any) => (spoil?.(document), document);
  const setup = (app: INestApplication) =>
    app.useGlobalInterceptors({
      intercept: (_: ExecutionContext, next: CallHandler) => next.handle().pipe(map(spoiled)),
    });
  const api = useApp(() => ({ ...musicStore(), root: { operations: true, index: true }, platform, setup }));
  afterEach(() => (spoil = undefined));

  it.each<[string, (document: any) => unknown, RegExp]>([
    ['a value of another type', ({ data }) => (data.attributes.bytes = '1'), /^OpenAPI.*bytes must be integer/],
    ['a null in a column that has none', ({ data }) => (data.attributes.name = null), /^OpenAPI.*name must be string/],
    ['an unknown attribute', ({ data }) => (data.attributes.extra = 1), /^OpenAPI.*"extra"/],
    [
      'linkage of another type',
      ({ data }) => (data.relationships.mediaType.data.type = 'genres'),
      /^OpenAPI.*data\/type/,
    ],
    ['an unknown top-level member', (document) => (document.extra = 1), /^JSON:API.*"extra"/],
    ['a relative link that is not encoded', ({ links }) => (links.self = '/tracks?a[b]'), /^JSON:API.*links\/self/],
  ])('fails on %s, whichever client asked', async (_, change, fault) => {
    spoil = change;
    expect((await fetch(`${await api.app.getUrl()}/tracks/1`)).status).toBe(200);
    await expect(checkResponses()).rejects.toThrow(fault);
  });

  it('skips no kind of response that has a document', async () => {
    const add = { 'atomic:operations': [{ op: 'add', ...resourceDocument({ type: 'genres' }, { name: 'Fado' }) }] };
    await api.get('/');
    await api.get('/albums?include=tracks,artist&withCount=tracks');
    await api.get('/albums?page[after]=');
    await api.get('/albums/1/relationships/tracks');
    await api.get('/albums/1/artist');
    await api.create('albums', { title: 'New' }, { artist: ref('artists', 1) });
    await api.expecting(200, 'POST', '/operations', add, { 'content-type': ATOMIC });
    await api.expecting(400, 'GET', '/albums?page[after]=&page[size]=1000');
    await api.expecting(404, 'GET', '/albums/1/no/such/path');
    await api.expecting(405, 'PUT', '/albums/1');
    await api.expecting(406, 'GET', '/albums', undefined, { accept: `${MEDIA_TYPE}; charset=utf-8` });
    expect(await checkResponses()).toEqual({ responses: 11, OpenAPI: 11, 'JSON:API': 11 });
  });

  it('fails on a route, a status or a media type that the document lacks', () => {
    const check = openApiCheck(documentOf(api.app, {}, '3.1.0'));
    const exchange = { method: 'GET', url: '/albums', status: 200, contentType: MEDIA_TYPE, text: '{"data":[]}' };
    const text = '{"errors":[{"status":"409","code":"duplicate","title":"Duplicate"}]}';
    const changes = [{}, { url: '/songs' }, { status: 409, text }, { contentType: 'application/json' }];
    expect(changes.map((change) => check({ ...exchange, ...change }).faults)).toEqual([
      [],
      ['the route is not in the document'],
      ['the status is not in the document'],
      ['application/json is not in the document'],
    ]);
    const results = '{"atomic:results":[{},{"data":{"type":"albums","id":1}}]}';
    expect(checkOfficialSchema({ ...exchange, text: results }).faults).toEqual([expect.stringContaining('/data/id')]);
  });
});
