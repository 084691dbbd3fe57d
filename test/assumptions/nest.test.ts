import { Cookies, Headers } from '@nestjs/common';
import * as constants from '@nestjs/common/constants.js';
import { BaseResource, type PostBody, Resource } from 'nest-japi';
import { NEST } from '../../packages/nest-japi/src/nest/nest-metadata.js';
import { ArtistSchema, GenreSchema } from '../fixtures/music-store/schemas.js';
import { resourceDocument } from '../support/client.js';
import { musicStore } from '../support/music-store.js';
import { useApp } from '../support/start-app.js';

@Resource({ schemas: { schema: GenreSchema } })
class GenreResource extends BaseResource {
  override postOne(body: PostBody, @Headers('X-Name') name?: string) {
    return super.postOne({ data: { ...body.data, attributes: { name } } });
  }
}

@Resource({ schemas: { schema: ArtistSchema } })
class ArtistResource extends BaseResource {
  override postOne(body: PostBody, @Cookies('name') name?: string) {
    return super.postOne({ data: { ...body.data, attributes: { name: name ?? 'Nobody' } } });
  }
}

const api = useApp(() => ({
  ...musicStore({ GenreSchema: { resource: GenreResource }, ArtistSchema: { resource: ArtistResource } }),
  root: { operations: true },
}));

const add = (type: string, headers: Record<string, string>) =>
  api.perform([{ op: 'add', ...resourceDocument({ type }, { name: 'Sent' }) }], headers);

test("the metadata keys that the library spells out are Nest's", () => {
  expect(Object.values(constants)).toEqual(expect.arrayContaining(Object.values(NEST)));
});

test("an operation fills an override's own parameters", async () => {
  const { body } = await add('genres', { 'x-name': 'Dub' });
  expect(body['atomic:results'][0].data.attributes.name).toBe('Dub');
});

test('an operation fails on a parameter that only the router can fill, and does not leave it empty', async () => {
  expect((await add('artists', { cookie: 'name=Ann' })).status).toBe(500);
  expect(api.logs.at(-1)).toContain('operations: false');
});
