import { EntityManager } from '@mikro-orm/core';
import {
  BadRequestException,
  Body,
  type CanActivate,
  type ExecutionContext,
  Get,
  Header,
  Headers,
  Inject,
  Injectable,
  Param,
  type PipeTransform,
  Post,
  Query,
  Scope,
  SetMetadata,
  UseGuards,
} from '@nestjs/common';
import { Reflector, REQUEST } from '@nestjs/core';
import {
  Attribute,
  BaseResource,
  BaseSchema,
  JapiError,
  type PatchBody,
  type PostBody,
  type QueryParams,
  Resource,
} from 'nest-japi';
import { z } from 'zod';
import { Genre, Playlist, type Track } from '../fixtures/music-store/entities.js';
import { GenreSchema, PlaylistSchema, TrackSchema } from '../fixtures/music-store/schemas.js';
import { idsOf, MEDIA_TYPE, problemsOf, ref, resourceDocument } from '../support/client.js';
import { musicStore } from '../support/music-store.js';
import { PLATFORMS, useApp } from '../support/start-app.js';

@Injectable()
class RoleGuard implements CanActivate {
  constructor(private readonly reflector: Reflector) {}

  canActivate(context: ExecutionContext) {
    const { headers, body } = context.switchToHttp().getRequest();
    const role = this.reflector.getAllAndOverride('role', [context.getHandler(), context.getClass()]);
    return headers['x-role'] === role && body?.data?.attributes?.name !== 'forbidden';
  }
}

@Injectable({ scope: Scope.REQUEST })
class Caller {
  constructor(@Inject(REQUEST) private readonly request: any) {}

  get name(): string {
    return this.request.headers['x-name'];
  }
}

class FirstPipe implements PipeTransform {
  transform(id: string) {
    return id === 'first' ? 1 : Number(id);
  }
}

@Resource({ schemas: { schema: GenreSchema }, idParamPipe: FirstPipe })
@UseGuards(RoleGuard)
@SetMetadata('role', 'listener')
class GenreResource extends BaseResource<number, GenreSchema> {
  constructor(private readonly caller: Caller) {
    super();
  }

  override async getOne(id: number, query: QueryParams<GenreSchema>, @Headers('x-name') header?: string) {
    await new Promise((resolve) => setTimeout(resolve, id % 3));
    const document = await super.getOne(id, query);
    const request: any = this.currentRequest();
    return {
      ...document,
      meta: { id, names: [this.caller.name, header, request.headers['x-name']], custom: query.custom },
    };
  }

  @SetMetadata('role', 'editor')
  override patchOne(id: number, body: PatchBody<GenreSchema>) {
    return super.patchOne(id, body);
  }
}

class NewTrackSchema extends BaseSchema<Track> {
  @Attribute({ validate: z.string().trim() }) name!: string;
}

class TrackChangeSchema extends BaseSchema<Track> {
  @Attribute({ validate: z.string().nullable() }) composer!: string | null;
}

abstract class WithPing<View extends BaseSchema, Create extends BaseSchema> extends BaseResource<string, View, Create> {
  @Get('ping')
  @Header('content-type', 'text/csv')
  ping(@Query('word') word: string) {
    return word;
  }
}

@Resource({ schemas: { schema: TrackSchema, createSchema: NewTrackSchema, updateSchema: TrackChangeSchema } })
class TrackResource extends WithPing<TrackSchema, NewTrackSchema> {
  override getAll(query: QueryParams<TrackSchema>) {
    return super.getAll({ ...query, where: { id: { $lte: 5 } } });
  }

  override postOne({ data }: PostBody<NewTrackSchema>) {
    const attributes = { ...data.attributes, milliseconds: data.attributes.name.length, unitPrice: '0.99' };
    return super.postOne({
      data: { ...data, attributes, relationships: { mediaType: { data: ref('media-types', 2) } } },
    });
  }
}

class Teapot extends JapiError {
  constructor(detail: string) {
    super({ status: 418, code: 'teapot', title: 'Teapot', detail, links: { about: '/tea' }, meta: { cups: 2 } });
  }
}

@Resource({ schemas: { schema: PlaylistSchema } })
class PlaylistResource extends BaseResource<string, PlaylistSchema> {
  @Inject(EntityManager) private readonly em!: EntityManager;

  @Get('latest')
  async latest() {
    return this.toDocument(await this.em.find(Playlist, {}, { orderBy: { id: 'desc' }, limit: 2 }));
  }

  @Get('empty')
  empty() {
    return this.getAll({ ...this.currentQuery(), where: { tracks: { $none: {} } } });
  }

  @Post(':id/rename')
  async rename(@Param('id') id: string, @Body() body: any) {
    const playlist = await this.em.findOneOrFail(Playlist, Number(id));
    playlist.name = body.meta.name;
    await this.em.flush();
    return this.toDocument(playlist);
  }

  @Get('fail/:how')
  fail(@Param('how') how: string) {
    if (how === 'nest') throw new BadRequestException(['first', 'second']);
    if (how === 'one') throw new Teapot('short');
    throw new AggregateError([
      new Teapot('short'),
      how === 'same' ? new Teapot('stout') : new JapiError({ status: 409 }),
    ]);
  }

  override deleteOne(id: string) {
    return this.em.transactional(async (em) => {
      await super.deleteOne(id);
      await em.nativeUpdate(Genre, 1, { name: 'changed' });
      throw new Teapot('undone');
    });
  }
}

