const INSTANT = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(?::(\d\d)(?:[.,](\d+))?)?(Z|[+\- ]\d\d(?::?\d\d)?)?)?$/i;
const TIME = /^(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d{1,6})?)?$/;

export const DATETIME_FORM = 'an ISO 8601 date such as 2021-04-03 or 2021-04-03T10:30:00Z';

/** Reads ISO 8601 alone, since `new Date` guesses at `03/04/2021`. With no zone it is UTC. */
export function parseInstant(text: string): Date | undefined {
  const [, day, time = '00:00', seconds = '00', fraction = '', zone = 'Z'] = INSTANT.exec(text) ?? [];
  if (day === undefined || !isDay(day) || !isTime(`${time}:${seconds}`)) return undefined;
  const instant = new Date(`${day}T${time}:${seconds}.${fraction.padEnd(3, '0').slice(0, 3)}${offsetOf(zone)}`);
  return isStorable(instant) ? instant : undefined;
}

export function isDay(text: string): boolean {
  const midnight = new Date(`${text}T00:00:00Z`);
  return isStorable(midnight) && midnight.toISOString().slice(0, 10) === text;
}

export function isTime(text: string): boolean {
  return TIME.test(text);
}

/** Every database takes the years 1 to 9999. */
export function isStorable(date: Date): boolean {
  return date.getUTCFullYear() >= 1 && date.getUTCFullYear() <= 9999;
}

// A space is a plus that a query string did not encode.
function offsetOf(zone: string): string {
  if (zone.toUpperCase() === 'Z') return 'Z';
  return `${zone.startsWith('-') ? '-' : '+'}${zone.slice(1, 3)}:${zone.length > 3 ? zone.slice(-2) : '00'}`;
}
