import { Controller, HttpCode, Inject, Post, Req, Res, UseFilters } from '@nestjs/common';
import { ApiExcludeController } from '@nestjs/swagger';
import { ATOMIC_EXTENSION, type AtomicOperation, readOperations, RESULTS } from '../document/atomic.js';
import { parameterProblem, problem } from '../document/error-catalogue.js';
import { throwIfAny } from '../document/japi-error.js';
import { formatMediaType } from '../document/media-type.js';
import { checkAccept, checkExtensionApplied } from '../document/negotiation.js';
import { JSON_API_VERSION } from '../document/types.js';
import { parseQuery } from '../query/parse-query.js';
import { parseQueryString } from '../query/query-string.js';
import { API } from '../resource/api.js';
import { appliedBy, withApplied } from '../resource/applied.js';
import { documentOf } from './body.js';
import { ErrorDocumentFilter } from './error-filter.js';
import { answerAs, type HttpRequest, type HttpResponse, rememberResponse, targetOf, varyOnAccept } from './http.js';
import { idempotently } from './idempotency-key.js';
import type { NestApi } from './nest-api.js';
import { OperationRunner } from './operation-runner.js';

/** The Atomic Operations extension. Each operation runs as the request that it stands for, all in one transaction. */
@Controller('operations')
@UseFilters(new ErrorDocumentFilter())
@ApiExcludeController()
export class JsonApiOperations {
  constructor(@Inject(API) private readonly api: NestApi) {}

  @Post()
  @HttpCode(200)
  async perform(@Req() request: HttpRequest, @Res({ passthrough: true }) response: HttpResponse): Promise<object> {
    rememberResponse(request, response);
    const { settings } = this.api;
    const runner = new OperationRunner(this.api, request, await this.admit(request));
    const source = runner.source();
    const results = await idempotently(request, settings, source, () => source.transaction(() => runner.run()));

    const jsonapi = { version: JSON_API_VERSION, ext: [ATOMIC_EXTENSION] };
    const document = withApplied({ jsonapi, [RESULTS]: results }, appliedBy(request, settings));
    varyOnAccept(response);
    answerAs(response, formatMediaType(document.jsonapi));
    return document;
  }

  private async admit(request: HttpRequest): Promise<AtomicOperation[]> {
    const { settings } = this.api;
    const { headers } = request;
    checkAccept(headers.accept, settings.extensions);
    checkExtensionApplied(headers['content-type'], ATOMIC_EXTENSION);
    if (headers['if-match'] !== undefined) {
      throw problem('invalid_header', 'If-Match names one resource, so operations cannot check it. Leave it out.', {
        source: { header: 'If-Match' },
      });
    }
    const { fields, custom, ...others } = parseQuery(parseQueryString(targetOf(request).search), settings);
    throwIfAny(
      Object.keys(others).map((name) =>
        parameterProblem('invalid_parameter', name, `Operations take no ${name}. Leave it out.`),
      ),
    );
    return readOperations(await documentOf(request, settings), settings.limits);
  }
}
