import { Module } from '@nestjs/common';
import { JsonApiModule } from 'nest-japi';
import { TagSchema } from './tag.schema.js';

// A resource with no code of its own needs no class.
@Module({ imports: [JsonApiModule.forFeature({ schemas: { schema: TagSchema }, defaultSort: ['name'] })] })
export class TagsModule {}
