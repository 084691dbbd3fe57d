import { Attribute, BaseSchema, type Related, Relation, Schema } from 'nest-japi';
import { CommentSchema } from '../comments/comment.schema.js';
import { PostSchema } from '../posts/post.schema.js';
import { TimeZoneSchema } from '../time-zones/time-zone.schema.js';
import { User } from './user.entity.js';

/** A user as everyone sees them. The email is not declared, so no request can read it, filter by it or sort by it. */
@Schema({ jsonapiType: 'users', entity: User })
export class UserSchema extends BaseSchema<User> {
  @Attribute({ readOnly: true })
  readonly name!: string;

  @Attribute({ readOnly: true })
  readonly bio!: string | null;

  @Relation({ schema: () => TimeZoneSchema, readOnly: true })
  readonly timeZone!: Related<TimeZoneSchema> | null;

  @Relation({ schema: () => PostSchema, many: true, readOnly: true })
  readonly posts!: PostSchema[];

  @Relation({ schema: () => CommentSchema, many: true, readOnly: true })
  readonly comments!: CommentSchema[];
}
