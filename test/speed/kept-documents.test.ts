// The library empties its own copy of a document once that is sent. The app's must stay whole.
import { type CallHandler, type INestApplication, UseInterceptors } from '@nestjs/common';
import { BaseResource, type QueryParams, Resource } from 'nest-japi';
import { tap } from 'rxjs';
import { AlbumSchema } from '../fixtures/music-store/schemas.js';
import { musicStore } from '../support/music-store.js';
import { PLATFORMS, useApp } from '../support/start-app.js';

const kept: unknown[] = [];
const keeper = { intercept: (_: unknown, next: CallHandler) => next.handle().pipe(tap((each) => kept.push(each))) };

@Resource({ schemas: { schema: AlbumSchema } })
class KeepingResource extends BaseResource {
  override async getOne(id: string, query: QueryParams) {
    const document = await super.getOne(id, query);
    kept.push(document);
    return document;
  }
}

@UseInterceptors(keeper)
@Resource({ schemas: { schema: AlbumSchema } })
class InterceptedResource extends BaseResource {}

const withHook = (app: INestApplication) =>
  app
    .getHttpAdapter()
    .getInstance()
    .addHook('preSerialization', (_: unknown, __: unknown, payload: unknown) => {
      kept.push(payload);
      return Promise.resolve(payload);
    });

const KEEPERS = {
  'an override': () => musicStore({ AlbumSchema: { resource: KeepingResource } }),
  "a resource's interceptor": () => musicStore({ AlbumSchema: { resource: InterceptedResource } }),
  'a global interceptor': () => ({
    ...musicStore(),
    setup: (app: INestApplication) => app.useGlobalInterceptors(keeper),
  }),
};

describe.each([
  ...PLATFORMS.flatMap((platform) =>
    Object.entries(KEEPERS).map(([name, options]) => [name, platform, options] as const),
  ),
  ['a preSerialization hook', 'fastify', () => ({ ...musicStore(), setup: withHook })] as const,
])('what %s keeps on %s', (_, platform, options) => {
  const api = useApp(() => ({ ...options(), platform }));

  test('is still whole after later requests', async () => {
    kept.length = 0;
    const sent = await api.get('/albums/1?include=artist');
    await api.get('/genres/1');
    expect(JSON.parse(JSON.stringify(kept[0]))).toEqual(sent);
  });
});
