import { EntityManager } from '@mikro-orm/core';
import { Get, NotFoundException, Param } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiParam, ApiProduces, ApiQuery, getSchemaPath } from '@nestjs/swagger';
import { BaseResource, type DataDocument, type HookContext, type PostBody, Resource } from 'nest-japi';
import { requireCallerId } from '../auth/caller.js';
import { User } from '../users/user.entity.js';
import { Post } from './post.entity.js';
import { PostPolicy, visiblePosts } from './post.policy.js';
import { PostSchema, WritePostSchema } from './post.schema.js';
import { SlugsService } from './slugs.service.js';

@Resource({
  schemas: { schema: PostSchema, createSchema: WritePostSchema, updateSchema: WritePostSchema },
  policy: PostPolicy,
  defaultSort: ['-createdAt'],
  filters: {
    search: {
      description: 'Text to find in the title or the body, in any letter case.',
      filter: (text) => ({ $or: [{ title: { $contains: text } }, { body: { $contains: text } }] }),
    },
  },
})
export class PostsResource extends BaseResource<string, PostSchema, WritePostSchema, WritePostSchema> {
  constructor(
    private readonly em: EntityManager,
    private readonly slugs: SlugsService,
  ) {
    super();
  }

  // A hook runs inside the write's transaction, whichever route or operation caused it.
  override beforeCreate(post: Post, { em, request }: HookContext): void {
    post.author = em.getReference(User, requireCallerId(request));
  }

  // The body has been validated by now, and an override may add fields that clients cannot write.
  @ApiOperation({ description: 'The caller is the author, and the server makes the slug from the title.' })
  override async postOne(body: PostBody<WritePostSchema>): Promise<DataDocument<PostSchema>> {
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
    // A query of your own knows no policy. With the scope in it, another's draft gets the same 404 as no post.
    const where = { $and: [{ slug }, visiblePosts(this.currentRequest())] };
    // Anything else is no slug, and PostgreSQL would refuse some of it as text.
    const post = /^[a-z0-9-]+$/.test(slug) ? await this.em.findOne(Post, where) : null;
    if (!post) throw new NotFoundException(`No post has the slug "${slug}".`);
    return this.toDocument(post);
  }
}
