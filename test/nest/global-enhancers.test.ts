import { MikroORM } from '@mikro-orm/core';
import { Body, type CallHandler, Controller, type ExecutionContext, Post, ValidationPipe } from '@nestjs/common';
import { BaseResource, type PatchBody, type PostBody, Resource } from 'nest-japi';
import { request } from 'node:http';
import { setTimeout } from 'node:timers/promises';
import { map } from 'rxjs';
import { GenreSchema } from '../fixtures/music-store/schemas.js';
import { MEDIA_TYPE, ref, resourceDocument } from '../support/client.js';
import { musicStore } from '../support/music-store.js';
import { PLATFORMS, type TestApp, useApp } from '../support/start-app.js';

const forks = new Set<number>();

@Resource({ schemas: { schema: GenreSchema } })
class GenreResource extends BaseResource<string, GenreSchema> {
  constructor(private readonly orm: MikroORM) {
    super();
  }

  override postOne(body: PostBody<GenreSchema>) {
    forks.add(this.orm.em.getContext().id);
    return super.postOne(body);
  }

  override patchOne(id: string, body: PatchBody<GenreSchema>) {
    return super.patchOne(id, body);
  }
}

class Note {
  text!: string;
}

@Controller('plain')
class PlainController {
  @Post()
  echo(@Body() note: Note) {
    return note;
  }
}

// Nest's pipe, on packages that strip all that it hands them. test/install and test/previous-stack have the real ones.
const strippingPipe = () =>
  new ValidationPipe({
    whitelist: true,
    transform: true,
    validatorPackage: { validate: () => Promise.resolve([]) },
    transformerPackage: { plainToInstance: () => ({}), classToPlain: () => ({}) } as any,
  });

// As docs/resources.md advises.
const envelope = {
  intercept: (context: ExecutionContext, next: CallHandler) =>
    context.getClass().prototype instanceof BaseResource
      ? next.handle()
      : next.handle().pipe(map((result) => ({ result }))),
};

describe.each(PLATFORMS)('on %s', (platform) => {
  const options = () => ({
    ...musicStore({ GenreSchema: { resource: GenreResource } }),
    controllers: [PlainController],
    platform,
  });
  const bare = useApp(() => ({ ...options(), setup: (app) => app.setGlobalPrefix('api') }));
  const enhanced = useApp(() => ({
    ...options(),
    setup: (app) => app.setGlobalPrefix('api').useGlobalPipes(strippingPipe()).useGlobalInterceptors(envelope),
  }));

  test("a ValidationPipe and an envelope change the app's own routes, and no answer of a resource", async () => {
    const answersOf = async ({ send }: TestApp) =>
      [
        await send('POST', '/api/genres', resourceDocument({ type: 'genres' }, { name: 'new' })),
        await send('POST', '/api/artists', resourceDocument({ type: 'artists' }, { name: 1 })),
        await send('PATCH', '/api/genres/1', resourceDocument(ref('genres', 1), { name: 'changed' })),
        await send('POST', '/api/playlists/18/relationships/tracks', { data: [ref('tracks', 1)] }),
        await send('GET', '/api/playlists/18/tracks?include=genre&filter[id]=1'),
      ].map(({ status, body }) => ({ status, data: body?.data, codes: body?.errors?.map(({ code }: any) => code) }));
    const expected = await answersOf(bare);
    expect(expected.map(({ status }) => status)).toEqual([201, 422, 200, 204, 200]);
    expect(await answersOf(enhanced)).toEqual(expected);

    const plain = await enhanced.send('POST', '/api/plain', { text: 'x' }, { 'content-type': 'application/json' });
    expect(plain.body).toEqual({ result: {} });
  });

  test('under a prefix, writes whose bodies arrive late each have a fork of their own', async () => {
    const url = `${await bare.app.getUrl()}/api/genres`;
    const createSlowly = async (name: string) => {
      const outgoing = request(url, { method: 'POST', headers: { 'content-type': MEDIA_TYPE }, agent: false });
      const status = new Promise((resolve, reject) =>
        outgoing.on('error', reject).on('response', (incoming) => {
          resolve(incoming.resume().statusCode);
        }),
      );
      outgoing.flushHeaders();
      await setTimeout(50);
      outgoing.end(JSON.stringify(resourceDocument({ type: 'genres' }, { name })));
      return status;
    };
    forks.clear();
    expect(await Promise.all(['a', 'b', 'c'].map(createSlowly))).toEqual([201, 201, 201]);
    expect(forks.size).toBe(3);
    expect(forks).not.toContain(bare.orm.em.id);
  });
});
