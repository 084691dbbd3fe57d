import { Entity, PrimaryKey, Property } from '@mikro-orm/decorators/legacy';
import { Attribute, BaseSchema, IdempotencyRecord, Schema } from 'nest-japi';
import { z } from 'zod';
import { musicStoreSchemas } from './fixtures/music-store/schemas.js';
import { brokenReferences, component, describeApp, documentOf, parameterNames, routesOf } from './openapi/document.js';
import { ATOMIC, MEDIA_TYPE, ref, resourceDocument } from './support/client.js';
import { musicStore } from './support/music-store.js';
import { type AppOptions, startApp, useApp } from './support/start-app.js';

/** Sends the example of `POST /operations`, if there is one, to an empty database. Gives the resources that it adds. */
async function runExample(options: AppOptions): Promise<any[] | undefined> {
  const api = await startApp({ ...options, seed: undefined, root: { ...options.root, operations: true } });
  try {
    const { example } = documentOf(api.app).paths['/operations'].post.requestBody.content[ATOMIC];
    if (!example) return undefined;
    const answer = await api.expecting(200, 'POST', '/operations', example, { 'content-type': ATOMIC });
    return answer['atomic:results'].map(({ data }: any) => data);
  } finally {
    await api.close();
  }
}

describe('the OpenAPI document with operations and idempotency', () => {
  let document: any;
  const api = useApp(() => {
    const store = musicStore({ GenreSchema: { operations: false }, ArtistSchema: { disabledMethods: ['patchOne'] } });
    return {
      ...store,
      entities: [...store.entities, IdempotencyRecord],
      root: { operations: true, idempotency: true, limits: { operations: 7 } },
      setup: (app) => (document = documentOf(app)),
    };
  });

  it('has POST /operations, in the media type of the extension', () => {
    expect(routesOf(document, '/operations')).toEqual(['POST /operations']);
    const { requestBody, responses } = document.paths['/operations'].post;
    expect(requestBody.content).toEqual({
      [ATOMIC]: { schema: component('JsonApiAtomicRequest'), example: expect.any(Object) },
    });
    expect(responses[200].content).toEqual({ [ATOMIC]: { schema: component('JsonApiAtomicResults') } });
    expect(responses['4XX'].content).toEqual({ [MEDIA_TYPE]: { schema: component('JsonApiErrorDocument') } });
    expect(brokenReferences(document)).toEqual([]);
    expect(documentOf(api.app)).toEqual(document);
  });

  it('offers only the types and writes that operations take, up to the limit', () => {
    const { schemas } = document.components;
    expect(schemas.JsonApiAtomicRequest.properties['atomic:operations'].maxItems).toBe(7);
    const { ref: target, data } = schemas.JsonApiAtomicOperation.properties;
    expect(target.properties.type.enum).toContain('artists');
    expect(target.properties.type.enum).not.toContain('genres');
    expect(data.anyOf).toContainEqual(component('ArtistsAtomicCreate'));
    expect(data.anyOf).not.toContainEqual(component('ArtistsAtomicUpdate'));
    expect(data.anyOf).not.toContainEqual(component('GenresAtomicCreate'));
    expect(schemas.AlbumsAtomicUpdate.required).toEqual(['type']);
  });

  it('names the headers that each route takes', () => {
    const headers = (verb: string, path: string) =>
      parameterNames(document.paths[path][verb]).filter((name) => /^[A-Z]/.test(name));
    expect(headers('get', '/albums/{id}/tracks')).toEqual(['If-None-Match']);
    expect(headers('post', '/albums')).toEqual(['Idempotency-Key']);
    expect(headers('patch', '/albums/{id}')).toEqual(['If-Match']);
    expect(headers('post', '/albums/{id}/relationships/tracks')).toEqual(['If-Match', 'Idempotency-Key']);
    expect(headers('post', '/operations')).toEqual(['Idempotency-Key']);
  });

  it.each([
    ['get', '/albums', 200, undefined],
    ['get', '/albums/{id}/relationships/artist', 200, undefined],
    ['post', '/albums', 201, resourceDocument({ type: 'albums' }, { title: 'A' }, { artist: ref('artists', 1) })],
    ['patch', '/albums/{id}', 200, resourceDocument(ref('albums', 1), { title: 'B' })],
  ])('names the ETag that %s %s answers with', async (verb, path, status, body) => {
    expect(document.paths[path][verb].responses[status].headers).toHaveProperty('ETag');
    const answer = await api.send(verb.toUpperCase(), path.replace('{id}', '1'), body);
    expect(answer).toMatchObject({ status, headers: { etag: expect.any(String) } });
  });
});

it('leaves /operations out of the document unless it is served', async () => {
  expect(routesOf(await describeApp(musicStore()), '/operations')).toEqual([]);
});

describe('the example of POST /operations', () => {
  it.each(musicStoreSchemas.map(({ name }) => name))('is accepted when %s comes first', async (name) => {
    const store = musicStore();
    const rank = (feature: any) => Number(feature.schemas.schema.name !== name);
    const features = store.features?.toSorted((one, other) => rank(one) - rank(other));
    const added = await runExample({ ...store, features, root: { naming: 'kebab' } });
    expect(added?.at(-1).type.replaceAll('-', '')).toBe(`${name.replace('Schema', '').toLowerCase()}s`);
  });

  @Entity()
  class Voucher {
    @PrimaryKey({ type: 'integer' }) id!: number;
    @Property({ type: 'json' }) value!: unknown;
  }

  function vouchers(type: string, validate: z.ZodType) {
    @Schema({ jsonapiType: type, entity: Voucher })
    class VoucherSchema extends BaseSchema<Voucher> {
      @Attribute({ validate }) value!: unknown;
    }
    return VoucherSchema;
  }
  const CODE = z.string().regex(/^V\d+$/);

  it('has values within the bounds of the validators, and their own examples first', async () => {
    const shape = z.object({
      code: CODE.meta({ example: 'V12' }),
      long: z.string().min(9),
      short: z.string().max(2),
      above: z.number().gt(10),
      debt: z.int().max(-5),
      contacts: z.array(z.email()).min(1),
      kind: z.enum(['gift', 'refund']).nullable(),
    });
    const added = await runExample({ entities: [Voucher], features: [vouchers('vouchers', shape)] });
    expect(added).toMatchObject([{ attributes: { value: { code: 'V12', kind: 'gift' } } }]);
  });

  it('passes over a type that it finds no values for, and is left out when none remains', async () => {
    const features = [vouchers('coded', CODE), vouchers('plain', z.string())];
    expect(await runExample({ entities: [Voucher], features })).toMatchObject([{ type: 'plain' }]);
    expect(await runExample({ entities: [Voucher], features: features.slice(0, 1) })).toBeUndefined();
  });
});
