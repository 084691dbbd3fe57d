import { BaseResource, Resource } from 'nest-japi';
import { Public } from '../auth/auth.guard.js';
import { RegistrationSchema } from './account.schema.js';

/** Signing up. `POST /accounts` cannot do it: a write must leave its row in the caller's scope, and a visitor has none. */
@Public()
@Resource({
  schemas: { schema: RegistrationSchema },
  // This type has no policy, so any route but POST would give away every account.
  disabledMethods: [
    'getAll',
    'getOne',
    'patchOne',
    'deleteOne',
    'getRelationshipData',
    'getRelationship',
    'patchRelationship',
    'postRelationship',
    'deleteRelationship',
  ],
})
export class RegistrationsResource extends BaseResource<string, RegistrationSchema> {}
