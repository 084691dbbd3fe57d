import {
  type CallHandler,
  createParamDecorator,
  type ExecutionContext,
  Headers,
  UseGuards,
  UseInterceptors,
} from '@nestjs/common';
import { BaseResource, type PostBody, Resource } from 'nest-japi';
import { map } from 'rxjs';
import { GenreSchema } from './fixtures/music-store/schemas.js';
import { ATOMIC, identifier, MEDIA_TYPE, problemsOf, ref, resourceDocument } from './support/client.js';
import { musicStore } from './support/music-store.js';
import { PLATFORMS, type TestApp, useApp } from './support/start-app.js';

const AT = '/atomic:operations';

const sendTo = (api: TestApp, path: string, operations: unknown, headers: object = {}) =>
  api.perform(operations, { accept: ATOMIC, ...headers }, path);
const add = (type: string, attributes: object, linkage: object = {}, lid?: string) => ({
  op: 'add',
  ...resourceDocument({ type, lid }, attributes, linkage),
});

const Verb = createParamDecorator((_, context: ExecutionContext) => context.switchToHttp().getRequest().method);

@Resource({ schemas: { schema: GenreSchema }, idParamPipe: { transform: (id: string) => id.replace('first', '1') } })
class GenreResource extends BaseResource<string, GenreSchema> {
  @UseInterceptors({
    intercept: (_: unknown, next: CallHandler) =>
      next.handle().pipe(map((result) => ({ ...result, meta: { seen: true } }))),
  })
  override postOne(body: PostBody<GenreSchema>, @Headers('X-Name') name?: string, @Verb() verb?: string) {
    body.data.attributes.name += name ? ` by ${name} with ${verb}` : '';
    return super.postOne(body);
  }

  @UseGuards({ canActivate: (context: ExecutionContext) => context.switchToHttp().getRequest().params.id !== '2' })
  override deleteOne(id: string) {
    return super.deleteOne(id);
  }
}

