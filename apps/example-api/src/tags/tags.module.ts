import { Module } from '@nestjs/common';
import { JsonApiModule } from 'nest-japi';
import { TagSchema } from './tag.schema.js';

// A resource with no code of its own needs no class. A tag has no owner, so nobody may rename or delete it.
@Module({
  imports: [
    JsonApiModule.forFeature({
      schemas: { schema: TagSchema },
      defaultSort: ['name'],
      disabledMethods: ['patchOne', 'deleteOne'],
    }),
  ],
})
export class TagsModule {}
