import { Module } from '@nestjs/common';
import { JsonApiModule } from 'nest-japi';
import { CommentsResource } from './comments.resource.js';

@Module({ imports: [JsonApiModule.forFeature({ resource: CommentsResource })] })
export class CommentsModule {}
