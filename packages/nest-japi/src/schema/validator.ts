import { isList, isObject } from '../document/json.js';
import { DATETIME_FORM, parseInstant } from './iso-date.js';

export interface ValidationIssue {
  readonly code?: string;
  readonly path: readonly PropertyKey[];
  readonly message: string;
}

export type Validation<Output = unknown> =
  | { readonly success: true; readonly data: Output }
  | { readonly success: false; readonly error: { readonly issues: readonly ValidationIssue[] } };

/** A zod 3 or zod 4 schema. */
export interface Validator<Output = unknown> {
  safeParse(value: unknown): Validation<Output>;
  safeParseAsync(value: unknown): Promise<Validation<Output>>;
}

interface TypeIssue extends ValidationIssue {
  readonly expected?: unknown;
  /** The issues of each option of a union: zod 4 gives paths from the union, zod 3 from the root. */
  readonly errors?: readonly (readonly TypeIssue[])[];
  readonly unionErrors?: readonly { readonly issues: readonly TypeIssue[] }[];
}

type Reviver = (value: unknown) => unknown;

const REVIVERS = new Map<unknown, Reviver>([
  ['date', (value) => (typeof value === 'string' ? parseInstant(value) : undefined)],
  ['bigint', (value) => (isWholeNumber(value) ? BigInt(value) : undefined)],
]);

const REVIVERS_OF_EXACT_NUMBERS = new Map<unknown, Reviver>([
  ...REVIVERS,
  ['number', (value) => (typeof value === 'string' && /^-?\d+(\.\d+)?$/.test(value) ? Number(value) : undefined)],
]);

const JSON_FORMS = new Map<unknown, string>([
  ['date', `Expected ${DATETIME_FORM}`],
  ['bigint', 'Expected a whole number, written as a string when it is beyond 2^53'],
]);

/**
 * Validates a JSON value. Where the schema asks for a date or a bigint, which JSON lacks, their JSON forms are revived
 * and it is asked again; this reaches any depth without a look at zod's internals. `exactNumber` does the same for
 * a decimal or bigint column that is declared as `z.number()`, since documents send those as strings.
 */
export async function validateJson(validator: Validator, json: unknown, exactNumber = false): Promise<Validation> {
  const first = await validator.safeParseAsync(json);
  if (first.success) return first;
  const revived = revive(json, first.error.issues, exactNumber ? REVIVERS_OF_EXACT_NUMBERS : REVIVERS);
  const second = revived === undefined ? first : await validator.safeParseAsync(revived);
  return second.success ? second : { success: false, error: { issues: second.error.issues.map(inJsonTerms) } };
}

/** A copy with the revivable values replaced, or `undefined` when there are none. */
function revive(json: unknown, issues: readonly TypeIssue[], revivers: ReadonlyMap<unknown, Reviver>): unknown {
  const root = { value: structuredClone(json) };
  let changed = false;
  for (const { path, expected } of typeIssues(issues, [])) {
    const steps = ['value', ...path];
    const key = steps.pop() as string;
    const holder = steps.reduce<unknown>((value, step) => memberOf(value, step), root);
    const value = revivers.get(expected)?.(memberOf(holder, key));
    if (value === undefined) continue;
    (holder as Record<string, unknown>)[key] = value;
    changed = true;
  }
  return changed ? root.value : undefined;
}

function typeIssues(issues: readonly TypeIssue[], prefix: readonly PropertyKey[]): TypeIssue[] {
  return issues.flatMap((issue) => {
    const path = [...prefix, ...issue.path];
    if (issue.errors) return typeIssues(issue.errors.flat(), path);
    if (issue.unionErrors) return issue.unionErrors.flatMap((option) => typeIssues(option.issues, prefix));
    return issue.code === 'invalid_type' ? [{ ...issue, path }] : [];
  });
}

// zod's "expected date, received string" would send a client looking for a type that JSON does not have.
function inJsonTerms(issue: TypeIssue): ValidationIssue {
  const isStock = issue.code === 'invalid_type' && /expected (date|bigint), received/i.test(issue.message);
  return { path: issue.path, message: (isStock ? JSON_FORMS.get(issue.expected) : undefined) ?? issue.message };
}

function isWholeNumber(value: unknown): value is string | number {
  return Number.isSafeInteger(value) || (typeof value === 'string' && /^-?\d{1,100}$/.test(value));
}

/** An own member of an object or an array. */
export function memberOf(holder: unknown, key: PropertyKey): unknown {
  const hasMember = (isObject(holder) || isList(holder)) && Object.hasOwn(holder, key);
  return hasMember ? (holder as Record<PropertyKey, unknown>)[key] : undefined;
}
