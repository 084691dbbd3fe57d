// An entity may hold a day as a Date and an instant as text. The ORM passes both on as they are.
import type { Dialect } from './dialect.js';

/** The drivers write a Date in their own zone, and west of Greenwich midnight in UTC is still the day before. */
export function dayAsDate(day: string, { platform, isSqlite, isMySql }: Dialect): Date {
  const zone = platform.getTimezone() ?? 'local';
  const offset = zone === 'Z' || (isMySql && zone !== 'local') ? zone : '';
  const inUtc = Date.parse(`${day}T00:00Z`);
  return new Date(isSqlite ? inUtc : Math.max(inUtc, Date.parse(`${day}T00:00${offset}`)));
}

/** Without `forceUtcTimezone`, PostgreSQL's days are read as local midnight, which in the east is a day early in UTC. */
export function dayInUtc(date: Date): Date {
  const offset = date.getTimezoneOffset();
  const isEasternMidnight = offset < 0 && new Date(date).setHours(0, 0, 0, 0) === date.getTime();
  return isEasternMidnight
    ? new Date(new Date(0).setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate()))
    : date;
}

/** In UTC. MariaDB refuses a zone. */
export function instantAsText(instant: string, { isMySql }: Dialect): string {
  return isMySql ? instant.replace('T', ' ').replace('Z', '') : instant;
}

/** The ORM gives MariaDB's text to `new Date`, which reads the year 0099 as 1999 unless a `T` follows the day. */
export function withCentury(stored: unknown, { isMySql }: Dialect): unknown {
  if (!isMySql || typeof stored !== 'string' || !stored.startsWith('00')) return stored;
  const [day = '', time = '00:00'] = stored.split(/[ T]/);
  return `${day}T${time}`;
}

/** The ORM appends its zone to whatever text it cannot read as a date. */
export function withoutZoneIfInfinite(instant: string): string {
  return /^-?infinity/.exec(instant)?.[0] ?? instant;
}
