import type { Readable } from 'node:stream';
import { checkContentType, isJsonApiContent } from '../document/negotiation.js';
import { ROUTES } from '../resource/routes.js';
import type { Settings } from '../schema/options.js';
import { isEnabled } from '../schema/resource-type.js';
import { hasBody, readBody } from './body.js';
import { answerThrown } from './error-filter.js';
import { type HttpRequest, type HttpResponse, incomingMessage, targetOf } from './http.js';
import type { Location, Mounts } from './mounts.js';
import { explainUnrouted, methodAt, noSuchRoute } from './unrouted.js';

/** What happens to a request under a resource's path outside Nest's router: before it, and when no route matched. */
export class Gate {
  constructor(
    private readonly mounts: Mounts,
    private readonly settings: Settings,
  ) {}

  locate(request: HttpRequest): Location | undefined {
    return this.mounts.locate(targetOf(request).path);
  }

  /** `undefined` also for the usual read, which needs nothing done before the router. */
  locateIfNeeded(request: HttpRequest): Location | undefined {
    const mayBeMisencoded = /^[^?]*%/.test(request.url);
    return mayBeMisencoded || request.method !== 'GET' ? this.locate(request) : undefined;
  }

  covers(routePath: string): boolean {
    return this.mounts.locate(routePath) !== undefined;
  }

  /** Whether the body is for us to read, for nobody, or for the app's own parsers. */
  claim(request: HttpRequest, location: Location): 'read' | 'ignore' | 'leave' {
    const { headers } = incomingMessage(request);
    const method = methodAt(location, request.method);
    if (!hasBody(headers)) return 'ignore';
    if (method === 'deleteOne' || request.method === 'GET' || request.method === 'HEAD') return 'ignore';
    return isJsonApiContent(headers['content-type']) ? 'read' : 'leave';
  }

  /** Reads before the guards run, as any body parser does, so that they can look at `request.body`. */
  async read(request: HttpRequest, stream: Readable): Promise<void> {
    request.body = await readBody(stream, incomingMessage(request).headers, request.body, this.settings);
  }

  /** Throws 404 for a path that routers refuse to decode. */
  checkPath(location: Location): void {
    try {
      decodeURIComponent(location.rest.join('/'));
    } catch {
      throw noSuchRoute(location);
    }
  }

  /** A parser of the app's refused the body. If it is no JSON:API body at all, that is the cause to name. */
  answerParserFailure(request: HttpRequest, response: HttpResponse, location: Location, failure: unknown): void {
    const method = methodAt(location, request.method);
    try {
      const { type } = location;
      const takesDocument = !type || (method && isEnabled(type, method) && ROUTES[method].arguments.includes('body'));
      if (takesDocument) checkContentType(incomingMessage(request).headers['content-type'], this.settings.extensions);
      answerThrown(response, failure);
    } catch (error) {
      answerThrown(response, error);
    }
  }

  answerUnrouted(request: HttpRequest, response: HttpResponse, location: Location): void {
    try {
      this.checkPath(location);
      response.header('Allow', explainUnrouted(location, request.method).join(', '));
      response.status(204);
      response.send();
    } catch (error) {
      answerThrown(response, error);
    }
  }
}

/** How a gate is fitted to an HTTP framework. */
export interface Platform {
  /** Runs the rest of every request inside the function. */
  around(wrap: (response: HttpResponse, proceed: () => void) => void): void;
  beforeRoutes(gate: Gate): void;
  afterRoutes?(gate: Gate): void;
}
