import { type AtomicOperation, inOperation, invalidOperation, LocalIds } from '../document/atomic.js';
import { throwIfAny } from '../document/japi-error.js';
import { isObject } from '../document/json.js';
import type { DataSource } from '../source/data-source.js';
import { alikeAdds, canBatch, createBatch } from './create-batch.js';
import { errorsFor } from './error-filter.js';
import type { HttpRequest } from './http.js';
import type { NestApi } from './nest-api.js';
import { OperationRouter, type Target } from './operation-route.js';
import { standInRequest } from './stand-in-request.js';

interface Step {
  readonly index: number;
  readonly operation: AtomicOperation;
  readonly collection: Target;
}

/** Runs the operations of one request in their order, each as the request that it stands for. */
export class OperationRunner {
  private readonly localIds = new LocalIds();
  private readonly router: OperationRouter;
  private readonly steps: Step[];

  constructor(
    private readonly api: NestApi,
    private readonly request: HttpRequest,
    private readonly operations: readonly AtomicOperation[],
  ) {
    this.router = new OperationRouter(api, request, this.localIds);
    this.steps = operations.map((operation, index) => {
      try {
        return { index, operation, collection: this.router.collectionOf(operation) };
      } catch (error) {
        return failAt(index, error);
      }
    });
  }

  /** The one that all the operations write to. */
  source(): DataSource {
    const sources = this.steps.map(({ collection }) => this.api.sourceOf(collection.type));
    const [first] = sources;
    const stray = sources.findIndex((source) => source !== first);
    if (first && stray === -1) return first;
    const detail = 'This resource is in another database than the first. Send it in a request of its own.';
    return failAt(stray, invalidOperation([], detail));
  }

  async run(): Promise<object[]> {
    const results: object[] = [];
    for (let step = this.steps[0]; step; step = this.steps[results.length]) {
      const { index, collection } = step;
      const alike = this.steps.slice(index, index + Math.max(alikeAdds(this.operations, index, collection.type), 1));
      const batched =
        alike.length > 1 && (await this.runTogether(alike, collection).catch((error: unknown) => failAt(index, error)));
      if (batched) results.push(...batched);
      else
        for (const each of alike)
          results.push(await this.runOne(each).catch((error: unknown) => failAt(each.index, error)));
    }
    return results;
  }

  private async runOne(step: Step): Promise<object> {
    const { method, pretence } = this.router.route(step.operation, step.collection);
    if (method === 'postOne') this.localIds.checkUnused([step.operation]);
    const document = await this.api
      .runnerOf(step.collection.type)
      .invoke(method, standInRequest(this.request, pretence));
    return this.resultOf(document, method === 'postOne' ? step.operation : undefined);
  }

  private async runTogether(steps: readonly Step[], collection: Target): Promise<object[] | undefined> {
    if (!(await canBatch(this.api, collection.type, this.request))) return undefined;
    const operations = steps.map(({ operation }) => operation);
    const documents = await createBatch(this.api, collection.type, () => {
      if (collection.id !== undefined) throw invalidOperation([], 'The target is no collection.');
      this.localIds.checkUnused(operations);
      return operations.map((each) => standInRequest(this.request, this.router.route(each, collection).pretence));
    });
    return documents?.map((document, index) => this.resultOf(document, operations[index]));
  }

  private resultOf(document: unknown, added?: AtomicOperation): object {
    const { data, meta } = isObject(document) ? document : {};
    if (added && isObject(data) && typeof data.id === 'string') this.localIds.record(added, data.id);
    return { data, meta };
  }
}

function failAt(index: number, error: unknown): never {
  throwIfAny(errorsFor(error).map((each) => inOperation(index, each)));
  throw error;
}
