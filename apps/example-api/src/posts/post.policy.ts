import type { FilterQuery } from '@mikro-orm/core';
import { Injectable } from '@nestjs/common';
import type { Policy, PolicyContext } from 'nest-japi';
import { callerId } from '../auth/caller.js';
import type { Post } from './post.entity.js';

/** Published posts, and the caller's own drafts. */
export function visiblePosts(request: unknown): FilterQuery<Post> {
  const author = callerId(request);
  return author === undefined ? { draft: false } : { $or: [{ draft: false }, { author }] };
}

/** Holds on every way to a post: its routes, includes, filters, counts and operations. */
@Injectable()
export class PostPolicy implements Policy<Post> {
  scope({ request }: PolicyContext) {
    return visiblePosts(request);
  }

  // A new post has no author yet: `beforeCreate` makes it the caller.
  allows(action: 'create' | 'update' | 'delete', post: Post, { request }: PolicyContext) {
    return action === 'create' || post.author.id === callerId(request);
  }
}
