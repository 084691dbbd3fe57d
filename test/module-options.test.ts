import { type CanActivate, Injectable, UseGuards } from '@nestjs/common';
import { BaseResource, type QueryParams, Resource } from 'nest-japi';
import { GenreSchema, InvoiceSchema } from './fixtures/music-store/schemas.js';
import { MEDIA_TYPE, ref, resourceDocument } from './support/client.js';
import { musicStore } from './support/music-store.js';
import { PLATFORMS, startApp, useApp } from './support/start-app.js';
import { QUERIES_FOR_A_PAGE } from './support/test-database.js';

const VERSIONS = 'https://example.com/ext/versions';
const TIMESTAMPS = 'https://example.com/profiles/timestamps';

@Injectable()
class StaffGuard implements CanActivate {
  canActivate(context: any) {
    return context.switchToHttp().getRequest().headers['x-staff'] === 'yes';
  }
}

@Resource({ schemas: { schema: InvoiceSchema } })
@UseGuards(StaffGuard)
class InvoiceResource extends BaseResource {}

@Resource({ schemas: { schema: GenreSchema } })
class GenreResource extends BaseResource {
  override async getOne(id: string, query: QueryParams) {
    if (id === '13') throw new Error('Unlucky.');
    const document = await super.getOne(id, query);
    return this.negotiated().ext.includes(VERSIONS) ? { ...document, 'versions:latest': 7 } : document;
  }
}

const store = () =>
  musicStore({
    InvoiceSchema: { resource: InvoiceResource },
    GenreSchema: { resource: GenreResource },
    MediaTypeSchema: { disabledMethods: ['getAll'] },
  });

describe.each(PLATFORMS)('on %s', (platform) => {
  describe('with an index, extensions and profiles', () => {
    const api = useApp(() => ({
      ...store(),
      platform,
      root: { index: true, extensions: [VERSIONS], profiles: [TIMESTAMPS], operations: true },
      setup: (app) => app.setGlobalPrefix('api'),
    }));
    const accepting = (accept: string, path = '/api/genres/1') => api.send('GET', path, undefined, { accept });

    test('the index links every collection that the caller can fetch', async () => {
      const { headers, body } = await api.send('GET', '/api');
      const types = body.meta.collections.map(({ type }: any) => type);
      expect([headers['content-type'], body.links.self, types.length]).toEqual([MEDIA_TYPE, '/api', 8]);
      for (const { href } of body.meta.collections) await api.get(href);
      expect((await api.get('/api', { 'x-staff': 'yes' })).meta.collections).toContainEqual({
        type: 'invoices',
        href: '/api/invoices',
      });
    });

    test('the index declares the extension that it accepted', async () => {
      const { headers, body } = await accepting(`${MEDIA_TYPE}; ext="${VERSIONS}"`, '/api');
      expect([headers['content-type'], body.jsonapi.ext]).toEqual([`${MEDIA_TYPE}; ext="${VERSIONS}"`, [VERSIONS]]);
    });

    test('an extension that is asked for is applied and declared', async () => {
      const { headers, body } = await accepting(`${MEDIA_TYPE}; ext="${VERSIONS}"`);
      expect(headers['content-type']).toBe(`${MEDIA_TYPE}; ext="${VERSIONS}"`);
      expect(body).toMatchObject({ jsonapi: { ext: [VERSIONS] }, 'versions:latest': 7 });
    });

    test.each([
      MEDIA_TYPE,
      `${MEDIA_TYPE}; profile="https://example.com/unknown"`,
      `${MEDIA_TYPE}; ext="${VERSIONS}"; q=0.5, ${MEDIA_TYPE}`,
      `${MEDIA_TYPE}; ext="${VERSIONS} https://example.com/unknown", ${MEDIA_TYPE}; q=0.1`,
    ])('nothing is applied for %s', async (accept) => {
      const { headers, body } = await accepting(accept);
      expect([headers['content-type'], Object.keys(body)]).toEqual([MEDIA_TYPE, ['jsonapi', 'links', 'data']]);
    });

    test('an unknown extension is still refused', async () => {
      expect((await accepting(`${MEDIA_TYPE}; ext="https://example.com/unknown"`)).status).toBe(406);
    });

    test("a profile stands beside the library's own", async () => {
      const { body } = await accepting(`${MEDIA_TYPE}; profile="${TIMESTAMPS}"`, '/api/genres?page[after]=');
      expect(body.jsonapi.profile).toEqual([expect.stringContaining('cursor-pagination'), TIMESTAMPS]);
    });

    test('a body may apply an extension, in operations too', async () => {
      const change = resourceDocument({ ...ref('genres', 2), 'versions:id': 3 }, { name: 'Dub' });
      const one = await api.send('PATCH', '/api/genres/2', change, {
        'content-type': `${MEDIA_TYPE}; ext="${VERSIONS}"`,
      });
      const both = `${MEDIA_TYPE}; ext="https://jsonapi.org/ext/atomic ${VERSIONS}"`;
      const many = await api.send(
        'POST',
        '/api/operations',
        { 'atomic:operations': [{ op: 'update', ...change }] },
        { 'content-type': both },
      );
      expect([one.body.jsonapi.ext, many.headers['content-type']]).toEqual([[VERSIONS], both]);
    });

    test('without debug, a failure shows nothing', async () => {
      expect((await api.send('GET', '/api/genres/13')).text).not.toMatch(/Unlucky|debug|\n/);
    });
  });

  describe('with debug', () => {
    const api = useApp(() => ({ ...store(), platform, root: { debug: true, index: 'contents' } }));

    test('a document is indented, and tells its own SQL and time', async () => {
      const [page, one] = await Promise.all([api.send('GET', '/tracks?include=album'), api.send('GET', '/genres/1')]);
      expect(page.text).toContain('\n  "data": [\n');
      expect(page.body.meta).toMatchObject({
        total: 175,
        debug: { ms: expect.any(Number), queries: { length: QUERIES_FOR_A_PAGE + 1 } },
      });
      expect(one.body.meta.debug.queries).toEqual([
        { sql: expect.stringMatching(/^select .*genre/), ms: expect.any(Number) },
      ]);
    });

    test('a write tells what the ORM ran', async () => {
      const { meta } = await api.expecting(
        201,
        'POST',
        '/genres',
        resourceDocument({ type: 'genres' }, { name: 'Dub' }),
      );
      expect(meta.debug.queries).toContainEqual(expect.objectContaining({ sql: expect.stringMatching(/^insert/) }));
    });

    test('an error has its trace, also when a guard threw it', async () => {
      expect((await api.expecting(500, 'GET', '/genres/13')).meta.debug.traces[0][0]).toBe('Error: Unlucky.');
      expect((await api.expecting(403, 'GET', '/invoices')).meta.debug.traces).toHaveLength(1);
    });

    test('the log warns of it, and the index is where it was put', async () => {
      expect(api.logs[0]).toContain('debug is on');
      expect((await api.get('/contents')).meta.collections).toHaveLength(8);
      await api.expecting(404, 'GET', '/');
    });
  });
});

test('an extension that is no URI stops the app', async () => {
  await expect(startApp({ ...store(), root: { extensions: ['my "own"'] } })).rejects.toThrow('is named by a URI');
});
