import { Injectable } from '@nestjs/common';
import type { Policy, PolicyContext } from 'nest-japi';
import { callerId } from '../auth/caller.js';
import { visiblePosts } from '../posts/post.policy.js';
import type { Comment } from './comment.entity.js';

@Injectable()
export class CommentPolicy implements Policy<Comment> {
  // A scope hides rows of its own type only. Without this one, `GET /comments` would show the comments on a draft.
  scope({ request }: PolicyContext) {
    return { post: visiblePosts(request) };
  }

  allows(action: 'create' | 'update' | 'delete', comment: Comment, { request }: PolicyContext) {
    return action === 'create' || comment.author.id === callerId(request);
  }
}
