import { Body, Controller, Get, type INestApplication, Post } from '@nestjs/common';
import { gzipSync } from 'node:zlib';
import { MEDIA_TYPE, problemsOf, resourceDocument } from './support/client.js';
import { musicStore } from './support/music-store.js';
import { PLATFORMS, useApp } from './support/start-app.js';

@Controller()
class OtherController {
  @Post('echo') echo(@Body() body: unknown) {
    return { body };
  }
  @Get('genres/a/b/c/d') below() {
    return { mine: true };
  }
}

const genre = (name: string) => JSON.stringify(resourceDocument({ type: 'genres' }, { name }));

describe.each(PLATFORMS)('on %s', (platform) => {
  const api = useApp(() => ({
    ...musicStore({
      ArtistSchema: { disabledMethods: ['deleteOne', 'getAll', 'postRelationship', 'getRelationship'] },
      MediaTypeSchema: { disabledMethods: ['getOne', 'getRelationship', 'getRelationshipData'] },
    }),
    platform,
    controllers: [OtherController],
    root: { limits: { bodyBytes: 2000 } },
    setup: (app: INestApplication) => {
      app.enableCors({ origin: true });
    },
  }));
  const post = async (body: unknown, headers = {}) => problemsOf(await api.send('POST', '/genres', body, headers));

  describe('negotiation', () => {
    test.each(['/genres/1', '/genres/999', '/genres/1/a/b'])('gives %s the bare media type and Vary', async (path) => {
      const { headers } = await api.send('GET', path, undefined, { origin: 'https://app.example' });
      expect(headers['content-type']).toBe(MEDIA_TYPE);
      expect(headers.vary).toBe('Origin, Accept');
    });

    test.each([
      [undefined, 200],
      ['*/*', 200],
      ['application/json', 200],
      ['text/html,*/*;q=0.8', 200],
      ['Application/VND.API+JSON; q=0.5', 200],
      [`${MEDIA_TYPE}; v=2, ${MEDIA_TYPE}; profile="https://example.com/a,b;c"`, 200],
      ['text/html', 406],
      [`${MEDIA_TYPE}; q=0`, 406],
      [`${MEDIA_TYPE}; charset=utf-8, */*`, 406],
      [`${MEDIA_TYPE}; ext=https://example.com/ext`, 406],
    ])('answers Accept %s with %i', async (accept, status) => {
      expect((await api.send('GET', '/genres/1', undefined, { accept })).status).toBe(status);
    });

    test.each([
      undefined,
      'application/json',
      'text/plain',
      'application/xml',
      'nonsense',
      `${MEDIA_TYPE}; charset=utf-8`,
      `${MEDIA_TYPE}; ext="x"`,
    ])('refuses a body sent as %s, well-formed or not', async (type) => {
      for (const body of [genre('x'), '{broken']) {
        const answer = await api.send('POST', '/genres', body, { 'content-type': type });
        expect(problemsOf(answer)).toEqual(['415 unsupported_media_type Content-Type']);
        expect(answer.body.errors[0].detail).toContain(MEDIA_TYPE);
      }
    });

    test.each([
      [undefined, 'application/json'],
      [undefined, MEDIA_TYPE],
      ['{broken', 'application/json'],
      ['{broken', MEDIA_TYPE],
      ['anything', 'application/xml'],
    ])('ignores the body %s as %s on a GET and a DELETE', async (body, type) => {
      const { links } = await api.create('genres', { name: 'Short-lived' });
      await api.expecting(200, 'GET', links.self, body, { 'content-type': type });
      await api.expecting(204, 'DELETE', links.self, body, { 'content-type': type });
    });
  });

  describe('a body', () => {
    test('may be chunked and have a byte-order mark', async () => {
      const { data } = await api.expecting(201, 'POST', '/genres', `\uFEFF${genre('Forró')}`, {
        'transfer-encoding': 'chunked',
      });
      expect(data.attributes.name).toBe('Forró');
    });

    test.each([
      ['Latin-1', Buffer.from(genre('Forró'), 'latin1'), 'invalid_encoding', 'legacy code page'],
      ['UTF-16', Buffer.from(`\uFEFF${genre('x')}`, 'utf16le'), 'invalid_encoding', 'UTF-16'],
      ['UTF-16 with no mark', Buffer.from(genre('x'), 'utf16le'), 'invalid_encoding', 'UTF-16'],
      ['broken', '{"data": nope}', 'invalid_json', 'position 11'],
      ['cut off', '{"data":', 'invalid_json', 'position 9'],
      ['missing', undefined, 'invalid_document', 'needs a JSON:API document'],
      ['a string', '"{}"', 'invalid_document', 'JSON object'],
      ['too deep', '['.repeat(65) + ']'.repeat(65), 'limit_exceeded', 'bodyDepth'],
    ])('that is %s is refused by its cause', async (_, body, code, cause) => {
      const answer = await api.send('POST', '/genres', body);
      expect(answer.body.errors).toMatchObject([{ status: '400', code, detail: expect.stringContaining(cause) }]);
    });

    test('is refused beyond the limit, with or without a length', async () => {
      expect(await post(genre('x'.repeat(2000)))).toEqual(['413 body_too_large']);
      expect(await post(genre('x'.repeat(2000)), { 'transfer-encoding': 'chunked' })).toEqual(['413 body_too_large']);
    });

    test('is refused when it is compressed', async () => {
      expect(await post(gzipSync(genre('x')), { 'content-encoding': 'gzip' })).toEqual([
        '415 unsupported_media_type Content-Encoding',
      ]);
    });
  });

  describe('a request that no route takes', () => {
    test.each([
      ['GET', '/artists', '405 method_not_allowed', 'POST'],
      ['PUT', '/artists/1', '405 method_not_allowed', 'GET, HEAD, PATCH'],
      ['DELETE', '/genres', '405 method_not_allowed', 'GET, HEAD, POST'],
      ['POST', '/genres/1/tracks', '405 method_not_allowed', 'GET, HEAD'],
      ['DELETE', '/artists/1', '403 write_disabled', undefined],
      ['POST', '/artists/1/relationships/albums', '403 write_disabled', undefined],
      ['PUT', '/genres/1/relationships/nope', '404 relationship_not_found', undefined],
      ['GET', '/genres/1/tracks/2', '404 route_not_found', undefined],
    ])('%s %s is %s', async (method, path, problem, allow) => {
      const answer = await api.send(method, path, method === 'GET' ? undefined : '{}');
      expect([problemsOf(answer), answer.headers.allow]).toEqual([[problem], allow]);
    });

    test('is never the target of a link', async () => {
      const { data, included } = await api.get('/tracks/1?include=mediaType');
      expect(included).toEqual([{ ...data.relationships.mediaType.data, attributes: expect.anything() }]);
      expect((await api.get('/artists/1')).data.relationships.albums.links).toEqual({ related: '/artists/1/albums' });
      const { headers, body } = await api.send(
        'POST',
        '/media-types',
        resourceDocument({ type: 'media-types' }, { name: 'Wax' }),
      );
      expect([headers.location, body.links]).toEqual([undefined, {}]);
    });
  });

  test('HEAD and CORS preflights work', async () => {
    expect(await api.send('HEAD', '/genres/1')).toMatchObject({
      status: 200,
      text: '',
      headers: { 'content-type': MEDIA_TYPE },
    });
    const preflight = await api.send('OPTIONS', '/genres/1', undefined, {
      origin: 'https://app.example',
      'access-control-request-method': 'PATCH',
    });
    expect(preflight).toMatchObject({ status: 204, headers: { 'access-control-allow-origin': 'https://app.example' } });
  });

  test("the app's other routes are left alone", async () => {
    const json = { 'content-type': 'application/json' };
    expect(await api.expecting(201, 'POST', '/echo', { a: 1 }, json)).toEqual({ body: { a: 1 } });
    expect(await api.expecting(400, 'POST', '/echo', '{broken', json)).toMatchObject({ statusCode: 400 });
    expect(await api.expecting(404, 'GET', '/genres-and-more')).toMatchObject({ statusCode: 404 });
    expect(await api.get('/genres/a/b/c/d')).toEqual({ mine: true });
  });
});
