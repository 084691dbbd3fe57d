import { EntityManager } from '@mikro-orm/core';
import { Get, NotFoundException, Param } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiParam, ApiProduces, ApiQuery, getSchemaPath } from '@nestjs/swagger';
import { BaseResource, type DataDocument, type PostBody, type QueryParams, Resource } from 'nest-japi';
import { Post } from './post.entity.js';
import { CreatePostSchema, PostSchema, UpdatePostSchema } from './post.schema.js';
import { SlugsService } from './slugs.service.js';

@Resource({
  schemas: { schema: PostSchema, createSchema: CreatePostSchema, updateSchema: UpdatePostSchema },
  defaultSort: ['-createdAt'],
  filters: {
    search: {
      description: 'Text to find in the title or the body, in any letter case.',
      filter: (text) => ({ $or: [{ title: { $contains: text } }, { body: { $contains: text } }] }),
    },
  },
})
export class PostsResource extends BaseResource<string, PostSchema, CreatePostSchema, UpdatePostSchema> {
  constructor(
    private readonly em: EntityManager,
    private readonly slugs: SlugsService,
  ) {
    super();
  }

  // `where` narrows this list only. It is no access rule: a draft can still be read by id or through its author.
  @ApiOperation({ summary: 'List published posts, newest first' })
  override getAll(query: QueryParams<PostSchema>): Promise<Partial<DataDocument<PostSchema[]>>> {
    return super.getAll({ ...query, where: { draft: false } });
  }

  // The body has been validated by now, and an override may add fields that clients cannot write.
  @ApiOperation({ description: 'The server makes the slug from the title.' })
  override async postOne(body: PostBody<CreatePostSchema>): Promise<DataDocument<PostSchema>> {
    const slug = await this.slugs.unusedSlug(body.data.attributes.title);
    const attributes = { ...body.data.attributes, slug };
    return super.postOne({ ...body, data: { ...body.data, attributes } });
  }

  // An ordinary Nest route. `toDocument` gives it the same document as `GET /posts/:id`, with `include` and `fields`.
  @Get('by-slug/:slug')
  @ApiOperation({ summary: 'Read the post that has this slug' })
  @ApiParam({ name: 'slug', example: 'a-first-sourdough-loaf' })
  @ApiQuery({ name: 'include', required: false, type: String, example: 'comments.author' })
  @ApiProduces('application/vnd.api+json')
  @ApiOkResponse({ description: 'The post.', schema: { $ref: getSchemaPath('PostsDocument') } })
  async getBySlug(@Param('slug') slug: string): Promise<DataDocument<PostSchema>> {
    // Anything else is no slug, and PostgreSQL would refuse some of it as text.
    const post = /^[a-z0-9-]+$/.test(slug) ? await this.em.findOne(Post, { slug }) : null;
    if (!post) throw new NotFoundException(`No post has the slug "${slug}".`);
    return this.toDocument(post);
  }
}
