import { EntitySchema, MikroORM, RequestContext } from '@mikro-orm/core';
import { getMikroORMToken, MikroOrmModule } from '@mikro-orm/nestjs';
import {
  type ArgumentsHost,
  type CallHandler,
  Catch,
  type ExecutionContext,
  Injectable,
  Module,
  UseFilters,
  VersioningType,
} from '@nestjs/common';
import { RouterModule } from '@nestjs/core';
import { Attribute, BaseResource, BaseSchema, JsonApiModule, Resource, Schema } from 'nest-japi';
import { map } from 'rxjs';
import { z } from 'zod';
import { databaseOptions } from '../fixtures/database.js';
import { Genre } from '../fixtures/music-store/entities.js';
import { AlbumSchema, ArtistSchema, GenreSchema } from '../fixtures/music-store/schemas.js';
import { MEDIA_TYPE, problemsOf } from '../support/client.js';
import { musicStore } from '../support/music-store.js';
import { type AppOptions, PLATFORMS, startApp, type TestApp } from '../support/start-app.js';

const running: TestApp[] = [];
afterEach(() => Promise.all(running.splice(0).map((api) => api.close())));

function linksIn(value: unknown, isLinks = false): string[] {
  if (typeof value === 'string') return isLinks ? [value] : [];
  return Object.entries(value ?? {}).flatMap(([name, member]) => linksIn(member, isLinks || name === 'links'));
}

describe.each(PLATFORMS)('on %s', (platform) => {
  const start = async (options: AppOptions) => {
    const api = await startApp({ ...options, platform });
    running.push(api);
    return api;
  };

  test('every link can be fetched under a prefix, a version and a RouterModule path', async () => {
    @Module({ imports: [JsonApiModule.forFeature({ schemas: { schema: ArtistSchema }, version: ['1', '2'] })] })
    class ArtistModule {}
    const api = await start({
      ...musicStore({ ArtistSchema: null, AlbumSchema: { version: ['1', '2'] } }),
      imports: [ArtistModule, RouterModule.register([{ path: 'people', module: ArtistModule }])],
      setup: (app) => app.setGlobalPrefix('api').enableVersioning({ type: VersioningType.URI, defaultVersion: '1' }),
    });

    const links = new Set(
      linksIn(await api.get('/api/v2/albums?include=artist,tracks&page[size]=1&includeSize[tracks]=1')),
    );
    for (const link of links) await api.get(link);
    expect(new Set([...links].map((link) => /^[^?]*?(albums|artists|tracks)/.exec(link)?.[0]))).toEqual(
      new Set(['/api/v2/albums', '/api/v2/people/artists', '/api/v1/tracks']),
    );
    const { headers } = await api.send('POST', '/api/v1/people/artists', {
      data: { type: 'artists', attributes: { name: 'x' } },
    });
    expect(headers.location).toMatch(/^\/api\/v1\/people\/artists\/\d+$/);
    expect(problemsOf(await api.send('PUT', '/api/v1/people/artists/1'))).toEqual(['405 method_not_allowed']);
  });

  test('links take baseUrl from an async factory, and path parameters from the request', async () => {
    @Module({ providers: [{ provide: 'ORIGIN', useValue: 'https://api.example.com/' }], exports: ['ORIGIN'] })
    class ConfigModule {}
    const api = await start({
      ...musicStore({ AlbumSchema: { path: 'shops/:shop/albums' } }),
      root: false,
      imports: [
        JsonApiModule.forRootAsync({
          imports: [ConfigModule],
          inject: ['ORIGIN'],
          useFactory: (baseUrl: string) => Promise.resolve({ baseUrl }),
        }),
      ],
    });
    const { data, links } = await api.get('/shops/a%20b/albums/1');
    expect([links.self, data.links.self]).toEqual(Array(2).fill('https://api.example.com/shops/a%20b/albums/1'));
  });

  test("the class may be listed in controllers too, where it can inject its module's providers", async () => {
    @Injectable()
    class Stamp {
      readonly text = 'stamped';
    }
    @Resource({ schemas: { schema: GenreSchema } })
    class GenreResource extends BaseResource {
      constructor(private readonly stamp: Stamp) {
        super();
      }
      override getAll() {
        return Promise.resolve({ meta: { stamp: this.stamp.text } });
      }
    }
    @Module({
      imports: [JsonApiModule.forFeature({ resource: GenreResource })],
      controllers: [GenreResource],
      providers: [Stamp],
    })
    class GenreModule {}
    const api = await start({ ...musicStore({ GenreSchema: null }), imports: [GenreModule], unchecked: 'no data' });
    expect(await api.send('GET', '/genres')).toMatchObject({
      body: { meta: { stamp: 'stamped' } },
      headers: { 'content-type': MEDIA_TYPE },
    });
  });

  test('global pipes and filters leave a resource alone, and interceptors see the plain document', async () => {
    @Catch()
    class PlainFilter {
      catch(_: unknown, host: ArgumentsHost) {
        host.switchToHttp().getResponse().status(599).send('caught');
      }
    }
    @Resource({ schemas: { schema: AlbumSchema } })
    @UseFilters(PlainFilter)
    class AlbumResource extends BaseResource {}
    const piped: string[] = [];
    const api = await start({
      ...musicStore({ AlbumSchema: { resource: AlbumResource } }),
      unchecked: 'a filter answers in plain text',
      setup: (app) =>
        app
          .useGlobalFilters(new PlainFilter())
          .useGlobalPipes({
            transform: (value: unknown, { type }) => (piped.push(type), type === 'custom' ? value : undefined),
          })
          .useGlobalInterceptors({
            intercept: (_: ExecutionContext, next: CallHandler) =>
              next.handle().pipe(map((document) => ({ ...document, meta: { seen: document.data.type } }))),
          }),
    });
    const { headers, body } = await api.send('POST', '/genres', {
      data: { type: 'genres', attributes: { name: 'x' } },
    });
    expect([headers['content-type'], body.meta, piped]).toEqual([MEDIA_TYPE, { seen: 'genres' }, ['custom']]);
    expect(problemsOf(await api.send('GET', '/genres/999'))).toEqual(['404 resource_not_found']);
    expect(await api.send('GET', '/albums/999')).toMatchObject({ status: 599, text: 'caught' });
  });

  test("an app's own parsers change no answer", async () => {
    const api = await start({
      ...musicStore(),
      setup: (app: any) => {
        if (platform === 'fastify')
          return app.useBodyParser(MEDIA_TYPE, {}, (_: unknown, body: Buffer, done: any) => done(null, body));
        app.set('query parser', 'extended');
        return app.useBodyParser('json', { type: MEDIA_TYPE });
      },
    });
    const ids = Array.from({ length: 30 }, (_, index) => String(index + 1));
    expect(await api.ids(`/tracks?${ids.map((id, index) => `filter[id][${index}]=${id}`).join('&')}`)).toEqual(ids);
    expect((await api.create('genres', { name: 'parsed' })).attributes.name).toBe('parsed');
    expect((await api.send('POST', '/genres', '{broken')).body.errors).toMatchObject([{ status: '400' }]);
  });

  test("filter parameters that a guard sets on the request's entity manager hold for reads and writes", async () => {
    const api = await start({
      ...musicStore(),
      orm: {
        filters: { named: { entity: ['Genre'], default: true, cond: ({ name }: any) => Promise.resolve({ name }) } },
      },
      setup: (app) =>
        app.setGlobalPrefix('api').useGlobalGuards({
          canActivate(context) {
            RequestContext.getEntityManager()?.setFilterParams('named', {
              name: context.switchToHttp().getRequest().headers['x-name'],
            });
            return true;
          },
        }),
    });
    const create = (name: string) =>
      api.send('POST', '/api/genres', { data: { type: 'genres', attributes: { name } } }, { 'x-name': 'mine?' });
    const [mine, theirs] = await Promise.all([create('mine?'), create('theirs')]);
    expect([mine.status, theirs.status]).toEqual([201, 403]);
    expect((await api.get('/api/genres', { 'x-name': 'mine?' })).data).toEqual([mine.body.data]);
    expect(await api.orm.em.fork().count(Genre, { name: 'theirs' }, { filters: false })).toBe(0);
  });
});

