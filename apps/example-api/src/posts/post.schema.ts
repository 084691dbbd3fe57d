import { Attribute, BaseSchema, type Related, Relation, Schema } from 'nest-japi';
import { z } from 'zod';
import { CommentSchema } from '../comments/comment.schema.js';
import { TagSchema } from '../tags/tag.schema.js';
import { UserSchema } from '../users/user.schema.js';
import { Post } from './post.entity.js';

/** What a POST may set and a PATCH may change. */
@Schema({ jsonapiType: 'posts', entity: Post })
export class WritePostSchema extends BaseSchema<Post> {
  @Attribute({ validate: z.string().trim().min(1).max(120).meta({ example: 'Rye bread for the impatient' }) })
  title!: string;

  @Attribute({ validate: z.string().min(1).meta({ example: 'No kneading, one rise, and an hour in the oven.' }) })
  body!: string;

  @Attribute({ validate: z.boolean().default(false).describe('Only its author sees a draft.') })
  draft!: boolean;

  @Relation({ schema: () => TagSchema, many: true })
  tags!: TagSchema[];
}

/** What clients read. The fields added here are not in the schema above, so only the server writes them. */
@Schema({ jsonapiType: 'posts', entity: Post })
export class PostSchema extends WritePostSchema {
  @Attribute({ validate: z.string().describe('Made from the first title, and kept so that links go on working.') })
  slug!: string;

  @Attribute({ validate: z.date() })
  createdAt!: Date;

  @Attribute({ validate: z.date() })
  updatedAt!: Date;

  // `Related` lets the schema files import each other.
  @Relation({ schema: () => UserSchema })
  author!: Related<UserSchema>;

  @Relation({ schema: () => CommentSchema, many: true })
  comments!: CommentSchema[];
}
