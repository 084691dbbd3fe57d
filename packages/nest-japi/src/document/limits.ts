import { type ErrorCode, problem } from './error-catalogue.js';
import type { JapiError } from './japi-error.js';
import type { ErrorSource } from './types.js';

/** Bounds on the work that one request can ask for. */
export interface Limits {
  /** Size of a body. Default 1 MiB. */
  readonly bodyBytes: number;
  /** Nesting of a body's objects and arrays. Default 64. */
  readonly bodyDepth: number;
  /** Names in one include, filter or sort path. Default 5. */
  readonly pathLength: number;
  /** Distinct relationship paths in `include`; each costs a query. Default 50. */
  readonly includePaths: number;
  /** Rows read for includes and to-many linkage. Default 10,000. */
  readonly includedRows: number;
  /** Keys in one sort. Default 10. */
  readonly sortKeys: number;
  /** Nesting of a filter. Default 16. */
  readonly filterDepth: number;
  /** Conditions in all the filters of a request. Default 100. */
  readonly filterConditions: number;
  /** Relationships that all the filters of a request cross; each costs a subquery. Default 40. */
  readonly filterJoins: number;
  /** Characters in the text of `contains`, `like` and their kin. Default 1,000. */
  readonly patternLength: number;
  /** Values in one list of a filter. Default 1,000. */
  readonly listValues: number;
  /** Atomic operations in one request. Default 100. */
  readonly operations: number;
}

export const DEFAULT_LIMITS: Limits = {
  bodyBytes: 1024 * 1024,
  bodyDepth: 64,
  pathLength: 5,
  includePaths: 50,
  includedRows: 10_000,
  sortKeys: 10,
  filterDepth: 16,
  filterConditions: 100,
  filterJoins: 40,
  patternLength: 1000,
  listValues: 1000,
  operations: 100,
};

const EXCESS: Record<keyof Limits, (maximum: number) => string> = {
  bodyBytes: (maximum) => `The body is larger than ${maximum} bytes. Send less`,
  bodyDepth: (maximum) => `The body nests deeper than ${maximum} levels. Flatten it`,
  pathLength: (maximum) => `A path has more than ${maximum} names. Shorten it`,
  includePaths: (maximum) => `More than ${maximum} paths are included. Include fewer`,
  includedRows: (maximum) =>
    `The related resources come to more than ${maximum} rows. Ask for a smaller page or fewer includes, or set includeSize`,
  sortKeys: (maximum) => `The sort has more than ${maximum} keys. Sort by fewer`,
  filterDepth: (maximum) => `The filter nests deeper than ${maximum} levels. Flatten it`,
  filterConditions: (maximum) => `The filters have more than ${maximum} conditions. Use fewer, or a list with "in"`,
  filterJoins: (maximum) => `The filters cross more than ${maximum} relationships. Use fewer or shorter paths`,
  patternLength: (maximum) => `A text to match has more than ${maximum} characters. Shorten it`,
  listValues: (maximum) => `A list has more than ${maximum} values. Split it over several requests`,
  operations: (maximum) => `There are more than ${maximum} operations. Send fewer at once`,
};

const CODES: Partial<Record<keyof Limits, ErrorCode>> = {
  bodyBytes: 'body_too_large',
  operations: 'too_many_operations',
};

export function limitExceeded(limits: Limits, limit: keyof Limits, source?: ErrorSource): JapiError {
  const maximum = limits[limit];
  const code = CODES[limit] ?? 'limit_exceeded';
  return problem(code, `${EXCESS[limit](maximum)} (limit: ${limit}).`, { source, meta: { limit, maximum } });
}

export function checkLimit(limits: Limits, limit: keyof Limits, amount: number, parameter: string): void {
  if (amount > limits[limit]) throw limitExceeded(limits, limit, { parameter });
}
