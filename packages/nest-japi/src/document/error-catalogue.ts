import { JapiError, type JapiErrorOptions } from './japi-error.js';
import { jsonPointer } from './json.js';

/** Every error that the library raises. Clients match on the codes, so a code never changes its meaning. */
export const ERROR_CATALOGUE = {
  unknown_parameter: [400, 'Unknown query parameter'],
  invalid_parameter: [400, 'Invalid query parameter'],
  invalid_include: [400, 'Invalid include'],
  invalid_fields: [400, 'Invalid fieldset'],
  invalid_sort: [400, 'Invalid sort'],
  invalid_filter: [400, 'Invalid filter'],
  invalid_page: [400, 'Invalid page'],
  invalid_cursor: [400, 'Invalid cursor'],
  limit_exceeded: [400, 'Limit exceeded'],
  invalid_encoding: [400, 'Body is not UTF-8'],
  invalid_json: [400, 'Body is not JSON'],
  invalid_document: [400, 'Invalid document'],
  invalid_header: [400, 'Invalid header'],
  invalid_operation: [400, 'Invalid operation'],
  forbidden: [403, 'Forbidden'],
  field_locked: [403, 'Field is locked'],
  client_id_forbidden: [403, 'Client-generated id not allowed'],
  write_disabled: [403, 'Write not allowed'],
  replacement_forbidden: [403, 'Replacement not allowed'],
  out_of_scope: [403, 'Write would hide the resource'],
  resource_not_found: [404, 'Resource not found'],
  related_not_found: [404, 'Related resource not found'],
  relationship_not_found: [404, 'Relationship not found'],
  route_not_found: [404, 'Route not found'],
  method_not_allowed: [405, 'Method not allowed'],
  not_acceptable: [406, 'Not acceptable'],
  type_mismatch: [409, 'Wrong resource type'],
  id_mismatch: [409, 'Wrong resource id'],
  duplicate: [409, 'Duplicate resource'],
  foreign_key_conflict: [409, 'Conflict with a related resource'],
  would_orphan: [409, 'Related resource needs its parent'],
  concurrent_write: [409, 'Concurrent write'],
  precondition_failed: [412, 'Precondition failed'],
  too_many_operations: [413, 'Too many operations'],
  body_too_large: [413, 'Body too large'],
  unsupported_media_type: [415, 'Unsupported media type'],
  invalid_value: [422, 'Invalid value'],
  missing_field: [422, 'Missing field'],
  unknown_field: [422, 'Unknown field'],
  idempotency_key_reused: [422, 'Idempotency key reused'],
  internal_error: [500, 'Internal server error'],
  database_unavailable: [503, 'Database unavailable'],
} as const satisfies Record<string, readonly [status: number, title: string]>;

export type ErrorCode = keyof typeof ERROR_CATALOGUE;

type Extras = Omit<JapiErrorOptions, 'status' | 'code' | 'title' | 'detail'>;

export function problem(code: ErrorCode, detail: string, extras: Extras = {}): JapiError {
  const [status, title] = ERROR_CATALOGUE[code];
  return new JapiError({ status, code, title, detail, ...extras });
}

export function parameterProblem(code: ErrorCode, parameter: string, detail: string): JapiError {
  return problem(code, detail, { source: { parameter } });
}

export function bodyProblem(code: ErrorCode, path: BodyPath, detail: string, field?: string): JapiError {
  const pointer = jsonPointer(path);
  return problem(code, detail, { source: { pointer }, meta: field === undefined ? undefined : { field } });
}

/** The steps from the top of a request document to one of its values. */
export type BodyPath = readonly (string | number)[];
