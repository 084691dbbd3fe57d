import { isDeepStrictEqual } from 'node:util';
import type { AtomicOperation } from '../document/atomic.js';
import { isObject } from '../document/json.js';
import type { Document } from '../document/types.js';
import { Access } from '../resource/access.js';
import { currentExchange } from '../resource/exchange.js';
import { hooksOf } from '../resource/hooks.js';
import { type ResourceBody, validateResourceBody } from '../resource/validate-body.js';
import { withWireNames } from '../resource/wire-names.js';
import { createResources } from '../resource/write.js';
import type { ResourceType } from '../schema/resource-type.js';
import { admitUrl } from './admission.js';
import { errorsFor } from './error-filter.js';
import type { HttpRequest } from './http.js';
import type { NestApi } from './nest-api.js';

/** How many operations from this one on add resources alike: of one type, with the same fields, none of them to-many. */
export function alikeAdds(operations: readonly AtomicOperation[], start: number, type: ResourceType): number {
  const first = formOf(operations[start], type);
  let end = start;
  while (first && isDeepStrictEqual(formOf(operations[end], type), first)) end++;
  return end - start;
}

function formOf(operation: AtomicOperation | undefined, type: ResourceType): unknown[] | undefined {
  if (operation?.op !== 'add' || operation.ref || !isObject(operation.data)) return undefined;
  const { type: name, id, attributes, relationships } = operation.data;
  const keysOf = (members: unknown): string[] => (isObject(members) ? Object.keys(members) : []);
  const holdsKeys = keysOf(relationships).every((each) => type.declared.relationship(each)?.property.holdsKey);
  if (name !== type.name || !holdsKeys) return undefined;
  return [operation.href, id === undefined, keysOf(attributes).join(), keysOf(relationships).join()];
}

/** Whether nothing of the app's would be skipped, or could miss the rows of earlier operations. */
export async function canBatch(api: NestApi, type: ResourceType, request: HttpRequest): Promise<boolean> {
  const { batchCreates } = type.options;
  if (batchCreates === false || !api.isUnchanged(type, 'postOne')) return false;
  if (batchCreates) return true;
  if (api.isGuarded(type) || api.sourceOf(type).hasCreateHooks(type)) return false;
  const policies = await Promise.all([type, ...type.supertypes].map((each) => api.policyOf(each, request)));
  const hooks = await hooksOf(api, type, request);
  return (
    policies.every((policy) => !('allows' in policy)) &&
    [...hooks('beforeCreate'), ...hooks('afterCreate')].length === 0
  );
}

/**
 * Serves several POSTs to one collection at once. `undefined` means that one of them is refused and nothing is
 * written; run one by one, they then give the exact error.
 */
export async function createBatch(
  api: NestApi,
  type: ResourceType,
  requestsOf: () => HttpRequest[],
): Promise<Partial<Document>[] | undefined> {
  try {
    const requests = requestsOf();
    const [first] = requests;
    if (!first) return [];
    const access = new Access(api, first, type, 'postOne');
    const bodies: ResourceBody[] = [];
    for (const request of requests) {
      if (api.isGuarded(type) && (await api.runnerOf(type).refusal('postOne', request))) return undefined;
      bodies.push((await validateResourceBody(access, 'create', request.body)).body);
    }
    const exchange = admitUrl(first, access, 'postOne', api.settings);
    const call = { api, type, access, query: exchange.query() };
    const documents = await currentExchange.run(exchange, () => createResources(call, type.name, bodies));
    return documents.map((document) => withWireNames(document, api.settings.naming));
  } catch (error) {
    // After a deadlock, an outage or an unknown failure there may be no transaction left to go on in.
    if (errorsFor(error).some(({ status, code }) => status >= 500 || code === 'concurrent_write')) throw error;
    return undefined;
  }
}
