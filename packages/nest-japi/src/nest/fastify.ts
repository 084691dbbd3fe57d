import type { Readable } from 'node:stream';
import { answerThrown } from './error-filter.js';
import type { Gate, Platform } from './gate.js';
import type { HttpRequest, HttpResponse } from './http.js';

interface FastifyRequest extends HttpRequest {
  readonly is404: boolean;
}

type Done = () => void;
type PreParsing = (request: FastifyRequest, reply: HttpResponse, payload: Readable, done: Done) => void;
type Hook = (request: FastifyRequest, reply: HttpResponse, done: Done) => void;

interface RouteOptions {
  readonly url: string;
  errorHandler?: (error: unknown, request: FastifyRequest, reply: HttpResponse) => void;
}

export interface FastifyApp {
  addHook(name: 'onRoute', hook: (route: RouteOptions) => void): unknown;
  addHook(name: 'preParsing', hook: PreParsing): unknown;
  addHook(name: 'onRequest' | 'preValidation', hook: Hook): unknown;
}

// Laid over a request's headers while Fastify looks for a body to parse. A content type parser would instead change
// what every other route of the app accepts.
const NO_BODY = { 'content-type': undefined, 'content-length': undefined, 'transfer-encoding': undefined };

export function fastifyPlatform(app: FastifyApp): Platform {
  return {
    around(wrap) {
      app.addHook('onRequest', (_, reply, done) => {
        wrap(reply, done);
      });
    },
    beforeRoutes(gate) {
      const masked = new WeakSet<FastifyRequest>();
      app.addHook('preParsing', bodies(gate, masked));
      app.addHook('preValidation', (request, _, done) => {
        const {
          'content-type': type,
          'content-length': length,
          'transfer-encoding': encoding,
        } = request.raw?.headers ?? {};
        if (masked.has(request)) {
          request.headers = {
            ...request.headers,
            'content-type': type,
            'content-length': length,
            'transfer-encoding': encoding,
          };
        }
        done();
      });
      app.addHook('onRoute', (route) => {
        if (gate.covers(route.url)) route.errorHandler ??= earlierFailures(gate);
      });
    },
  };
}

function bodies(gate: Gate, masked: WeakSet<FastifyRequest>): PreParsing {
  return (request, reply, payload, done) => {
    const location = request.is404 ? gate.locate(request) : gate.locateIfNeeded(request);
    if (location && request.is404) {
      gate.answerUnrouted(request, reply, location);
      return;
    }
    const claim = location ? gate.claim(request, location) : 'leave';
    if (claim !== 'leave' && request.method !== 'GET') {
      masked.add(request);
      request.headers = { ...request.headers, ...NO_BODY };
    }
    if (claim !== 'read') done();
    else {
      gate.read(request, payload).then(done, (error: unknown) => {
        answerThrown(reply, error);
      });
    }
  };
}

function earlierFailures(gate: Gate): NonNullable<RouteOptions['errorHandler']> {
  return (error, request, reply) => {
    const location = gate.locate(request);
    const isFromParser = String((error as { code?: string }).code).startsWith('FST_ERR_CTP_');
    if (location && isFromParser) gate.answerParserFailure(request, reply, location, error);
    else answerThrown(reply, error);
  };
}
