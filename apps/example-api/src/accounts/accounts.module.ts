import { Module } from '@nestjs/common';
import { JsonApiModule } from 'nest-japi';
import { AccountPolicy } from './account.policy.js';
import { AccountSchema } from './account.schema.js';
import { RegistrationsResource } from './registrations.resource.js';

@Module({
  imports: [
    JsonApiModule.forFeature({
      schemas: { schema: AccountSchema },
      policy: AccountPolicy,
      disabledMethods: ['postOne', 'deleteOne'],
    }),
    JsonApiModule.forFeature({ resource: RegistrationsResource }),
  ],
})
export class AccountsModule {}
