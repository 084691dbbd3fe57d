import { Attribute, BaseSchema, type Related, Relation, Schema } from 'nest-japi';
import { z } from 'zod';
import { hashPassword } from '../auth/passwords.js';
import { TimeZoneSchema } from '../time-zones/time-zone.schema.js';
import { User } from '../users/user.entity.js';

/** A user as they see themselves. A type of its own, because `hiddenFields` goes by caller and not by row. */
@Schema({ jsonapiType: 'accounts', entity: User })
export class AccountSchema extends BaseSchema<User> {
  @Attribute({ validate: z.string().trim().min(1).max(100).meta({ example: 'Dave Specimen' }) })
  name!: string;

  @Attribute({ validate: z.email().toLowerCase().meta({ example: 'dave@example.com' }) })
  email!: string;

  // Hashed as it is validated, so the entity never holds the password. `writeOnly` keeps the hash from clients.
  @Attribute({
    validate: z.string().min(8).max(200).meta({ example: 'a long walk uphill' }).transform(hashPassword),
    dataKey: 'passwordHash',
    writeOnly: true,
  })
  password!: string;

  @Attribute({ validate: z.string().max(500).nullish().meta({ example: 'Walks a lot.' }) })
  bio?: string | null;

  @Relation({ schema: () => TimeZoneSchema })
  timeZone?: Related<TimeZoneSchema> | null;
}

/** The same fields, for a visitor who has no account yet. */
@Schema({ jsonapiType: 'registrations', entity: User })
export class RegistrationSchema extends AccountSchema {}
