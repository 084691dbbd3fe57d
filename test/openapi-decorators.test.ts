import { Get, HttpCode, Param } from '@nestjs/common';
import {
  ApiBearerAuth,
  ApiBody,
  ApiExcludeController,
  ApiExcludeEndpoint,
  ApiHeader,
  ApiOkResponse,
  ApiOperation,
  ApiParam,
  ApiProperty,
  ApiQuery,
  ApiResponse,
  ApiTags,
} from '@nestjs/swagger';
import { BaseResource, type PatchBody, type PostBody, type QueryParams, Resource } from 'nest-japi';
import { AlbumSchema, ArtistSchema, GenreSchema } from './fixtures/music-store/schemas.js';
import { component, describeApp, parameterNames, parameterOf, routesOf, schemaIn } from './openapi/document.js';
import { MEDIA_TYPE } from './support/client.js';
import { musicStore } from './support/music-store.js';

class Rating {
  @ApiProperty() stars!: number;
}

const EXAMPLES = { single: { value: { data: { type: 'albums', attributes: { title: 'Single' } } } } };

@ApiTags('Catalogue')
@ApiBearerAuth()
@ApiHeader({ name: 'X-Shop' })
@ApiQuery({ name: 'dryRun', required: false, type: Boolean })
@ApiQuery({ name: 'include', required: false, type: String, description: 'Ask for little.' })
@ApiResponse({ status: 401, description: 'Sign in first.' })
@ApiResponse({ status: 404, description: 'Not in this shop.' })
@Resource({ schemas: { schema: AlbumSchema } })
class AlbumResource extends BaseResource {
  @ApiOperation({ summary: 'Browse', operationId: 'browseAlbums', deprecated: true })
  @ApiQuery({ name: 'sort', required: false, enum: ['title', '-title'] })
  @ApiOkResponse({ description: 'A shelf.' })
  override getAll(query: QueryParams) {
    return super.getAll(query);
  }

  @ApiParam({ name: 'id', description: 'From the sleeve.' })
  @ApiOkResponse({ type: Rating })
  override getOne(id: string, query: QueryParams) {
    return super.getOne(id, query);
  }

  @ApiBody({ description: 'The new album.', examples: EXAMPLES })
  @HttpCode(202)
  override postOne(body: PostBody) {
    return super.postOne(body);
  }

  @ApiOperation({ description: 'Renames an album.' })
  @ApiResponse({ status: 423, description: 'Locked.' })
  @ApiBody({ type: Rating })
  override patchOne(id: string, body: PatchBody) {
    return super.patchOne(id, body);
  }

  @ApiExcludeEndpoint()
  override deleteOne(id: string) {
    return super.deleteOne(id);
  }

  @ApiOperation({ operationId: 'related' })
  override getRelationshipData(id: string, name: string) {
    return super.getRelationshipData(id, name);
  }

  @Get(':id/rating')
  @ApiOkResponse({ type: Rating })
  rating(@Param('id') id: string): Rating {
    return { stars: id.length };
  }
}

@Resource({ schemas: { schema: ArtistSchema } })
@ApiQuery({ name: 'locale', required: false, type: String })
class ArtistResource extends BaseResource {
  @ApiBearerAuth()
  @ApiTags('Admin')
  override deleteOne(id: string) {
    return super.deleteOne(id);
  }

  @Get('count')
  count() {
    return 0;
  }
}

@ApiExcludeController()
@Resource({ schemas: { schema: GenreSchema } })
class GenreResource extends BaseResource {}

