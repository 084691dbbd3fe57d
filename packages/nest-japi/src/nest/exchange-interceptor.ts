import { type CallHandler, type ExecutionContext, Inject, Injectable, type NestInterceptor } from '@nestjs/common';
import { map, type Observable } from 'rxjs';
import { problem } from '../document/error-catalogue.js';
import { isObject } from '../document/json.js';
import { formatMediaType } from '../document/media-type.js';
import { checkAccept, checkContentType } from '../document/negotiation.js';
import type { Document } from '../document/types.js';
import { parseQuery } from '../query/parse-query.js';
import { parseQueryString } from '../query/query-string.js';
import type { Query } from '../query/query.js';
import { API, type Api, type RequestUrl } from '../resource/api.js';
import { currentExchange, type Exchange } from '../resource/exchange.js';
import { relationshipNamed } from '../resource/lookup.js';
import { appliesTo, ROUTES } from '../resource/routes.js';
import { validateRelationshipBody, validateResourceBody, writableRelationship } from '../resource/validate-body.js';
import { withWireNames } from '../resource/wire-names.js';
import type { MethodName } from '../schema/options.js';
import type { ResourceType } from '../schema/resource-type.js';
import { hasBody, readBody } from './body.js';
import {
  answerAs,
  hasStarted,
  type HttpRequest,
  type HttpResponse,
  incomingMessage,
  targetOf,
  varyOnAccept,
} from './http.js';
import { methodServedBy } from './route-handlers.js';
import { methodNotAllowed } from './unrouted.js';

/** Runs after the guards of every route of a resource: checks the request on the way in, and labels the answer. */
@Injectable()
export class ExchangeInterceptor implements NestInterceptor {
  constructor(@Inject(API) private readonly api: Api) {}

  async intercept(context: ExecutionContext, next: CallHandler): Promise<Observable<unknown>> {
    if (context.getType() !== 'http') return next.handle();
    const http = context.switchToHttp();
    const [request, response] = [http.getRequest<HttpRequest>(), http.getResponse<HttpResponse>()];
    const type = this.api.typeOf(context.getClass());
    const method = methodServedBy(context.getHandler());
    const exchange = method ? await this.admit(request, type, method) : this.exchange(request, type, true);
    return currentExchange
      .run(exchange, () => next.handle())
      .pipe(map((result) => this.answer(result, response, method)));
  }

  private async admit(request: HttpRequest, type: ResourceType, method: MethodName): Promise<Exchange> {
    const { path, arguments: parameters } = ROUTES[method];
    checkAccept(request.headers.accept);
    const name = request.params?.name ?? '';
    const relationship = parameters.includes('name') ? relationshipNamed(type, name) : undefined;
    if (relationship && !appliesTo(method, relationship))
      throw methodNotAllowed(request.method, type, path, relationship);
    const exchange = this.exchange(request, relationship?.target ?? type, false);
    exchange.query();
    if (!parameters.includes('body')) return exchange;

    const writable = relationship && writableRelationship(type, name);
    const document = await this.documentOf(request);
    const action = method === 'postOne' ? 'create' : 'update';
    const body = writable
      ? validateRelationshipBody(writable, document)
      : await validateResourceBody(type, action, document);
    return { ...exchange, body };
  }

  private exchange(request: HttpRequest, queried: ResourceType, lenient: boolean): Exchange {
    const { path, search } = targetOf(request);
    const dialect = { limits: this.api.settings.limits, parseFilter: queried.options.parseFilter, lenient };
    let url: RequestUrl | undefined;
    let query: Query | undefined;
    const readUrl = (): RequestUrl => (url ??= { path: encodeStrays(path), pairs: parseQueryString(search) });
    return { request, url: readUrl, query: () => (query ??= parseQuery(readUrl().pairs, dialect)) };
  }

  private async documentOf(request: HttpRequest): Promise<unknown> {
    const message = incomingMessage(request);
    let { body } = request;
    if (hasBody(message.headers)) {
      checkContentType(message.headers['content-type']);
      // The gate has read it already, unless a middleware rewrote the URL afterwards.
      if (body === undefined) body = await readBody(message, message.headers, body, this.api.settings.limits);
    }
    if (body === undefined) throw problem('invalid_document', 'This request needs a JSON:API document as its body.');
    return body;
  }

  private answer(result: unknown, response: HttpResponse, method: MethodName | undefined): unknown {
    const isDocument = isObject(result) && (method !== undefined || isObject(result.jsonapi));
    if (hasStarted(response) || !(isDocument || method)) return result;
    varyOnAccept(response);
    if (!isDocument) return result;

    const document = result as Partial<Document>;
    const location = method === 'postOne' && !Array.isArray(document.data) ? document.data?.links?.self : undefined;
    if (location) response.header('Location', typeof location === 'string' ? location : location.href);
    answerAs(response, formatMediaType(document.jsonapi ?? {}));
    const { naming } = this.api.settings;
    return naming ? withWireNames(document, naming) : document;
  }
}

/** Servers accept characters in a path that a link may not have. */
function encodeStrays(path: string): string {
  return path.replace(
    /[^\w\-.~!$&'()*+,;=:@/%]/g,
    (character) => `%${Buffer.from(character, 'latin1').toString('hex')}`,
  );
}
