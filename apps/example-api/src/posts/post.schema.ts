import { Attribute, BaseSchema, type Related, Relation, Schema } from 'nest-japi';
import { z } from 'zod';
import { CommentSchema } from '../comments/comment.schema.js';
import { TagSchema } from '../tags/tag.schema.js';
import { UserSchema } from '../users/user.schema.js';
import { Post } from './post.entity.js';

/** What a PATCH may change. */
@Schema({ jsonapiType: 'posts', entity: Post })
export class UpdatePostSchema extends BaseSchema<Post> {
  @Attribute({ validate: z.string().trim().min(1).max(120).meta({ example: 'Rye bread for the impatient' }) })
  title!: string;

  @Attribute({ validate: z.string().min(1).meta({ example: 'No kneading, one rise, and an hour in the oven.' }) })
  body!: string;

  @Attribute({ validate: z.boolean().default(false).describe('A draft is left out of `GET /posts`.') })
  draft!: boolean;

  @Relation({ schema: () => TagSchema, many: true })
  tags!: TagSchema[];
}

/** What a POST may set: the same, and the author, who never changes afterwards. */
@Schema({ jsonapiType: 'posts', entity: Post })
export class CreatePostSchema extends UpdatePostSchema {
  // `Related` lets the schema files import each other.
  @Relation({ schema: () => UserSchema, required: true })
  author!: Related<UserSchema>;
}

/** What clients read. The fields added here are in neither schema above, so only the server writes them. */
@Schema({ jsonapiType: 'posts', entity: Post })
export class PostSchema extends CreatePostSchema {
  @Attribute({ validate: z.string().describe('Made from the first title, and kept so that links go on working.') })
  slug!: string;

  @Attribute({ validate: z.date() })
  createdAt!: Date;

  @Attribute({ validate: z.date() })
  updatedAt!: Date;

  @Relation({ schema: () => CommentSchema, many: true })
  comments!: CommentSchema[];
}
