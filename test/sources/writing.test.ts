import { Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { BaseResource, defineSchema, JsonApiModule, Resource } from 'nest-japi';
import { z } from 'zod';
import { createClient, problemsOf, ref, resourceDocument } from '../support/client.js';
import { type AppOptions, startApp, useApp } from '../support/start-app.js';
import { CitySource, data, reset, ReviewPolicy, ReviewSource, shops } from './fixture.js';

beforeEach(reset);

describe('beside entities', () => {
  const api = useApp(shops);
  const review = (attributes: object, shop = 1) =>
    resourceDocument({ type: 'reviews' }, { owner: 'ann', stars: 3, ...attributes }, { shop: ref('shops', shop) });
  const patch = (attributes: object, headers = {}) =>
    api.send('PATCH', '/reviews/1', resourceDocument(ref('reviews', 1), attributes), headers);

  test('a create gives the source validated values and the key of its link', async () => {
    const { headers } = await api.send('POST', '/reviews', review({ at: '2022-05-05' }));
    expect(headers.location).toBe('/reviews/5');
    expect(data.reviews.at(-1)).toEqual({ id: 5, owner: 'ann', stars: 3, shop: 1, at: new Date('2022-05-05') });
    expect(data.hooks).toEqual(['create 5']);
  });

  test('an update gives it only what changed', async () => {
    expect((await patch({ stars: 5, note: 'new' })).body.data.attributes.note).toBe('new');
    await api.expecting(204, 'PATCH', '/reviews/1/relationships/city', { data: null });
    expect(data.calls.filter((call) => call.startsWith('update'))).toEqual([
      'update 1 {"note":"new"}',
      'update 1 {"city":null}',
    ]);
  });

  test('a delete asks the policy, and a hook may keep the record', async () => {
    await api.expecting(204, 'DELETE', '/reviews/1');
    await api.expecting(403, 'DELETE', '/reviews/2');
    await api.expecting(404, 'DELETE', '/reviews/3');
    await api.expecting(204, 'DELETE', '/reviews/4');
    expect(data.reviews.map(({ note }) => note)).toEqual(['n2', 'n3', 'withdrawn']);
  });

  test('a refused write never reaches the source', async () => {
    const before = structuredClone(data.reviews);
    const answers = [
      await api.send('POST', '/reviews', review({ stars: 9 })),
      await api.send('POST', '/reviews', review({ owner: 'bob' })),
      await api.send('POST', '/reviews', review({}, 3)),
      await patch({ owner: 'bob' }),
      await patch({ note: 'refuse' }),
      await patch({ note: 'late' }, { 'if-match': '"1.stale.tag"' }),
    ];
    expect(answers.map(({ status }) => status)).toEqual([422, 403, 404, 403, 500, 412]);
    expect(data.reviews).toEqual(before);
  });

  test('If-Match and Idempotency-Key work', async () => {
    const { etag } = (await api.send('GET', '/reviews/1')).headers;
    expect((await patch({ stars: 4 }, { 'if-match': etag })).status).toBe(200);
    for (let time = 0; time < 2; time++)
      await api.expecting(201, 'POST', '/reviews', review({}), { 'idempotency-key': 'k' });
    expect(data.reviews).toHaveLength(5);
  });

  test('an entity links to a record that exists', async () => {
    const shop = await api.create('shops', { name: 'New' }, { city: ref('cities', 'far') });
    expect(await api.ids('/cities/far/shops')).toEqual([shop.id]);
    const answer = await api.send('PATCH', `/shops/${shop.id}/relationships/city`, { data: ref('cities', 'none') });
    expect(problemsOf(answer)).toEqual(['404 related_not_found /data']);
    expect((await api.update(shop, {}, { city: null })).relationships.city.data).toBeNull();
  });

  test('what cannot be written is refused', async () => {
    const answers = [
      await api.send('POST', '/cities', resourceDocument({ type: 'cities' })),
      await api.send('POST', '/shops/1/relationships/reviews', { data: [ref('reviews', 4)] }),
      await api.perform([{ op: 'add', ...review({}) }]),
    ];
    expect(answers.flatMap(problemsOf)).toEqual([
      '403 write_disabled',
      '403 write_disabled',
      '400 invalid_operation /atomic:operations/0/data/type',
    ]);
  });
});

test('an app with custom sources alone needs no ORM', async () => {
  const schema = defineSchema({ jsonapiType: 'reviews', attributes: { stars: { validate: z.number() } } });
  @Resource({ schemas: { schema }, source: ReviewSource })
  class Reviews extends BaseResource {
    override afterCommit = () => data.hooks.push('committed');
  }
  @Module({ imports: [JsonApiModule.forRoot(), JsonApiModule.forFeature({ resource: Reviews })] })
  class Root {}
  const app = await NestFactory.create(Root, { logger: false, abortOnError: false });
  await app.listen(0, '127.0.0.1');
  const created = await createClient(await app.getUrl())
    .create('reviews', { stars: 1 })
    .finally(() => app.close());
  expect([created.id, data.hooks]).toEqual(['5', ['committed']]);
});

class BlindSource extends ReviewSource {
  static override supports = { scopes: ['owner'] };
}

test.each<[AppOptions, string]>([
  [shops({ policy: ReviewPolicy }), `ReviewPolicy has a scope, which ${CitySource.name} cannot apply`],
  [shops({ pagination: 'cursor' }), 'a custom source has no cursor pages'],
  [shops({ source: undefined }), 'CitySchema: it has no entity'],
  [shops({}, { source: BlindSource }), 'reviews needs BlindSource to find by "shop"'],
])('the app does not start for mistake %#', async (options, message) => {
  await expect(startApp(options)).rejects.toThrow(message);
});