test('two apps in one process share a resource class and nothing else', async () => {
  @Resource({ schemas: { schema: GenreSchema } })
  class GenreResource extends BaseResource {}
  const first = await startApp({
    ...musicStore({ GenreSchema: { resource: GenreResource } }),
    root: { defaultPageSize: 2 },
  });
  const second = await startApp({
    ...musicStore({ GenreSchema: { resource: GenreResource, path: 'styles' } }),
    root: { naming: 'snake' },
  });
  running.push(first, second);

  await first.create('genres', { name: 'only here' });
  expect(await first.get('/genres')).toMatchObject({ meta: { total: 26 }, data: { length: 2 } });
  expect(await second.get('/styles')).toMatchObject({ meta: { total: 25 }, data: { length: 20 } });
  await second.expecting(404, 'GET', '/genres');
});

test('resources may live in two named ORM contexts', async () => {
  class Note {
    id!: number;
    text!: string;
  }
  const NoteEntity = new EntitySchema({
    class: Note,
    properties: { id: { type: 'integer', primary: true }, text: { type: 'string' } },
  });
  @Schema({ jsonapiType: 'notes', entity: NoteEntity })
  class NoteSchema extends BaseSchema<Note> {
    @Attribute({ validate: z.string() }) text!: string;
  }
  const notes = {
    ...(await databaseOptions(undefined)),
    entities: [NoteEntity],
    contextName: 'notes',
    registerRequestContext: false,
  };
  const store = musicStore();
  const api = await startApp({
    ...store,
    orm: { contextName: 'store', registerRequestContext: false },
    root: { contextName: 'store' },
    imports: [
      MikroOrmModule.forRoot(notes),
      JsonApiModule.forFeature({ schemas: { schema: NoteSchema }, contextName: 'notes' }),
    ],
    setup: (app) => app.get<MikroORM>(getMikroORMToken('notes')).schema.create(),
  });
  running.push(api);
  const note = await api.create('notes', { text: 'apart' });
  expect((await api.get('/notes')).data).toEqual([note]);
  expect((await api.get('/genres')).meta.total).toBe(25);
});
