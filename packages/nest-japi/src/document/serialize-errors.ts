import { problem } from './error-catalogue.js';
import { isJapiError, JapiError, statusOf } from './japi-error.js';
import { isList, isObject } from './json.js';
import { documentHead } from './top-level.js';
import type { ErrorDocument, ErrorObject, Links, Meta } from './types.js';

export interface SerializeErrorsOptions {
  /** Translates the app's own exceptions, or declines with `undefined`. */
  readonly map?: (thrown: unknown) => JapiError | readonly JapiError[] | undefined;
  /** Gets each value that was hidden behind a 500, with the id that the client sees. For the log. */
  readonly onUnexpected?: (thrown: unknown, id: string) => void;
  /** Links for each error, `about` and `type`. An error's own win. */
  readonly errorLinks?: (error: ErrorObject) => Links | undefined;
  /** Of the document. */
  readonly links?: Links;
  readonly meta?: Meta;
  /** The URIs of the applied extensions and profiles. */
  readonly ext?: readonly string[];
  readonly profile?: readonly string[];
}

/** The answer to any thrown value. What was not meant for the client becomes a 500 that tells nothing of it. */
export function serializeErrors(
  thrown: unknown,
  options: SerializeErrorsOptions = {},
): { status: number; document: ErrorDocument } {
  const errors = partsOf(thrown)
    .flatMap((part) => errorsFor(part, options))
    .map((error) => {
      const object = error.toJSON();
      const links = options.errorLinks?.(object);
      return links ? { ...object, links: { ...links, ...object.links } } : object;
    });
  return { status: statusOf(errors), document: { ...documentHead(options), errors } };
}

function partsOf(thrown: unknown, opened = new Set<unknown>()): unknown[] {
  const parts: unknown = thrown instanceof AggregateError ? thrown.errors : thrown;
  if (!isList(parts) || parts.length === 0 || opened.has(thrown)) return [thrown];
  opened.add(thrown);
  return Array.from(parts).flatMap((part) => partsOf(part, opened));
}

function errorsFor(thrown: unknown, { map, onUnexpected }: SerializeErrorsOptions): JapiError[] {
  if (isJapiError(thrown)) return [thrown];
  const mapped = [map?.(thrown)].flat().filter(isJapiError);
  if (mapped.length > 0) return mapped;
  const exposed = exposedError(thrown);
  if (exposed) return [exposed];
  // It only has to be found in a log, and `crypto.randomUUID` is missing from pages served without TLS.
  const id = `${Date.now().toString(36)}-${Math.random().toString(36).slice(2)}`;
  onUnexpected?.(thrown, id);
  return [problem('internal_error', 'The request failed for a reason that the server does not disclose.', { id })];
}

/** Middleware that follows the `http-errors` convention marks the messages that are for the client. */
function exposedError(thrown: unknown): JapiError | undefined {
  if (!isObject(thrown) || thrown.expose !== true) return undefined;
  const { statusCode: status, message } = thrown;
  if (typeof status !== 'number' || !Number.isInteger(status) || status < 400 || status > 499) return undefined;
  return new JapiError({ status, detail: typeof message === 'string' ? message : undefined });
}
