import { Module, VersioningType } from '@nestjs/common';
import { RouterModule } from '@nestjs/core';
import { Attribute, BaseResource, BaseSchema, JsonApiModule, Relation, Resource, Schema } from 'nest-japi';
import { z } from 'zod';
import { Album, Playlist } from './fixtures/music-store/entities.js';
import { AlbumSchema, ArtistSchema, GenreSchema, TrackSchema } from './fixtures/music-store/schemas.js';
import {
  brokenReferences,
  component,
  describeApp,
  documentOf,
  parameterNames,
  parameterOf,
  routesOf,
  schemaIn,
  written,
} from './openapi/document.js';
import { MEDIA_TYPE } from './support/client.js';
import { musicStore } from './support/music-store.js';
import { PLATFORMS, startApp, useApp } from './support/start-app.js';

@Schema({ jsonapiType: 'albums', entity: Album })
class AlbumChangeSchema extends BaseSchema<Album> {
  @Attribute({ validate: z.string().default('Untitled') }) title!: string;
}

@Schema({ jsonapiType: 'playlists', entity: Playlist })
class PlaylistChangeSchema extends BaseSchema<Playlist> {
  @Attribute({ readOnly: true }) name!: string;
  @Relation({ schema: () => TrackSchema, many: true, replaceable: false }) tracks!: TrackSchema[];
}

