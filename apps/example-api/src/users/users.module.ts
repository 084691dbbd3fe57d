import { Module } from '@nestjs/common';
import { JsonApiModule } from 'nest-japi';
import { UserSchema } from './user.schema.js';

// Users change themselves through `accounts`.
@Module({
  imports: [
    JsonApiModule.forFeature({
      schemas: { schema: UserSchema },
      disabledMethods: ['postOne', 'patchOne', 'deleteOne'],
    }),
  ],
})
export class UsersModule {}
