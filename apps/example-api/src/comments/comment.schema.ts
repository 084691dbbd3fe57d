import { Attribute, BaseSchema, type Related, Relation, Schema } from 'nest-japi';
import { z } from 'zod';
import { PostSchema } from '../posts/post.schema.js';
import { UserSchema } from '../users/user.schema.js';
import { Comment } from './comment.entity.js';

/** Only the text can be edited: a comment keeps its post and its author. */
@Schema({ jsonapiType: 'comments', entity: Comment })
export class UpdateCommentSchema extends BaseSchema<Comment> {
  @Attribute({ validate: z.string().trim().min(1).max(2000).meta({ example: 'Thanks, I will try this.' }) })
  body!: string;
}

@Schema({ jsonapiType: 'comments', entity: Comment })
export class CommentSchema extends UpdateCommentSchema {
  @Attribute({ readOnly: true })
  readonly createdAt!: Date;

  @Relation({ schema: () => PostSchema })
  post!: Related<PostSchema>;

  @Relation({ schema: () => UserSchema, readOnly: true })
  readonly author!: Related<UserSchema>;
}
