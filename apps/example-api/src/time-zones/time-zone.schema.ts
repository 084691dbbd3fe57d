import { Attribute, BaseSchema, Relation, Schema } from 'nest-japi';
import { z } from 'zod';
import { UserSchema } from '../users/user.schema.js';
import type { TimeZone } from './time-zone.source.js';

@Schema({ jsonapiType: 'time-zones' })
export class TimeZoneSchema extends BaseSchema<TimeZone> {
  @Attribute({ validate: z.string().meta({ example: 'Europe' }), readOnly: true })
  readonly region!: string;

  @Attribute({ validate: z.string().meta({ example: 'Lisbon' }), readOnly: true })
  readonly city!: string;

  @Relation({ schema: () => UserSchema, many: true, inverse: 'timeZone' })
  readonly users!: UserSchema[];
}
