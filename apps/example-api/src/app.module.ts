import { Module } from '@nestjs/common';
import { JsonApiModule } from 'nest-japi';
import { CommentsModule } from './comments/comments.module.js';
import { DatabaseModule } from './database/database.module.js';
import { PostsModule } from './posts/posts.module.js';
import { TagsModule } from './tags/tags.module.js';
import { UsersModule } from './users/users.module.js';

@Module({ imports: [DatabaseModule, JsonApiModule.forRoot(), PostsModule, CommentsModule, TagsModule, UsersModule] })
export class AppModule {}
