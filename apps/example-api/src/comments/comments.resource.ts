import { BaseResource, type HookContext, Resource } from 'nest-japi';
import { requireCallerId } from '../auth/caller.js';
import { User } from '../users/user.entity.js';
import type { Comment } from './comment.entity.js';
import { CommentPolicy } from './comment.policy.js';
import { CommentSchema, UpdateCommentSchema } from './comment.schema.js';

@Resource({
  schemas: { schema: CommentSchema, updateSchema: UpdateCommentSchema },
  policy: CommentPolicy,
  defaultSort: ['createdAt'],
})
export class CommentsResource extends BaseResource<string, CommentSchema, CommentSchema, UpdateCommentSchema> {
  override beforeCreate(comment: Comment, { em, request }: HookContext): void {
    comment.author = em.getReference(User, requireCallerId(request));
  }
}
