import { Module } from '@nestjs/common';
import { JsonApiModule } from 'nest-japi';
import { PostsResource } from './posts.resource.js';
import { SlugsService } from './slugs.service.js';

@Module({ imports: [JsonApiModule.forFeature({ resource: PostsResource, providers: [SlugsService] })] })
export class PostsModule {}
