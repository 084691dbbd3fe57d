import type { ErrorCode } from '../document/error-catalogue.js';
import { isList, isObject } from '../document/json.js';
import type { ErrorObject } from '../document/types.js';
import { quote } from '../document/wording.js';

/**
 * The server answered, but not with what was asked for. Network failures and aborts are thrown as `fetch` throws them.
 * This is no `JapiError`, so a server that calls another API does not pass that one's errors to its own clients.
 */
export class ApiError extends Error {
  override readonly name = 'ApiError';
  /** The HTTP status. */
  readonly status: number;
  /** The first error's code. It is `http_<status>` if there is none, and `invalid_response` for an unreadable 2xx. */
  readonly code: ErrorCode | 'invalid_response' | `http_${number}` | (string & {});
  /** Never empty: an answer that is no errors document, such as a proxy's page, gets one entry that says so. */
  readonly errors: readonly [ErrorObject, ...ErrorObject[]];
  readonly headers: Headers;

  constructor(
    response: Pick<Response, 'status' | 'headers'>,
    errors: readonly [ErrorObject, ...ErrorObject[]],
    options?: ErrorOptions,
  ) {
    const [{ code, title, detail }, ...others] = errors;
    super(
      `${response.status} ${code}: ${detail ?? title}${others.length ? ` (and ${others.length} more)` : ''}`,
      options,
    );
    this.status = response.status;
    this.code = code;
    this.errors = errors;
    this.headers = response.headers;
  }
}

export function refusal(response: Response, text: string, document: unknown): ApiError {
  const listed = isObject(document) && isList(document.errors) ? document.errors.filter(isObject) : [];
  const { status, statusText } = response;
  // JSON:API makes every member of an error optional, and callers should not have to.
  const defaults = { status: String(status), code: `http_${status}`, title: statusText || 'Request failed' };
  const [first, ...others] = listed.map((error): ErrorObject => ({ ...defaults, ...error }));
  const detail = `The answer is no JSON:API errors document. ${describeBody(text)}`;
  return new ApiError(response, [first ?? { ...defaults, detail }, ...others]);
}

export function invalidResponse(
  response: Pick<Response, 'status' | 'headers'>,
  detail: string,
  cause?: unknown,
): ApiError {
  const error = { status: String(response.status), code: 'invalid_response', title: 'Invalid response', detail };
  return new ApiError(response, [error], { cause });
}

export function describeBody(text: string): string {
  return text === '' ? 'Its body is empty.' : `Its body is ${quote(text)}.`;
}
