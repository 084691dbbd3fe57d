import { isList, isObject } from '../document/json.js';
import { hint } from '../document/wording.js';
import { parseDecimal } from './decimal.js';
import type { ValueProperty, ValueType } from './entity-model.js';
import { isStorable } from './iso-date.js';
import { describeType, fitsFloat, isStorableText, readScalar } from './read-scalar.js';
import type { ValidationIssue } from './validator.js';

type Path = ValidationIssue['path'];
type TypeOf<Kind> = ValueType & { kind: Kind };

/**
 * Why a column cannot hold a value that passed its validator. Databases differ in whether they refuse, round or keep
 * such a value, and an object in place of a scalar could be taken for an operator.
 */
export function columnFaults(value: unknown, property: ValueProperty, path: Path = []): ValidationIssue[] {
  if (value === undefined) return [];
  if (value === null) return property.nullable ? [] : [{ path, message: 'Must not be null' }];
  return faultsIn(value, property.type, path);
}

function faultsIn(value: unknown, type: ValueType, path: Path): ValidationIssue[] {
  if (type.kind === 'embedded') return embeddedFaults(value, type, path);
  if (type.kind === 'array') return arrayFaults(value, type, path);
  const message = scalarFault(value, type);
  return message === undefined ? [] : [{ path, message }];
}

function scalarFault(value: unknown, type: ValueType): string | undefined {
  const expected = `Expected ${describeType(type)}`;
  switch (type.kind) {
    case 'computed':
      return undefined;
    case 'json':
    case 'custom':
      return holdsOnlyStorableValues(value) ? undefined : 'Must not hold NUL, unpaired surrogates or infinite numbers';
    case 'text':
      if (typeof value !== 'string' || !isStorableText(value)) return expected;
      return isLongerThan(value, type.length) ? `Must have at most ${type.length} characters` : undefined;
    case 'integer':
    case 'bigint':
      return integerFault(value, type);
    case 'decimal':
      return decimalFault(value, type);
    case 'float':
      return typeof value === 'number' && fitsFloat(value, type.single) ? undefined : expected;
    case 'boolean':
      return typeof value === 'boolean' ? undefined : expected;
    case 'enum':
      return type.items.some((item) => item === value) ? undefined : expected;
    case 'binary':
      return value instanceof Uint8Array || isBase64(value) ? undefined : expected;
    default:
      if (value instanceof Date && type.kind.startsWith('date')) return isStorable(value) ? undefined : expected;
      return typeof value === 'string' && readScalar(value, type) !== undefined ? undefined : expected;
  }
}

function integerFault(value: unknown, { kind, min, max }: TypeOf<'integer' | 'bigint'>): string | undefined {
  const isWhole =
    Number.isSafeInteger(value) ||
    typeof value === 'bigint' ||
    (kind === 'bigint' && typeof value === 'string' && /^-?\d{1,20}$/.test(value));
  if (isWhole && BigInt(value as string) >= min && BigInt(value as string) <= max) return undefined;
  return `Expected a whole number from ${min} to ${max}${kind === 'bigint' ? ', as a string beyond 2^53' : ''}`;
}

function decimalFault(value: unknown, type: TypeOf<'decimal'>): string | undefined {
  const decimal = typeof value === 'string' || typeof value === 'number' ? parseDecimal(String(value)) : undefined;
  if (!decimal) return `Expected ${describeType(type)}`;
  const { precision = Infinity, scale } = type;
  if (decimal.fraction.length > (scale ?? Infinity)) return `Must have at most ${scale} decimal places`;
  const wholeDigits = precision - (scale ?? 0);
  return decimal.whole.length > wholeDigits ? `Must have at most ${wholeDigits} digits before the point` : undefined;
}

function arrayFaults(value: unknown, type: TypeOf<'array'>, path: Path): ValidationIssue[] {
  if (!isList(value)) return [{ path, message: 'Expected an array' }];
  const faults = value.flatMap((item, index) => faultsIn(item, type.item, [...path, index]));
  if (faults.length > 0 || type.survives(value)) return faults;
  return [{ path, message: 'Its column cannot keep these items apart. Leave out commas, quotes and empty items' }];
}

function embeddedFaults(value: unknown, type: TypeOf<'embedded'>, path: Path): ValidationIssue[] {
  if (type.many) {
    if (!isList(value)) return [{ path, message: 'Expected an array' }];
    return value.flatMap((item, index) => embeddedFaults(item, { ...type, many: false }, [...path, index]));
  }
  if (!isObject(value)) return [{ path, message: 'Expected an object' }];
  const names = [...type.members.values()].filter(({ hidden }) => !hidden).map(({ name }) => name);
  return Object.entries(value).flatMap(([name, member]) => {
    const property = type.members.get(name);
    if (property) return columnFaults(member, property, [...path, name]);
    return [{ path: [...path, name], message: `Unknown member. ${hint(name, names)}` }];
  });
}

// Columns count code points, and `length` counts UTF-16 units.
function isLongerThan(text: string, length = Infinity): boolean {
  return text.length > length && Array.from(text).length > length;
}

function isBase64(value: unknown): boolean {
  return typeof value === 'string' && value.length % 4 === 0 && /^[a-z\d+/]*={0,2}$/i.test(value);
}

function holdsOnlyStorableValues(value: unknown): boolean {
  if (typeof value === 'string') return isStorableText(value);
  if (typeof value === 'number') return Number.isFinite(value);
  if (typeof value !== 'object' || value === null || value instanceof Uint8Array) return true;
  return Object.entries(value).every(([name, member]) => isStorableText(name) && holdsOnlyStorableValues(member));
}
