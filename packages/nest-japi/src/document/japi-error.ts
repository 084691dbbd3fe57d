import { type ErrorDocument, type ErrorObject, type ErrorSource, JSON_API_VERSION } from './types.js';
import type { Links, Meta } from './types.js';

// A brand, because `instanceof` fails when an app loads both the ESM and the CommonJS build.
const BRAND = Symbol.for('nest-japi.error');

export interface JapiErrorOptions {
  /** The HTTP status, from 400 to 599. */
  status: number | `${number}`;
  /** A stable name for the kind of problem. Defaults to `http_<status>`. */
  code?: string;
  /** A summary that is the same for every occurrence. */
  title?: string;
  /** What went wrong this time, and what to change. */
  detail?: string;
  id?: string;
  source?: ErrorSource;
  links?: Links;
  meta?: Meta;
  /** Kept for logs; never sent. */
  cause?: unknown;
}

/** An error that reaches the client as it is. Throw an `AggregateError` of them to report several at once. */
export class JapiError extends Error {
  readonly status: number;
  readonly code: string;
  readonly title: string;
  readonly detail?: string;
  readonly id?: string;
  readonly source?: ErrorSource;
  readonly links?: Links;
  readonly meta?: Meta;

  constructor(options: JapiErrorOptions) {
    super(options.detail ?? options.title, { cause: options.cause });
    this.name = new.target.name;
    this.status = Number(options.status);
    if (!Number.isInteger(this.status) || this.status < 400 || this.status > 599) {
      throw new RangeError(`The status of a JapiError must be from 400 to 599, not ${options.status}.`);
    }
    this.code = options.code ?? `http_${this.status}`;
    this.title = options.title ?? (this.status < 500 ? 'Request refused' : 'Server error');
    this.detail = options.detail;
    this.id = options.id;
    this.source = options.source;
    this.links = options.links;
    this.meta = options.meta;
    Object.defineProperty(this, BRAND, { value: true });
  }

  toJSON(): ErrorObject {
    const { id, status, code, title, detail, source, links, meta } = this;
    return { id, status: String(status), code, title, detail, source, links, meta };
  }
}

/** Use this in place of `instanceof`, which fails between the ESM and the CommonJS build. */
export function isJapiError(value: unknown): value is JapiError {
  return typeof value === 'object' && value !== null && BRAND in value;
}

/** The errors in a thrown value, if it is meant for the client. */
export function japiErrorsIn(thrown: unknown): JapiError[] | undefined {
  const errors: unknown = thrown instanceof AggregateError ? thrown.errors : [thrown].flat();
  return Array.isArray(errors) && errors.length > 0 && errors.every(isJapiError) ? errors : undefined;
}

export function throwIfAny(errors: readonly JapiError[]): void {
  const [first] = errors;
  if (!first) return;
  throw errors.length === 1 ? first : new AggregateError(errors, first.message);
}

/** The status that the errors share, or else the most general one that covers them. */
export function statusOf(errors: readonly { readonly status: number | string }[]): number {
  const [first, ...others] = new Set(errors.map((error) => Number(error.status)));
  if (first !== undefined && others.length === 0) return first;
  return first !== undefined && Math.max(first, ...others) < 500 ? 400 : 500;
}

export function errorDocument(errors: readonly JapiError[]): ErrorDocument {
  return { jsonapi: { version: JSON_API_VERSION }, errors: errors.map((error) => error.toJSON()) };
}
