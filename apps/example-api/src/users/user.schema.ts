import { Attribute, BaseSchema, Relation, Schema } from 'nest-japi';
import { z } from 'zod';
import { CommentSchema } from '../comments/comment.schema.js';
import { PostSchema } from '../posts/post.schema.js';
import { User } from './user.entity.js';

/** One schema serves reading, creating and updating. */
@Schema({ jsonapiType: 'users', entity: User })
export class UserSchema extends BaseSchema<User> {
  @Attribute({ validate: z.string().trim().min(1).max(100).meta({ example: 'Dave Specimen' }) })
  name!: string;

  // Clients can set it, but never read it, filter by it or sort by it.
  @Attribute({ validate: z.email().meta({ example: 'dave@example.com' }), writeOnly: true })
  email!: string;

  @Attribute({ validate: z.string().max(500).nullish().meta({ example: 'Walks a lot.' }) })
  bio?: string | null;

  @Relation({ schema: () => PostSchema, many: true, readOnly: true })
  readonly posts!: PostSchema[];

  @Relation({ schema: () => CommentSchema, many: true, readOnly: true })
  readonly comments!: CommentSchema[];
}