describe.each(PLATFORMS)('the OpenAPI document on %s', (platform) => {
  let document: any;
  const api = useApp(() => ({
    ...musicStore({
      AlbumSchema: { schemas: { schema: AlbumSchema, updateSchema: AlbumChangeSchema }, maxPaginationSize: 50 },
      ArtistSchema: {
        filters: { search: { description: 'Part of the name.', filter: (text) => ({ name: { $contains: text } }) } },
        metaSchemas: { getAll: z.object({ tookMs: z.number() }) },
      },
      GenreSchema: { disabledMethods: ['getOne', 'deleteOne', 'postRelationship', 'getRelationshipData'] },
      MediaTypeSchema: { clientIds: true, denyInclude: ['tracks'] },
      PlaylistSchema: { schemas: { schema: PlaylistChangeSchema } },
    }),
    platform,
    setup: (app) => (document = documentOf(app)),
  }));

  it('is the same before and after the app starts', () => {
    expect(documentOf(api.app)).toEqual(document);
  });

  it('has every route, with each relationship by name', () => {
    expect(routesOf(document, '/artists')).toEqual([
      'DELETE /artists/{id}',
      'DELETE /artists/{id}/relationships/albums',
      'GET /artists',
      'GET /artists/{id}',
      'GET /artists/{id}/albums',
      'GET /artists/{id}/relationships/albums',
      'PATCH /artists/{id}',
      'PATCH /artists/{id}/relationships/albums',
      'POST /artists',
      'POST /artists/{id}/relationships/albums',
    ]);
    expect(Object.keys(document.paths['/tracks/{id}/relationships/album'])).toEqual(['get', 'patch']);
  });

  it('leaves out the routes that are disabled, read-only or not replaceable', () => {
    expect(routesOf(document, '/genres/')).toEqual([
      'DELETE /genres/{id}/relationships/tracks',
      'GET /genres/{id}/relationships/tracks',
      'PATCH /genres/{id}',
      'PATCH /genres/{id}/relationships/tracks',
    ]);
    expect(Object.keys(document.paths['/albums/{id}/relationships/artist'])).toEqual(['get']);
    expect(Object.keys(document.paths['/playlists/{id}/relationships/tracks'])).toEqual(['get', 'post', 'delete']);
    expect(written(document, 'PlaylistsUpdate').properties).not.toHaveProperty('relationships');
  });

  it('gives each operation an id of its own and the tag of its type', () => {
    const ids = Object.values<any>(document.paths).flatMap((item) =>
      Object.values<any>(item).map((each) => each.operationId),
    );
    expect(new Set(ids).size).toBe(routesOf(document).length);
    expect(document.paths['/media-types'].get).toMatchObject({
      operationId: 'MediaTypesResource_getAll',
      tags: ['media-types'],
    });
  });

  it('answers with named components, and every reference resolves', () => {
    const answer = (path: string) => schemaIn(document.paths[path].get.responses[200]);
    expect(answer('/albums')).toEqual(component('AlbumsCollectionDocument'));
    expect(answer('/albums/{id}')).toEqual(component('AlbumsDocument'));
    expect(answer('/albums/{id}/artist')).toEqual(component('ArtistsOptionalDocument'));
    expect(answer('/albums/{id}/relationships/tracks')).toEqual(component('TracksToManyDocument'));
    expect(document.components.schemas.AlbumsDocument.properties.data).toEqual(component('AlbumsResource'));
    expect(document.components.schemas.TracksAttributes.properties).toMatchObject({
      composer: { type: 'string', nullable: true },
      milliseconds: { type: 'integer' },
      unitPrice: { type: 'string', format: 'decimal' },
    });
    expect(brokenReferences(document)).toEqual([]);
  });

  it('describes a create body: what is required, and no read-only field', () => {
    expect(schemaIn(document.paths['/tracks'].post.requestBody)).toEqual(component('TracksCreateDocument'));
    const { required, properties } = written(document, 'TracksCreate');
    expect(required).toEqual(['type', 'attributes', 'relationships']);
    expect(properties.attributes.required).toEqual(['name', 'milliseconds', 'unitPrice']);
    expect(properties.relationships.required).toEqual(['mediaType']);
    expect(properties).not.toHaveProperty('id');
    expect(written(document, 'MediaTypesCreate').properties).toHaveProperty('id');
    expect(written(document, 'PlaylistsCreate').properties.attributes.properties).toEqual({});
  });

  it('describes an update body by the update schema, with no required field and no default', () => {
    const { required, properties } = written(document, 'AlbumsUpdate');
    expect(required).toEqual(['type', 'id']);
    expect(Object.keys(properties)).toEqual(['type', 'id', 'attributes']);
    expect(properties.attributes).toEqual({
      type: 'object',
      properties: { title: { type: 'string', example: 'Untitled' } },
    });
  });

  it('gives examples of relationships that can be sent and take no member away', async () => {
    const relationships = written(document, 'AlbumsCreate').properties.relationships.example;
    expect(relationships).toEqual({ artist: { data: { type: 'artists', id: '1' } } });
    await api.expecting(201, 'POST', '/albums', {
      data: { type: 'albums', attributes: { title: 'A' }, relationships },
    });
    expect(written(document, 'ArtistsUpdate').properties.relationships.example).toEqual({});
  });

  it('lists the parameters of each kind of route', () => {
    const shaping = ['include', 'fields[artists]', 'fields[albums]'];
    const toMany = ['withCount', 'includeFilter[albums]', 'includeSort[albums]', 'includeSize[albums]'];
    const paging = ['number', 'size', 'offset', 'limit', 'after', 'before'].map((name) => `page[${name}]`);
    const collection = ['filter', 'filter[search]', 'filter[id]', 'filter[name]', 'sort', ...paging];
    const { '/artists': all, '/artists/{id}': one } = document.paths;
    expect(parameterNames(all.get)).toEqual([...shaping, ...collection, ...toMany, 'If-None-Match']);
    expect(parameterNames(one.get)).toEqual(['id', ...shaping, ...toMany, 'If-None-Match']);
    expect(parameterNames(all.post)).toEqual(shaping);
    expect(parameterNames(one.delete)).toEqual(['id', 'If-Match']);
    expect(parameterOf(all.get, 'filter[search]').description).toBe('Part of the name.');
    expect(parameterOf(document.paths['/albums'].get, 'page[size]').schema.maximum).toBe(50);
    expect(parameterNames(document.paths['/media-types'].get)).not.toContain('include');
  });

  it('offers only includes, fields, sorts, counts and aggregates that the server takes', async () => {
    const requests = Object.entries<any>(document.paths).flatMap(([path, { get }]) =>
      (/^\/(albums|tracks|media-types)/.test(path) ? get.parameters : [])
        .filter(({ name }: any) => /^(include$|fields|sort|with)/.test(name))
        .map(({ name, description }: any) => {
          const offered = Array.from<string[], string | undefined>(
            description.matchAll(/`(\w[\w.]*)`/g),
            ([, value]) => value,
          );
          return `${path.replace('{id}', '1')}?${name}=${offered.join()}`;
        }),
    );
    expect(requests).toContain('/albums?include=artist,tracks');
    const refused: string[] = [];
    for (const path of requests) if ((await api.send('GET', path)).status !== 200) refused.push(path);
    expect(refused).toEqual([]);
  });

  it('has the error responses that each route can give', () => {
    const statuses = ({ responses }: any) => Object.keys(responses).join(' ');
    const { '/artists': all, '/artists/{id}': one } = document.paths;
    expect(statuses(all.get)).toBe('200 304 400 403 406 default');
    expect(statuses(one.get)).toBe('200 304 400 403 404 406 default');
    expect(statuses(all.post)).toBe('201 400 403 404 406 409 413 415 422 default');
    expect(statuses(one.delete)).toBe('204 400 403 404 406 409 412 default');
    expect(all.post.responses[201].headers).toHaveProperty('Location');
    expect(all.post.responses[422].content[MEDIA_TYPE]).toEqual({
      schema: component('JsonApiErrorDocument'),
      example: { errors: [{ status: '422', code: 'invalid_value', title: 'Invalid value' }] },
    });
  });

  it('uses no media type but that of JSON:API', () => {
    const types = JSON.stringify(document.paths).match(/(?<="content":\{")[^"]+/g);
    expect(new Set(types)).toEqual(new Set([MEDIA_TYPE]));
  });

  it('adds the shape of `metaSchemas` to the answer of that method alone', () => {
    const [base, { properties }] = schemaIn(document.paths['/artists'].get.responses[200]).allOf;
    expect(base).toEqual(component('ArtistsCollectionDocument'));
    expect(properties.meta).toEqual(component('ArtistsGetAllMeta'));
    expect(document.components.schemas.ArtistsGetAllMeta).toEqual({
      type: 'object',
      properties: { tookMs: { type: 'number' } },
      required: ['tookMs'],
    });
    expect(schemaIn(document.paths['/artists/{id}'].get.responses[200])).toEqual(component('ArtistsDocument'));
  });
});

describe('names and paths in the OpenAPI document', () => {
  it('follow `naming`', async () => {
    const document = await describeApp({ ...musicStore(), root: { naming: 'kebab' } });
    expect(document.paths).toHaveProperty(['/tracks/{id}/relationships/media-type']);
    expect(parameterNames(document.paths['/tracks'].get)).toContain('filter[unit-price]');
    expect(written(document, 'TracksCreate').properties.attributes.required).toContain('unit-price');
    expect(JSON.stringify(document)).not.toMatch(/unitPrice|mediaType/);
  });

  it('follow the global prefix, URI versions and RouterModule, as the server does', async () => {
    @Module({ imports: [JsonApiModule.forFeature({ schemas: { schema: GenreSchema } })] })
    class CatalogueModule {}

    const api = await startApp({
      ...musicStore({
        GenreSchema: null,
        AlbumSchema: { version: ['2', '3'] },
        ArtistSchema: { path: ':shop/artists' },
      }),
      imports: [CatalogueModule, RouterModule.register([{ path: 'catalogue', module: CatalogueModule }])],
      setup: (app) => app.setGlobalPrefix('api').enableVersioning({ type: VersioningType.URI, defaultVersion: '1' }),
    });
    try {
      const document = documentOf(api.app);
      const lists = Object.keys(document.paths).filter((path) => /^[^{]*(genres|albums|\{shop\}\/artists)$/.test(path));
      expect(lists.sort()).toEqual([
        '/api/v1/catalogue/genres',
        '/api/v1/{shop}/artists',
        '/api/v2/albums',
        '/api/v3/albums',
      ]);
      for (const path of lists) await api.get(path.replace('{shop}', 'north'));
      expect(parameterOf(document.paths['/api/v1/{shop}/artists'].get, 'shop')).toMatchObject({ in: 'path' });

      const catalogue = documentOf(api.app, { include: [CatalogueModule] });
      expect(routesOf(catalogue)).toEqual(routesOf(document, '/api/v1/catalogue'));
      expect(brokenReferences(catalogue)).toEqual([]);
    } finally {
      await api.close();
    }
  });

  it('do not leak between two apps that share a resource class', async () => {
    @Resource({ schemas: { schema: TrackSchema } })
    class TrackResource extends BaseResource {}

    const store = () => ({ ...musicStore({ TrackSchema: { resource: TrackResource } }), seed: undefined });
    const first = await startApp(store());
    try {
      const before = documentOf(first.app);
      const second = await describeApp({ ...store(), root: { naming: 'snake' } });
      expect(routesOf(second, '/tracks/{id}/media')).toEqual(['GET /tracks/{id}/media_type']);
      expect(routesOf(before, '/tracks/{id}/media')).toEqual(['GET /tracks/{id}/mediaType']);
      expect(documentOf(first.app)).toEqual(before);
    } finally {
      await first.close();
    }
  });

  it('tag a resource by its own type when it extends another resource', async () => {
    @Resource({ schemas: { schema: ArtistSchema } })
    class ArtistResource extends BaseResource {}
    @Resource({ schemas: { schema: AlbumSchema } })
    class AlbumResource extends ArtistResource {}

    const { paths } = await describeApp(
      musicStore({ ArtistSchema: { resource: ArtistResource }, AlbumSchema: { resource: AlbumResource } }),
    );
    expect([paths['/artists'].get.tags, paths['/albums'].get.tags]).toEqual([['artists'], ['albums']]);
  });
});