describe.each(PLATFORMS)('on %s', (platform) => {
  const api = useApp(() => ({
    ...musicStore({
      GenreSchema: { resource: GenreResource },
      InvoiceSchema: { disabledMethods: ['deleteOne'] },
      EmployeeSchema: { operations: false },
      AlbumSchema: { defaultInclude: ['artist'] },
    }),
    root: { operations: true, limits: { operations: 6 } },
    platform,
  }));
  const perform = (operations: unknown, headers?: object) => sendTo(api, '/operations', operations, headers);
  const total = async (type: string) => (await api.get(`/${type}`)).meta.total;

  test('operations run in order, with local ids in refs, data and linkage', async () => {
    const [artist, album, track] = ['artists', 'albums', 'tracks'].map((type) => ({ type, lid: 'same' }));
    const { status, headers, body } = await perform([
      add('artists', { name: 'A' }, {}, 'same'),
      add('albums', { title: 'T' }, { artist }, 'same'),
      add('tracks', { name: 'S', milliseconds: 1, unitPrice: '0.99' }, { mediaType: ref('media-types', 1) }, 'same'),
      { op: 'update', data: { ...album, attributes: { title: 'U' } } },
      { op: 'add', ref: { ...album, relationship: 'tracks' }, data: [track] },
      { op: 'update', ref: { ...track, relationship: 'genre' }, data: ref('genres', 3) },
    ]);
    expect([status, headers['content-type'], headers.location]).toEqual([200, ATOMIC, undefined]);
    const results = body['atomic:results'];
    expect(Object.keys(body)).toEqual(['jsonapi', 'atomic:results']);
    expect(results.map((result: any) => result.data?.attributes.title)).toEqual([
      undefined,
      'T',
      undefined,
      'U',
      undefined,
      undefined,
    ]);
    expect(results.slice(4)).toEqual([{}, {}]);
    const { data } = await api.get(results[2].data.links.self);
    expect([data.relationships.album.data, data.relationships.genre.data]).toEqual([
      identifier(results[1].data),
      ref('genres', 3),
    ]);
    expect(results[1].data.relationships.artist.data).toEqual(identifier(results[0].data));
  });

  test('href names a collection, a resource or a relationship', async () => {
    const { body } = await perform([{ ...add('playlists', { name: 'P' }), href: 'playlists' }]);
    const { links, relationships } = body['atomic:results'][0].data;
    const href = relationships.tracks.links.self;
    const { status } = await perform([
      { op: 'update', href: links.self, data: { type: 'playlists', attributes: { name: 'Q' } } },
      { op: 'update', href, data: [ref('tracks', 1), ref('tracks', 2)] },
      { op: 'remove', href, data: [ref('tracks', 1)] },
    ]);
    expect([status, (await api.get(links.self)).data.attributes.name, await api.ids(href)]).toEqual([200, 'Q', ['2']]);
    await perform([{ op: 'remove', href: links.self }]);
    await api.expecting(404, 'GET', links.self);
  });

  test("an operation passes its method's override, parameter decorators, pipes and interceptors", async () => {
    const rename = { op: 'update', href: '/genres/first', data: { ...ref('genres', 1), attributes: { name: 'One' } } };
    const { body } = await perform([add('genres', { name: 'Ska' }), rename], { 'x-name': 'me' });
    expect(body['atomic:results']).toMatchObject([
      { data: { attributes: { name: 'Ska by me with POST' } }, meta: { seen: true } },
      { data: { id: '1', attributes: { name: 'One' } } },
    ]);
  });

  test.each([
    [add('genres', { name: '' }), `422 invalid_value ${AT}/1/data/attributes/name`],
    [
      add('albums', { title: 'T' }, { artist: ref('artists', 999) }),
      `404 related_not_found ${AT}/1/data/relationships/artist/data`,
    ],
    [{ op: 'remove', ref: ref('media-types', 1) }, `409 foreign_key_conflict ${AT}/1`],
    [{ op: 'remove', ref: ref('genres', 999) }, `404 resource_not_found ${AT}/1`],
    [{ op: 'remove', ref: ref('genres', 2) }, `403 http_403 ${AT}/1`],
    [{ op: 'remove', ref: ref('invoices', 1) }, `403 write_disabled ${AT}/1`],
    [{ op: 'remove', ref: ref('employees', 8) }, `400 invalid_operation ${AT}/1/ref/type`],
    [{ op: 'remove', href: '/employees/8' }, `400 invalid_operation ${AT}/1/href`],
    [{ op: 'remove', ref: { type: 'genres', lid: 'other' } }, `400 invalid_operation ${AT}/1/ref/lid`],
    [
      add('albums', { title: 'T' }, { artist: { type: 'artists', lid: 'g' } }),
      `400 invalid_operation ${AT}/1/data/relationships/artist/data/lid`,
    ],
    [add('genres', { name: 'Twin' }, {}, 'g'), `400 invalid_operation ${AT}/1/data/lid`],
    [{ op: 'update', ref: ref('genres', 1), data: ref('genres', 3) }, `409 id_mismatch ${AT}/1/data/id`],
    [{ op: 'update', data: { type: 'genres' } }, `400 invalid_operation ${AT}/1`],
    [{ op: 'update', ref: { ...ref('tracks', 1), relationship: 'genre' } }, `400 invalid_document ${AT}/1`],
    [
      { op: 'update', ref: { ...ref('tracks', 1), relationship: 'nope' }, data: null },
      `404 relationship_not_found ${AT}/1`,
    ],
    [{ op: 'add', ref: { ...ref('tracks', 1), relationship: 'genre' }, data: [] }, `400 invalid_operation ${AT}/1`],
    [{ op: 'add', ref: ref('genres', 1), data: { type: 'genres' } }, `400 invalid_operation ${AT}/1`],
    [{ op: 'remove', data: ref('genres', 25) }, `400 invalid_operation ${AT}/1`],
    [{ op: 'remove', ref: { type: 'genres' } }, `400 invalid_operation ${AT}/1/ref`],
    [{ op: 'remove', ref: ref('genres', '\ud83c?x') }, `404 resource_not_found ${AT}/1`],
    [{ op: 'remove', ref: ref('genres', 25), href: '/genres/25' }, `400 invalid_operation ${AT}/1`],
    [{ op: 'remove', href: 'https://other.example/genres/25' }, `400 invalid_operation ${AT}/1/href`],
    [{ op: 'remove', href: '/genres/%E0' }, `400 invalid_operation ${AT}/1/href`],
    [{ op: 'add', href: '/operations', data: {} }, `400 invalid_operation ${AT}/1/href`],
    [{ op: 'merge' }, `400 invalid_operation ${AT}/1/op`],
    [null, `400 invalid_operation ${AT}/1`],
  ])('the failure of %j undoes the one before it', async (operation, problem) => {
    const before = await total('genres');
    expect(problemsOf(await perform([add('genres', { name: 'Fine' }, {}, 'g'), operation]))).toEqual([problem]);
    expect(await total('genres')).toBe(before);
  });

  test('the request as a whole is checked before any query', async () => {
    const fine = add('genres', { name: 'Fine' });
    const problems: string[] = [];
    const queries = await api.queriesOf(async () => {
      const answers = [
        await perform([]),
        await perform(Array(7).fill(fine)),
        await perform([fine], { 'content-type': MEDIA_TYPE }),
        await perform([fine], { 'content-type': 'application/json' }),
        await perform([fine], { 'if-match': '"x"' }),
        await sendTo(api, '/operations?include=tracks', [fine]),
        await api.send('POST', '/operations', { 'atomic:operations': [fine], data: null }, { 'content-type': ATOMIC }),
        await api.send('GET', '/operations'),
      ];
      problems.push(...answers.flatMap(problemsOf));
    });
    expect(problems).toEqual([
      `400 invalid_operation ${AT}`,
      `413 too_many_operations ${AT}`,
      '415 unsupported_media_type Content-Type',
      '415 unsupported_media_type Content-Type',
      '400 invalid_header If-Match',
      '400 invalid_parameter include',
      '400 invalid_operation /data',
      '405 method_not_allowed',
    ]);
    expect(queries).toEqual([]);
  });

  test('other routes accept a client that names the extension, quoted or not', async () => {
    const { headers } = await api.send('GET', '/genres/1', undefined, { accept: ATOMIC.replaceAll('"', '') });
    expect(headers['content-type']).toBe(MEDIA_TYPE);
  });
});

