import { Module } from '@nestjs/common';
import { JsonApiModule } from 'nest-japi';
import { CommentSchema, UpdateCommentSchema } from './comment.schema.js';

@Module({
  imports: [
    JsonApiModule.forFeature({
      schemas: { schema: CommentSchema, updateSchema: UpdateCommentSchema },
      defaultSort: ['createdAt'],
    }),
  ],
})
export class CommentsModule {}
