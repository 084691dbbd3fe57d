import { type AtomicOperation, invalidOperation, type LocalIds } from '../document/atomic.js';
import { isObject } from '../document/json.js';
import { hint, quote } from '../document/wording.js';
import { writeDisabled } from '../resource/lookup.js';
import { appliesTo, ROUTES } from '../resource/routes.js';
import type { MethodName } from '../schema/options.js';
import { isEnabled, type ResourceType } from '../schema/resource-type.js';
import { type HttpRequest, targetOf } from './http.js';
import { encodeSegment, parametersAt } from './mounts.js';
import type { NestApi } from './nest-api.js';
import type { Pretence } from './stand-in-request.js';
import { routePathOf } from './unrouted.js';

/** The collection, resource or relationship that an operation writes. */
export interface Target {
  readonly type: ResourceType;
  /** The collection's. */
  readonly path: string;
  readonly params?: Record<string, string>;
  readonly id?: string;
  readonly name?: string;
}

const ON_RESOURCE = { add: 'postOne', update: 'patchOne', remove: 'deleteOne' } as const;
const ON_RELATIONSHIP = { add: 'postRelationship', update: 'patchRelationship', remove: 'deleteRelationship' } as const;

// Only paths are compared. It stands in for the origin when the app has no `baseUrl`.
const NO_ORIGIN = 'http://origin.invalid';

/** Translates operations into the requests that they stand for. Error paths start at the operation. */
export class OperationRouter {
  constructor(
    private readonly api: NestApi,
    private readonly request: HttpRequest,
    private readonly localIds: LocalIds,
  ) {}

  /** The resource that the operation belongs to, which needs no local id to be known. */
  collectionOf({ ref, href, data }: AtomicOperation): Target {
    if (href !== undefined) return this.targetAt(href);
    if (ref) return this.collectionNamed(ref.type, ['ref', 'type']);
    if (isObject(data) && typeof data.type === 'string') return this.collectionNamed(data.type, ['data', 'type']);
    throw invalidOperation([], 'An operation needs "ref", "href", or a resource with a "type" as its "data".');
  }

  route(operation: AtomicOperation, collection: Target): { method: MethodName; pretence: Pretence } {
    const { op, ref, meta } = operation;
    const named = ref && { id: String(this.localIds.identifier(ref, ['ref']).id), name: ref.relationship };
    const { type, path, params, name, ...target } = { ...collection, ...named };
    const method = (name === undefined ? ON_RESOURCE : ON_RELATIONSHIP)[op];
    const data = this.dataOf(operation, method, target.id);
    const id = target.id ?? (method === 'patchOne' ? idIn(data) : undefined);
    if (method === 'postOne' && id !== undefined)
      throw invalidOperation([], 'To add a resource, name its collection or nothing.');
    if (method !== 'postOne' && id === undefined)
      throw invalidOperation([], `Name the resource to ${op} by its id or lid.`);
    const relationship = name === undefined || type.hasRules ? undefined : type.fields.relationship(name);
    if (relationship && !appliesTo(method, relationship))
      throw invalidOperation([], `${quote(relationship.name)} is a to-one. Use "update".`);
    if (!isEnabled(type, method)) throw writeDisabled(type, method);

    const below = [id, ...(name === undefined ? [] : ['relationships', name])].filter(
      (segment) => segment !== undefined,
    );
    // Results have no place for included resources, so the default include is turned off.
    const url = `${[path, ...below.map(encodeSegment)].join('/')}?${targetOf(this.request).search}&include=`;
    const body = method === 'deleteOne' ? undefined : { data, meta };
    return {
      method,
      pretence: { method: ROUTES[method].verb, url, params: { ...this.request.params, ...params, id, name }, body },
    };
  }

  private dataOf({ data }: AtomicOperation, method: MethodName, id: string | undefined): unknown {
    if (method === 'postOne') return this.localIds.relationships(data);
    if (method !== 'patchOne') return method === 'deleteOne' ? undefined : this.localIds.linkage(data, ['data']);
    const resource = this.localIds.relationships(this.localIds.identifier(data, ['data']));
    return isObject(resource) ? { ...resource, id: resource.id ?? id } : resource;
  }

  private collectionNamed(name: string, place: string[]): Target {
    const types = this.api.types.filter((type) => this.api.takesOperations(type));
    const [type, rival] = types.filter((each) => each.name === name);
    if (!type)
      throw invalidOperation(
        place,
        `No operation can write ${quote(name)}. ${hint(name, new Set(types.map((each) => each.name)))}`,
      );
    const path = rival ? undefined : this.api.pathOf(type, this.request);
    if (path === undefined)
      throw invalidOperation(place, `${quote(name)} is served at more than one path. Name the target by "href".`);
    return { type, path };
  }

  private targetAt(href: string): Target {
    const root = this.api.settings.baseUrl || NO_ORIGIN;
    const base = root + targetOf(this.request).path;
    const url = URL.canParse(href, base) ? new URL(href, base).href : '';
    const location =
      url.startsWith(`${root}/`) && !/[?#]/.test(url) ? this.api.mounts.locate(url.slice(root.length)) : undefined;
    const form = location && routePathOf(location);
    try {
      if (location?.type && this.api.takesOperations(location.type) && form !== undefined && form !== ':id/:name') {
        const [id, , name] = location.rest.map(decodeURIComponent);
        return { type: location.type, path: `/${location.above.join('/')}`, params: parametersAt(location), id, name };
      }
    } catch {
      // Broken percent-encoding names nothing either.
    }
    throw invalidOperation(
      ['href'],
      `${quote(href)} is not the link of a collection, a resource or a relationship that operations can write.`,
    );
  }
}

function idIn(resource: unknown): string | undefined {
  const id = isObject(resource) ? resource.id : undefined;
  return typeof id === 'string' || typeof id === 'number' ? String(id) : undefined;
}
