import { Module } from '@nestjs/common';
import { JsonApiModule } from 'nest-japi';
import { AccountsModule } from './accounts/accounts.module.js';
import { AuthModule } from './auth/auth.module.js';
import { CommentsModule } from './comments/comments.module.js';
import { DatabaseModule } from './database/database.module.js';
import { PostsModule } from './posts/posts.module.js';
import { TagsModule } from './tags/tags.module.js';
import { TimeZonesModule } from './time-zones/time-zones.module.js';
import { UsersModule } from './users/users.module.js';

@Module({
  imports: [
    DatabaseModule,
    AuthModule,
    JsonApiModule.forRoot({ operations: true, idempotency: true, index: true }),
    PostsModule,
    CommentsModule,
    TagsModule,
    UsersModule,
    AccountsModule,
    TimeZonesModule,
  ],
})
export class AppModule {}
