import { JapiError, type JapiErrorOptions } from './japi-error.js';
import { jsonPointer } from './json.js';
import type { ErrorSource } from './types.js';

/** What every error of one code has in common. */
export type ErrorDefinition = Pick<JapiErrorOptions, 'status' | 'title' | 'detail' | 'links' | 'meta'>;

/** What one occurrence adds. Its `links` and `meta` are merged with the definition's. */
export type ErrorOccurrence = Omit<JapiErrorOptions, 'status' | 'code' | 'title'>;

/** Turns an app's catalogue of codes into a function for each that makes its `JapiError`. */
export function defineErrors<Code extends string>(
  catalogue: Readonly<Record<Code, ErrorDefinition>>,
): Record<Code, (occurrence?: ErrorOccurrence) => JapiError> {
  const factories = Object.entries<ErrorDefinition>(catalogue).map(([code, definition]) => {
    const create = ({ detail, links, meta, ...rest }: ErrorOccurrence = {}): JapiError =>
      new JapiError({
        ...rest,
        code,
        status: definition.status,
        title: definition.title,
        detail: detail ?? definition.detail,
        links: (definition.links ?? links) && { ...definition.links, ...links },
        meta: (definition.meta ?? meta) && { ...definition.meta, ...meta },
      });
    // A wrong status should stop the app at start-up, and not the first request that fails.
    create();
    return [code, create] as const;
  });
  return Object.fromEntries(factories) as Record<Code, (occurrence?: ErrorOccurrence) => JapiError>;
}

/** Makes the `source` of an error. */
export const errorSource = {
  /** Any value of the request document, by the steps that lead to it. */
  pointer: (...path: (string | number)[]): ErrorSource => ({ pointer: jsonPointer(path) }),
  /** An attribute of the primary resource, or a value inside it. */
  attribute: (name: string, ...path: (string | number)[]): ErrorSource => ({
    pointer: jsonPointer(['data', 'attributes', name, ...path]),
  }),
  /** A relationship of the primary resource, or a value inside it. */
  relationship: (name: string, ...path: (string | number)[]): ErrorSource => ({
    pointer: jsonPointer(['data', 'relationships', name, ...path]),
  }),
  /** A query parameter: `('page', 'size')` is `page[size]`. */
  parameter: (family: string, ...members: string[]): ErrorSource => ({
    parameter: family + members.map((member) => `[${member}]`).join(''),
  }),
  /** A request header. */
  header: (name: string): ErrorSource => ({ header: name }),
} as const;
