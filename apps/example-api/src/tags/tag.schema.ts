import { Attribute, BaseSchema, Relation, Schema } from 'nest-japi';
import { z } from 'zod';
import { PostSchema } from '../posts/post.schema.js';
import { Tag } from './tag.entity.js';

@Schema({ jsonapiType: 'tags', entity: Tag })
export class TagSchema extends BaseSchema<Tag> {
  @Attribute({ validate: z.string().trim().toLowerCase().min(1).max(30).meta({ example: 'walking' }) })
  name!: string;

  @Relation({ schema: () => PostSchema, many: true, readOnly: true })
  readonly posts!: PostSchema[];
}
