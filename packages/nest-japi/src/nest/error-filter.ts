import { type ArgumentsHost, Catch, type ExceptionFilter, HttpException, Logger } from '@nestjs/common';
import { randomUUID } from 'node:crypto';
import { STATUS_CODES } from 'node:http';
import { problem } from '../document/error-catalogue.js';
import { JapiError, japiErrorsIn } from '../document/japi-error.js';
import { isObject } from '../document/json.js';
import { ormFailure } from '../source/mikro-orm/failures.js';
import { type HttpResponse, sendErrors } from './http.js';

const logger = new Logger('JsonApi');

/** Bound to each resource class and not to the app, so that other routes are left alone. */
@Catch()
export class ErrorDocumentFilter implements ExceptionFilter {
  catch(thrown: unknown, host: ArgumentsHost): void {
    answerThrown(host.switchToHttp().getResponse<HttpResponse>(), thrown);
  }
}

/** What the client is told of a thrown value. */
export function errorsFor(thrown: unknown): JapiError[] {
  return japiErrorsIn(ormFailure(thrown) ?? thrown) ?? httpErrorsIn(thrown) ?? [internalError(thrown)];
}

export function logFailure(message: string, cause: unknown): void {
  logger.error(message, cause instanceof Error ? cause.stack : cause);
}

export function answerThrown(response: HttpResponse, thrown: unknown): void {
  const errors = errorsFor(thrown);
  for (const { status, id, title, cause, stack } of errors) {
    if (status >= 500) logFailure(id ? `${title} ${id}` : title, cause ?? stack);
  }
  sendErrors(response, errors);
}

/** Nest's exceptions, and the errors of middleware that follow the `http-errors` convention. */
function httpErrorsIn(thrown: unknown): JapiError[] | undefined {
  let status: unknown;
  let message: unknown;
  if (thrown instanceof HttpException) {
    const body = thrown.getResponse();
    [status, message] = [thrown.getStatus(), isObject(body) ? (body.message ?? thrown.message) : body];
  } else if (isObject(thrown) && (thrown.expose === true || String(thrown.code).startsWith('FST_'))) {
    [status, message] = [thrown.statusCode, thrown.message];
  }
  if (typeof status !== 'number' || status < 400 || status > 599 || status === 500) return undefined;
  const title = STATUS_CODES[status];
  const details = [message].flat().filter((detail) => typeof detail === 'string');
  return (details.length > 0 ? details : [title]).map(
    (detail) => new JapiError({ status, title, detail, cause: thrown }),
  );
}

function internalError(cause: unknown): JapiError {
  return problem('internal_error', "The request failed. The server's log has the cause under this error's id.", {
    id: randomUUID(),
    cause,
  });
}