describe('with a prefix, a base URL, naming and a path parameter', () => {
  const api = useApp(() => ({
    ...musicStore({ InvoiceLineSchema: { path: 'shops/:shop/lines' } }),
    root: { operations: true, naming: 'kebab', baseUrl: 'https://api.example.com' },
    setup: (app) => app.setGlobalPrefix('api'),
  }));
  const line = add('invoice-lines', { 'unit-price': '0.99' }, { invoice: ref('invoices', 1), track: ref('tracks', 1) });

  test("a link is a target, and results have the wire's names", async () => {
    const { body } = await sendTo(api, '/api/operations?fields[invoice-lines]=unit-price', [
      { ...line, href: 'https://api.example.com/api/shops/7/lines' },
    ]);
    const [{ data }] = body['atomic:results'];
    expect(data).toMatchObject({
      attributes: { 'unit-price': '0.99' },
      links: { self: `https://api.example.com/api/shops/7/lines/${data.id}` },
    });
    expect(data.attributes).not.toHaveProperty('quantity');
    expect(problemsOf(await sendTo(api, '/api/operations', [line]))).toEqual([
      `400 invalid_operation ${AT}/0/data/type`,
    ]);
  });
});

describe('without the option', () => {
  const api = useApp(musicStore);

  test('there is no endpoint, and the extension is foreign', async () => {
    await api.expecting(404, 'POST', '/operations', {}, { 'content-type': 'application/json' });
    await api.expecting(406, 'GET', '/genres', undefined, { accept: ATOMIC });
  });
});
