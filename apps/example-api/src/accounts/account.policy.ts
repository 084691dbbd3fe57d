import { Injectable } from '@nestjs/common';
import type { Policy, PolicyContext } from 'nest-japi';
import { requireCallerId } from '../auth/caller.js';
import type { User } from '../users/user.entity.js';

@Injectable()
export class AccountPolicy implements Policy<User> {
  // What a caller cannot see they cannot change either, so this needs no `allows`.
  scope({ request }: PolicyContext) {
    return { id: requireCallerId(request) };
  }
}
