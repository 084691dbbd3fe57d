import { type CallHandler, type ExecutionContext, Inject, Injectable, type NestInterceptor } from '@nestjs/common';
import { lastValueFrom, map, type Observable, of } from 'rxjs';
import { isObject } from '../document/json.js';
import { formatMediaType } from '../document/media-type.js';
import type { Document } from '../document/types.js';
import { Access } from '../resource/access.js';
import { API } from '../resource/api.js';
import { appliedBy, withApplied } from '../resource/applied.js';
import { currentExchange, type Exchange } from '../resource/exchange.js';
import { withWireNames } from '../resource/wire-names.js';
import type { MethodName } from '../schema/options.js';
import { admit, admitUrl, openExchange } from './admission.js';
import { tag } from './conditional.js';
import {
  answerAs,
  hasStarted,
  type HttpRequest,
  type HttpResponse,
  rememberResponse,
  untilClosed,
  varyOnAccept,
} from './http.js';
import { idempotently } from './idempotency-key.js';
import type { NestApi } from './nest-api.js';
import { methodServedBy } from './route-handlers.js';
import { isStandIn } from './stand-in-request.js';

/** What a method gave, in the form that a repeated request is answered from. */
interface Outcome {
  readonly result?: unknown;
  readonly state?: string;
}

/** Runs after the guards of every route of a resource: checks the request on the way in, and labels the answer. */
@Injectable()
export class ExchangeInterceptor implements NestInterceptor {
  constructor(@Inject(API) private readonly api: NestApi) {}

  intercept(context: ExecutionContext, next: CallHandler): Observable<unknown> | Promise<Observable<unknown>> {
    if (context.getType() !== 'http') return next.handle();
    const { api } = this;
    const http = context.switchToHttp();
    const [request, response] = [http.getRequest<HttpRequest>(), http.getResponse<HttpResponse>()];
    rememberResponse(request, response);
    const type = api.typeOf(context.getClass());
    const method = methodServedBy(context.getHandler());
    const access = new Access(api, request, type, method);
    const handle = (exchange: Exchange): Observable<unknown> => currentExchange.run(exchange, () => next.handle());

    if (!method || method === 'getAll' || method === 'getOne') {
      const exchange = method
        ? admitUrl(request, access, method, api.settings)
        : openExchange(request, access, { ...api.settings, parseFilter: type.options.parseFilter, lenient: true });
      return handle(exchange).pipe(
        map((result) => this.answer({ result, state: exchange.conditions?.state }, request, response, method)),
      );
    }
    // Not piped, because a write goes on and is recorded when its client has hung up.
    return idempotently(request, api.settings, api.sourceOf(type), async (): Promise<Outcome> => {
      const exchange = await admit(request, access, method, api.settings);
      const result = await lastValueFrom(handle(exchange), { defaultValue: undefined });
      return { result, state: exchange.conditions?.state };
    }).then((outcome) => of(this.answer(outcome, request, response, method)));
  }

  private answer(
    { result, state }: Outcome,
    request: HttpRequest,
    response: HttpResponse,
    method?: MethodName,
  ): unknown {
    const isDocument = isObject(result) && (method !== undefined || isObject(result.jsonapi));
    const ownsResponse = !hasStarted(response) && !isStandIn(request);
    if (ownsResponse && (isDocument || method)) varyOnAccept(response);
    if (!isDocument) return result;

    const document = withApplied(result as Partial<Document>, appliedBy(request, this.api.settings));
    if (ownsResponse) {
      const location = method === 'postOne' && !Array.isArray(document.data) ? document.data?.links?.self : undefined;
      if (location) response.header('Location', typeof location === 'string' ? location : location.href);
      answerAs(response, formatMediaType(document.jsonapi ?? {}), (bytes) => {
        tag(bytes, state, request, response);
      });
    }
    const named = withWireNames(document, this.api.settings.naming);
    return ownsResponse && !this.api.hasGlobalInterceptors ? untilClosed(named, response) : named;
  }
}
