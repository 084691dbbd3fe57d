import { Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { Attribute, BaseResource, BaseSchema, JsonApiModule, Relation, Resource, Schema } from 'nest-japi';
import { z } from 'zod';
import { Album } from '../fixtures/music-store/entities.js';
import { AlbumSchema, ArtistSchema, GenreSchema, TrackSchema } from '../fixtures/music-store/schemas.js';
import { musicStore } from '../support/music-store.js';
import { type AppOptions, startApp } from '../support/start-app.js';

async function failureOf(options: AppOptions) {
  try {
    await (await startApp({ ...options, seed: undefined })).close();
  } catch (error) {
    return (error as Error).message;
  }
  return 'it started';
}

/** The decorators are applied by hand, as plain JavaScript would, because the compiler sees most of these mistakes. */
function storeWithAlbumFields(fields: Record<string, any>): AppOptions {
  @Schema({ jsonapiType: 'albums', entity: Album })
  class BadSchema extends BaseSchema {}
  for (const [key, decorator] of Object.entries(fields)) decorator(BadSchema.prototype, key);
  return musicStore({ AlbumSchema: { schemas: { schema: BadSchema } } });
}

const validate = z.string();

describe('the app does not start, and says where and how to fix it,', () => {
  test.each([
    [
      'titel',
      Attribute({ validate }),
      'Album has no property "titel". Set dataKey to one that it has. Did you mean "title"?',
    ],
    ['type', Attribute({ validate, dataKey: 'title' }), 'JSON:API reserves the name "type"'],
    ['_title', Attribute({ validate, dataKey: 'title' }), '"_title" is no legal member name'],
    ['title', Attribute({}), 'validate must be a zod schema'],
    [
      'title',
      Attribute({ validate, writeOnly: true, sortable: true }),
      'only a readable, scalar value that its source can order is sortable',
    ],
    ['artist', Attribute({ validate }), 'Album.artist is a relation. Use @Relation.'],
    ['title', Relation({ schema: () => ArtistSchema }), 'Album.title is not a relation. Use @Attribute.'],
    ['tracks', Relation({ schema: () => TrackSchema }), 'Album.tracks is a collection. Set many: true.'],
    ['artist', Relation({ schema: () => ArtistSchema, many: true }), 'Album.artist is a to-one. Remove many: true.'],
    ['artist', Relation({ schema: () => ArtistSchema, nullable: true }), 'Album.artist cannot be null'],
    [
      'artist',
      Relation({ schema: () => GenreSchema }),
      'the relation leads to Artist, and "genres" is on another entity',
    ],
  ])('for a wrong field %s (%#)', async (key, decorator, fix) => {
    expect(await failureOf(storeWithAlbumFields({ [key]: decorator }))).toContain(`BadSchema.${key}: ${fix}`);
  });

  test('for every mistake at once', async () => {
    const failure = await failureOf(
      storeWithAlbumFields({ one: Attribute({ validate }), two: Attribute({ validate }) }),
    );
    expect(failure.match(/BadSchema\.\w+/g)).toEqual(['BadSchema.one', 'BadSchema.two']);
  });

  test('for a related type without a resource', async () => {
    expect(await failureOf(musicStore({ ArtistSchema: null }))).toContain(
      'AlbumSchema.artist: the type "artists" has no resource. Import JsonApiModule.forFeature({ schemas: { schema: ArtistSchema } })',
    );
  });

  test('for a related type with two resources', async () => {
    const imports = [JsonApiModule.forFeature({ schemas: { schema: ArtistSchema }, path: 'bands' })];
    expect(await failureOf({ ...musicStore(), imports })).toMatch(/AlbumSchema.artist: .* both serve "artists"/);
  });

  test.each([
    [{ path: '/Genres/' }, 'GenresResource: AlbumsResource is at /genres already'],
    [{ path: 'a/:id' }, 'must not be empty, nor hold a wildcard, :id or :name'],
    [{ disabledMethods: ['deleteAll'] as any }, 'AlbumsResource: disabledMethods has the unknown method "deleteAll"'],
    [{ defaultSort: ['-titel'] }, 'AlbumsResource: defaultSort: albums has no field "titel"'],
    [
      { defaultInclude: ['artist'], denyInclude: ['artist'] },
      'AlbumsResource: defaultInclude: "artist" may not be included',
    ],
    [{ defaultFields: ['titel'] }, 'defaultFields has the unknown field "titel"'],
    [{ denyInclude: ['tracks.gnre'] }, 'the include lists have "tracks.gnre"'],
    [{ filters: { title: () => ({}) } }, 'the named filter "title" would hide the field'],
    [{ defaultPageSize: 101 }, 'defaultPageSize is above the maxPaginationSize of 100'],
    [{ contextName: 'other' }, "Import MikroOrmModule.forRoot({ …, contextName: 'other' })"],
  ])('for the resource options %j', async (options, fix) => {
    expect(await failureOf(musicStore({ AlbumSchema: options }))).toContain(fix);
  });

  test.each([
    [{ baseUrl: 'api.example.com' }, 'baseUrl must be like https://api.example.com'],
    [{ limits: { bodyBytes: 0 } }, 'bodyBytes must be a whole number from 1'],
    [{ limits: { bodySize: 9 } as any }, 'there is no limit "bodySize"'],
    [{ naming: 'dash' as any }, 'naming cannot be "dash"'],
  ])('for the module options %j', async (root, fix) => {
    expect(await failureOf({ ...musicStore(), root })).toContain(fix);
  });

  test('for an entity that the ORM does not know', async () => {
    class Stranger {
      id!: number;
    }
    @Schema({ jsonapiType: 'strangers', entity: Stranger })
    class StrangerSchema extends BaseSchema<Stranger> {}
    expect(await failureOf({ ...musicStore(), features: [StrangerSchema] })).toContain(
      'StrangerSchema: its entity is not among',
    );
  });

  test('without forRoot', async () => {
    @Module({ imports: [JsonApiModule.forFeature({ schemas: { schema: GenreSchema } })] })
    class AppModule {}
    await expect(NestFactory.create(AppModule, { logger: false, abortOnError: false })).rejects.toThrow(
      'JsonApiModule.forRoot()',
    );
  });

  test('for a resource class with no schema or no base', () => {
    class Bare extends BaseResource {}
    class Stray {
      name = 'stray';
    }
    expect(() => {
      Resource({ schemas: { schema: undefined as any } })(Bare);
    }).toThrow('Bare: schemas.schema must be a class that has @Schema');
    expect(() => {
      Resource({ schemas: { schema: AlbumSchema } })(Stray);
    }).toThrow('Stray: it must extend BaseResource');
  });
});