describe.each(PLATFORMS)('on %s', (platform) => {
  const api = useApp(() => ({
    ...musicStore({
      GenreSchema: { resource: GenreResource, providers: [Caller] },
      TrackSchema: { resource: TrackResource },
      PlaylistSchema: { resource: PlaylistResource },
    }),
    platform,
  }));
  const listener = { 'x-role': 'listener' };

  test('class guards hold on inherited and overridden methods, and method metadata wins', async () => {
    for (const path of ['/genres', '/genres/1', '/genres/1/tracks']) {
      expect(problemsOf(await api.send('GET', path))).toEqual(['403 http_403']);
      await api.get(path, listener);
    }
    const patch = async (role: string, name: string) =>
      (await api.send('PATCH', '/genres/2', resourceDocument(ref('genres', 2), { name }), { 'x-role': role })).status;
    expect([await patch('listener', 'x'), await patch('editor', 'x'), await patch('editor', 'forbidden')]).toEqual([
      403, 200, 403,
    ]);
  });

  test('a guard refuses before validation tells anything about the fields', async () => {
    expect(
      problemsOf(await api.send('POST', '/genres?include=nope', resourceDocument({ type: 'genres' }, { nme: 1 }))),
    ).toEqual(['403 http_403']);
  });

  test('an override gets the piped id, its own parameters and unknown query parameters', async () => {
    const { data, meta } = await api.get('/genres/first?dryRun=1&my-list[]=a&my-list[]=b', listener);
    expect([data.id, meta.id, meta.custom]).toEqual(['1', 1, { dryRun: ['1'], 'my-list': ['a', 'b'] }]);
  });

  test('concurrent callers each get their own request and request-scoped dependency', async () => {
    const ids = Array.from({ length: 20 }, (_, index) => String(index + 1));
    const documents = await Promise.all(ids.map((id) => api.get(`/genres/${id}`, { ...listener, 'x-name': id })));
    expect(documents.map(({ meta, links }) => [links.self, ...meta.names])).toEqual(
      ids.map((id) => [`/genres/${id}`, id, id, id]),
    );
  });

  test("where narrows a collection beside the client's filter", async () => {
    const { data, meta } = await api.get('/tracks?filter=id+gt+3+or+id+eq+1');
    expect([idsOf(data), meta.total]).toEqual([['1', '4', '5'], 3]);
  });

  test('create and update schemas decide what is written, and an override adds the rest', async () => {
    const track = await api.create('tracks', { name: '  Four  ', unitPrice: '9.99' }, { genre: ref('genres', 1) });
    expect(track.attributes).toMatchObject({ name: 'Four', milliseconds: 4, unitPrice: '0.99' });
    expect([track.relationships.mediaType.data, track.relationships.genre.data]).toEqual([ref('media-types', 2), null]);
    expect((await api.update(track, { name: 'Five', composer: 'Me' })).attributes).toMatchObject({
      name: 'Four',
      composer: 'Me',
    });
    expect(problemsOf(await api.send('PATCH', `${track.links.self}/relationships/genre`, { data: null }))).toEqual([
      '403 write_disabled',
    ]);
  });

  test('a custom route wins over :id, even an inherited one, and keeps its own parameters and media type', async () => {
    const { text, headers } = await api.send('GET', '/tracks/ping?word=pong', undefined, { accept: 'text/csv' });
    expect([text, headers['content-type']]).toEqual(['pong', expect.stringContaining('text/csv')]);
  });

  test('a custom route answers with a document for its own entities or its own query', async () => {
    const { headers, body } = await api.send('GET', '/playlists/latest?include=tracks&fields[tracks]=&limit=2');
    expect([headers['content-type'], idsOf(body.data)]).toEqual([MEDIA_TYPE, ['18', '17']]);
    expect(idsOf(body.included)).toEqual(await api.ids('/playlists/17/tracks?page[size]=100'));
    expect(await api.get('/playlists/empty?page[size]=1')).toMatchObject({
      data: [{ id: '18' }],
      links: { first: '/playlists/empty?page%5Bnumber%5D=1&page%5Bsize%5D=1' },
    });
  });

  test.each([MEDIA_TYPE, 'application/json'])(
    "a custom route reads a body sent as %s, and writes on the request's own fork",
    async (type) => {
      const { data } = await api.expecting(
        201,
        'POST',
        '/playlists/3/rename',
        { meta: { name: type } },
        { 'content-type': type },
      );
      expect(data.attributes.name).toBe(type);
      const broken = await api.send('POST', '/playlists/3/rename', '{broken', { 'content-type': type });
      expect(problemsOf(broken)).toEqual([expect.stringMatching(/^400 (invalid_json|http_400)$/)]);
    },
  );

  test('thrown errors become an errors document with the most general status', async () => {
    const teapot = {
      status: '418',
      code: 'teapot',
      title: 'Teapot',
      detail: 'short',
      links: { about: '/tea' },
      meta: { cups: 2 },
    };
    expect((await api.expecting(418, 'GET', '/playlists/fail/one')).errors).toEqual([teapot]);
    expect((await api.expecting(418, 'GET', '/playlists/fail/same')).errors).toHaveLength(2);
    expect((await api.expecting(400, 'GET', '/playlists/fail/mixed')).errors).toMatchObject([
      teapot,
      { status: '409' },
    ]);
    expect((await api.expecting(400, 'GET', '/playlists/fail/nest')).errors).toMatchObject([
      { detail: 'first' },
      { detail: 'second' },
    ]);
  });

  test('super joins a transaction that the override opened', async () => {
    await api.expecting(418, 'DELETE', '/playlists/4');
    expect((await api.get('/playlists/4/tracks')).meta.total).toBeGreaterThan(0);
    expect((await api.get('/genres/1', listener)).data.attributes.name).not.toBe('changed');
  });

  test('a method can be called outside a request', async () => {
    const document = await api.app.get(PlaylistResource).getOne('1', { fields: { playlists: ['name'] } });
    expect(document.data.links).toEqual({ self: '/playlists/1' });
  });
});
