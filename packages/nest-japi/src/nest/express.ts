import { isObject } from '../document/json.js';
import { answerThrown } from './error-filter.js';
import type { Gate, Platform } from './gate.js';
import { type HttpRequest, type HttpResponse, incomingMessage } from './http.js';

type Next = (error?: unknown) => void;
type Middleware = (request: HttpRequest, response: HttpResponse, next: Next) => void;
type ErrorMiddleware = (error: unknown, request: HttpRequest, response: HttpResponse, next: Next) => void;

export interface ExpressApp {
  use(middleware: Middleware | ErrorMiddleware): unknown;
}

export function expressPlatform(app: ExpressApp): Platform {
  return {
    around(wrap) {
      const middleware: Middleware = (_, response, next) => {
        wrap(response, next);
      };
      app.use(middleware);
    },
    beforeRoutes(gate) {
      app.use(earlierFailures(gate));
      app.use(bodies(gate));
    },
    afterRoutes(gate) {
      app.use(unrouted(gate));
    },
  };
}

function earlierFailures(gate: Gate): ErrorMiddleware {
  return (error, request, response, next) => {
    const location = gate.locate(request);
    // body-parser marks its errors with a type such as `entity.parse.failed`.
    const isFromParser = isObject(error) && /^(entity|charset|encoding|parameters)\./.test(String(error.type));
    if (!location) next(error);
    else if (!isFromParser) answerThrown(response, error);
    else if (gate.claim(request, location) === 'ignore') next();
    else gate.answerParserFailure(request, response, location, error);
  };
}

function bodies(gate: Gate): Middleware {
  return (request, response, next) => {
    const location = gate.locateIfNeeded(request);
    const refuse = (error: unknown): void => {
      answerThrown(response, error);
    };
    try {
      if (location) gate.checkPath(location);
    } catch (error) {
      refuse(error);
      return;
    }
    if (location && gate.claim(request, location) === 'read')
      gate.read(request, incomingMessage(request)).then(next, refuse);
    else next();
  };
}

function unrouted(gate: Gate): Middleware {
  return (request, response, next) => {
    const location = gate.locate(request);
    if (location) gate.answerUnrouted(request, response, location);
    else next();
  };
}
