import { formatDecimal, parseDecimal } from './decimal.js';
import type { ValueType } from './entity-model.js';
import { DATETIME_FORM, isDay, isTime, parseInstant } from './iso-date.js';
import type { Validator } from './validator.js';

const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i;

// What decimal(65,30) holds, the widest type that every database has.
const MOST_WHOLE_DIGITS = 35;
const MOST_PLACES = 30;

/**
 * Reads text from a URL as a value of the type, or gives `undefined` when it does not fit. Bigints and decimals stay
 * strings. Only its validator knows the values of a custom type.
 */
export function readScalar(text: string, type: ValueType, validator?: Validator): unknown {
  switch (type.kind) {
    case 'text':
      return isStorableText(text) ? text : undefined;
    case 'enum':
      return type.items.find((item) => String(item) === text);
    case 'uuid':
      return UUID.test(text) ? text : undefined;
    case 'boolean':
      return text === 'true' || text === 'false' ? text === 'true' : undefined;
    case 'integer':
      return /^[+-]?\d+$/.test(text) && Number.isSafeInteger(Number(text)) ? Number(text) : undefined;
    case 'bigint':
      return /^[+-]?\d{1,20}$/.test(text) && BigInt(text) >= -type.max - 1n && BigInt(text) <= type.max
        ? String(BigInt(text))
        : undefined;
    case 'float':
      return parseDecimal(text) && fitsFloat(Number(text), type.single) ? Number(text) : undefined;
    case 'decimal':
      return readDecimal(text);
    case 'datetime':
      return parseInstant(text);
    case 'date':
      return isDay(text) ? text : undefined;
    case 'time':
      return isTime(text) ? text.padEnd(6, ':').padEnd(8, '0') : undefined;
    case 'custom':
      return isStorableText(text) ? readCustom(text, validator) : undefined;
    default:
      return undefined;
  }
}

/** Completes "Expected …". */
export function describeType(type: ValueType): string {
  if (type.kind === 'enum') return `one of ${type.items.join(', ')}`;
  return DESCRIPTIONS[type.kind] ?? 'a value of this field';
}

const DESCRIPTIONS: Partial<Record<ValueType['kind'], string>> = {
  text: 'text without NUL characters or unpaired surrogates',
  uuid: 'a UUID',
  boolean: 'true or false',
  integer: 'a whole number',
  bigint: 'a whole number of at most 64 bits',
  float: 'a number in the range of its column',
  decimal: 'a decimal number such as 9.50',
  datetime: DATETIME_FORM,
  date: 'a date written as YYYY-MM-DD',
  time: 'a time written as HH:MM:SS',
  binary: 'base64 text',
  array: 'an array',
  embedded: 'an object',
};

/** PostgreSQL refuses NUL, and an unpaired surrogate would be stored as another character. */
export function isStorableText(text: string): boolean {
  return !text.includes('\0') && !/\p{Surrogate}/u.test(text);
}

export function fitsFloat(value: number, single: boolean): boolean {
  const stored = single ? Math.fround(value) : value;
  return Number.isFinite(stored) && (stored !== 0 || value === 0);
}

function readDecimal(text: string): string | undefined {
  const decimal = parseDecimal(text);
  const fits = decimal && decimal.whole.length <= MOST_WHOLE_DIGITS && decimal.fraction.length <= MOST_PLACES;
  return fits ? formatDecimal(decimal) : undefined;
}

function readCustom(text: string, validator?: Validator): unknown {
  if (!validator) return text;
  const forms = [text, parseDecimal(text) && Number(text), readScalar(text, { kind: 'boolean' }), parseInstant(text)];
  for (const form of forms) {
    const result = form === undefined ? undefined : validator.safeParse(form);
    if (result?.success) return result.data;
  }
  return undefined;
}
