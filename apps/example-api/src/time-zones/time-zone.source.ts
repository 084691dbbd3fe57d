import { Injectable } from '@nestjs/common';
import { findInMemory, type ResourceSource, type SourcePage, type SourceQuery, type SourceSupport } from 'nest-japi';

export interface TimeZone {
  id: string;
  region: string;
  city: string;
}

/** The time zones that Node knows. It has no `create`, `update` or `delete`, so the resource is read-only. */
@Injectable()
export class TimeZoneSource implements ResourceSource<TimeZone> {
  static readonly supports: SourceSupport = {
    filters: { region: ['in'], city: ['in', 'contains', 'startsWith'] },
    sorts: ['id', 'city'],
  };

  private readonly zones = Intl.supportedValuesOf('timeZone').map((id): TimeZone => {
    const parts = id.replaceAll('_', ' ').split('/');
    return { id, region: parts[0] ?? id, city: parts.at(-1) ?? id };
  });

  findMany(query: SourceQuery): SourcePage<TimeZone> {
    return findInMemory(this.zones, query);
  }

  findByIds(ids: readonly string[]): TimeZone[] {
    return this.zones.filter(({ id }) => ids.includes(id));
  }
}
