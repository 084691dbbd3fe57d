import { Module } from '@nestjs/common';
import { JsonApiModule } from 'nest-japi';
import { UserSchema } from './user.schema.js';

@Module({ imports: [JsonApiModule.forFeature({ schemas: { schema: UserSchema }, disabledMethods: ['deleteOne'] })] })
export class UsersModule {}
