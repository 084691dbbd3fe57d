import { Controller, HttpCode, Inject, Post, Req, Res, UseFilters } from '@nestjs/common';
import { ApiExcludeController } from '@nestjs/swagger';
import {
  ATOMIC_EXTENSION,
  type AtomicOperation,
  inOperation,
  invalidOperation,
  LocalIds,
  readOperations,
  RESULTS,
} from '../document/atomic.js';
import { parameterProblem, problem } from '../document/error-catalogue.js';
import { throwIfAny } from '../document/japi-error.js';
import { isObject } from '../document/json.js';
import { formatMediaType } from '../document/media-type.js';
import { checkAccept, checkExtensionApplied } from '../document/negotiation.js';
import { JSON_API_VERSION } from '../document/types.js';
import { parseQuery } from '../query/parse-query.js';
import { parseQueryString } from '../query/query-string.js';
import { API } from '../resource/api.js';
import type { DataSource } from '../source/data-source.js';
import { documentOf } from './body.js';
import { ErrorDocumentFilter, errorsFor } from './error-filter.js';
import { answerAs, type HttpRequest, type HttpResponse, rememberResponse, targetOf, varyOnAccept } from './http.js';
import { idempotently } from './idempotency-key.js';
import type { NestApi } from './nest-api.js';
import { OperationRouter, type Target } from './operation-route.js';
import { standInRequest } from './stand-in-request.js';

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
    const operations = await this.admit(request);
    const localIds = new LocalIds();
    const router = new OperationRouter(this.api, request, localIds);
    const collections = await eachOf(operations, (operation) => router.collectionOf(operation));
    const source = await this.sourceOf(collections);

    const performOne = async (operation: AtomicOperation, index: number): Promise<object> => {
      const collection = collections[index] ?? router.collectionOf(operation);
      const { method, pretence } = router.route(operation, collection);
      const record = method === 'postOne' && isObject(operation.data) ? localIds.declare(operation.data) : undefined;
      const result = await this.api.runnerOf(collection.type).invoke(method, standInRequest(request, pretence));
      const { data, meta } = isObject(result) ? result : {};
      if (isObject(data) && typeof data.id === 'string') record?.(data.id);
      return { data, meta };
    };
    const results = await idempotently(request, settings, source, () =>
      source.transaction(() => eachOf(operations, performOne)),
    );

    const jsonapi = { version: JSON_API_VERSION, ext: [ATOMIC_EXTENSION] };
    varyOnAccept(response);
    answerAs(response, formatMediaType(jsonapi));
    return { jsonapi, [RESULTS]: results };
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

  private async sourceOf(collections: readonly Target[]): Promise<DataSource> {
    const sources = collections.map(({ type }) => this.api.sourceOf(type));
    const [first] = await eachOf(sources, (source) => {
      if (source === sources[0]) return source;
      throw invalidOperation(
        [],
        'This resource is in another database than the first. Send it in a request of its own.',
      );
    });
    if (!first) throw new Error('There is no operation.');
    return first;
  }
}

/** One after the other. A failure points at its operation. */
async function eachOf<Item, Result>(
  items: readonly Item[],
  work: (item: Item, index: number) => Result,
): Promise<Awaited<Result>[]> {
  const results: Awaited<Result>[] = [];
  for (const [index, item] of items.entries()) {
    try {
      results.push(await work(item, index));
    } catch (error) {
      throwIfAny(errorsFor(error).map((each) => inOperation(index, each)));
    }
  }
  return results;
}
