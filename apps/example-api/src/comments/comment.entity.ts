import type { Opt, Rel } from '@mikro-orm/core';
import { Entity, ManyToOne, PrimaryKey, Property } from '@mikro-orm/decorators/legacy';
import { Post } from '../posts/post.entity.js';
import { User } from '../users/user.entity.js';

@Entity({ tableName: 'comments' })
export class Comment {
  @PrimaryKey({ type: 'integer' })
  id!: number;

  @Property({ type: 'text' })
  body!: string;

  @Property({ type: 'datetime' })
  createdAt: Opt<Date> = new Date();

  @ManyToOne(() => Post, { deleteRule: 'cascade', index: true })
  post!: Rel<Post>;

  @ManyToOne(() => User, { index: true })
  author!: Rel<User>;
}
