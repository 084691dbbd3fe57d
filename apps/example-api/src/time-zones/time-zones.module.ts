import { Module } from '@nestjs/common';
import { JsonApiModule } from 'nest-japi';
import { TimeZoneSchema } from './time-zone.schema.js';
import { TimeZoneSource } from './time-zone.source.js';

@Module({ imports: [JsonApiModule.forFeature({ schemas: { schema: TimeZoneSchema }, source: TimeZoneSource })] })
export class TimeZonesModule {}