describe.each([
  ['as declared', {}],
  ['with inline options', { defaultPageSize: 5 }],
])('Swagger decorators on a resource %s', (_, inline) => {
  let document: any;
  let all: any;
  let one: any;
  beforeAll(async () => {
    document = await describeApp(
      musicStore({
        AlbumSchema: { resource: AlbumResource, ...inline },
        ArtistSchema: { resource: ArtistResource, ...inline },
        GenreSchema: { resource: GenreResource, ...inline },
      }),
    );
    ({ '/albums': all, '/albums/{id}': one } = document.paths);
  });

  it('reach generated, overridden and custom routes from the class', () => {
    for (const path of ['/albums/{id}/relationships/tracks', '/albums', '/albums/{id}/rating']) {
      const operation = document.paths[path].get;
      expect(operation).toMatchObject({ tags: ['Catalogue'], security: [{ bearer: [] }] });
      expect(operation.responses[401].description).toBe('Sign in first.');
      expect(parameterNames(operation)).toEqual(expect.arrayContaining(['X-Shop', 'dryRun']));
    }
  });

  it('reach each route once from below @Resource too', () => {
    for (const path of ['/artists', '/artists/{id}/albums', '/artists/count']) {
      expect(parameterNames(document.paths[path].get).filter((name) => name === 'locale')).toEqual(['locale']);
    }
    expect(parameterNames(document.paths['/artists/{id}'].delete)).toContain('locale');
  });

  it('stay on the override that has them', () => {
    const { get, delete: remove } = document.paths['/artists/{id}'];
    expect(remove).toMatchObject({ tags: ['artists', 'Admin'], security: [{ bearer: [] }] });
    expect([get.tags, get.security]).toEqual([['artists'], undefined]);
  });

  it('merge into the operation', () => {
    expect(all.get).toMatchObject({ summary: 'Browse', operationId: 'browseAlbums', deprecated: true });
    expect(one.patch).toMatchObject({ summary: 'Change one of the albums', description: 'Renames an album.' });
    expect(document.paths['/albums/{id}/artist'].get.operationId).toBe('related_Artist');
  });

  it('replace the parameter of the same name, and keep the others', () => {
    expect(parameterOf(all.get, 'sort').schema.enum).toEqual(['title', '-title']);
    expect(parameterOf(all.get, 'include').description).toBe('Ask for little.');
    expect(parameterOf(one.get, 'id').description).toBe('From the sleeve.');
    const names = parameterNames(all.get);
    expect(names).toEqual([...new Set(names)]);
    expect(names).toContain('filter[title]');
  });

  it('reword a response and keep its schema, unless they give one', () => {
    expect(all.get.responses[200].description).toBe('A shelf.');
    expect(schemaIn(all.get.responses[200])).toEqual(component('AlbumsCollectionDocument'));
    expect(one.get.responses[404].description).toBe('Not in this shop.');
    expect(schemaIn(one.get.responses[404])).toEqual(component('JsonApiErrorDocument'));
    expect(schemaIn(one.get.responses[200])).toEqual(component('Rating'));
    expect(one.patch.responses[423]).toEqual({ description: 'Locked.' });
  });

  it('add to a body and keep its schema, unless they give one', () => {
    expect(all.post.requestBody).toEqual({
      required: true,
      description: 'The new album.',
      content: { [MEDIA_TYPE]: { schema: component('AlbumsCreateDocument'), examples: EXAMPLES } },
    });
    expect(one.patch.requestBody.content).toEqual({ [MEDIA_TYPE]: { schema: component('Rating') } });
  });

  it('move the answer to the status of @HttpCode', () => {
    expect(schemaIn(all.post.responses[202])).toEqual(component('AlbumsDocument'));
    expect(all.post.responses).not.toHaveProperty('201');
  });

  it('hide a route or a whole resource', () => {
    expect(Object.keys(one)).toEqual(['get', 'patch']);
    expect(routesOf(document, '/genres')).toEqual([]);
  });

  it('describe a custom route as on any controller, under the tag of the type', () => {
    const { content } = document.paths['/albums/{id}/rating'].get.responses[200];
    expect(content).toEqual({ 'application/json': { schema: component('Rating') } });
    expect(document.paths['/artists/count'].get.tags).toEqual(['artists']);
  });
});
