import { Inject } from '@nestjs/common';
import { isList } from '../document/json.js';
import type { Applied } from '../document/negotiation.js';
import type { ServerQuery } from '../plan/planning.js';
import type { BaseSchema, EntityOf } from '../schema/base-schema.js';
import type { AnySchema } from '../schema/schema-types.js';
import { Access } from './access.js';
import { API, type Api, type Call } from './api.js';
import { appliedBy } from './applied.js';
import { currentExchange } from './exchange.js';
import type { DeleteContext, HookContext } from './hooks.js';
import { readCollection, readEntities, readRelated, readResource } from './read.js';
import type { DataDocument, LinkageDocument, PatchBody, PostBody, QueryParams } from './typed-documents.js';
import type { RelationshipBody } from './validate-body.js';
import { createResource, deleteResource, updateResource, writeRelationship } from './write.js';

// A symbol, so that it collides with no member of a subclass.
const INJECTED_API = Symbol.for('nest-japi.api');

/**
 * The ten routes of a resource. Override any of them, with no route or parameter decorators, and call `super`.
 * Bodies arrive validated; what you pass to `super` is trusted and not validated again.
 */
export abstract class BaseResource<
  Id extends string | number | bigint = string,
  View extends BaseSchema = AnySchema,
  Create extends BaseSchema = View,
  Update extends BaseSchema = View,
> {
  /** The hooks run inside the transaction, whichever route or operation causes the write. Throwing undoes it. */
  beforeCreate?(entity: EntityOf<View>, context: HookContext): unknown;
  afterCreate?(entity: EntityOf<View>, context: HookContext): unknown;
  /** The entity already has the request's values; `context.changes` has the earlier ones. */
  beforeUpdate?(entity: EntityOf<View>, context: HookContext): unknown;
  afterUpdate?(entity: EntityOf<View>, context: HookContext): unknown;
  beforeDelete?(entity: EntityOf<View>, context: DeleteContext): unknown;
  afterDelete?(entity: EntityOf<View>, context: HookContext): unknown;
  /** Runs for each written entity once the outermost transaction has committed. A failure is logged, not sent. */
  afterCommit?(entity: EntityOf<View>, context: HookContext): unknown;

  /** `GET /` */
  async getAll(query: QueryParams<View>, request?: unknown): Promise<Partial<DataDocument<View[]>>> {
    return (await readCollection(callOf(this, query, request))) as DataDocument;
  }

  /** `GET /:id` */
  async getOne(id: Id, query: QueryParams<View>): Promise<DataDocument<View>> {
    return (await readResource(callOf(this, query), String(id))) as DataDocument;
  }

  /** `POST /` */
  async postOne(body: PostBody<Create>): Promise<DataDocument<View>> {
    return (await createResource(callOf(this), body)) as DataDocument;
  }

  /** `PATCH /:id` */
  async patchOne(id: Id, body: PatchBody<Update>): Promise<DataDocument<View>> {
    return (await updateResource(callOf(this), String(id), body)) as DataDocument;
  }

  /** `DELETE /:id` */
  async deleteOne(id: Id): Promise<void> {
    await deleteResource(callOf(this), String(id));
  }

  /** `GET /:id/:name` */
  async getRelationshipData(id: Id, name: string): Promise<DataDocument> {
    return readRelated(callOf(this), String(id), name, false);
  }

  /** `GET /:id/relationships/:name` */
  async getRelationship(id: Id, name: string): Promise<LinkageDocument> {
    return readRelated(callOf(this), String(id), name, true);
  }

  /** `PATCH /:id/relationships/:name` */
  async patchRelationship(id: Id, name: string, body: RelationshipBody): Promise<void> {
    await writeRelationship(callOf(this), 'patchRelationship', String(id), name, body);
  }

  /** `POST /:id/relationships/:name` */
  async postRelationship(id: Id, name: string, body: RelationshipBody): Promise<void> {
    await writeRelationship(callOf(this), 'postRelationship', String(id), name, body);
  }

  /** `DELETE /:id/relationships/:name` */
  async deleteRelationship(id: Id, name: string, body: RelationshipBody): Promise<void> {
    await writeRelationship(callOf(this), 'deleteRelationship', String(id), name, body);
  }

  /**
   * The document for entities that you loaded or flushed yourself, in your order, with the request's `include` and
   * `fields`. It shows what is stored, under the same rules as every other route.
   */
  protected toDocument(entities: readonly object[], query?: QueryParams<View>): Promise<DataDocument<View[]>>;
  protected toDocument(entity: object, query?: QueryParams<View>): Promise<DataDocument<View>>;
  protected toDocument(entity: object | null, query?: QueryParams<View>): Promise<DataDocument<View | null>>;
  protected async toDocument(data: object | null, query?: QueryParams<View>): Promise<DataDocument> {
    return readEntities(callOf(this, query), data === null ? [] : [data].flat(), isList(data));
  }

  /** The query of the request being served, for a custom route to pass to `getAll` or `getOne`. */
  protected currentQuery(): QueryParams<View> {
    return callOf(this).query as QueryParams<View>;
  }

  /** The URIs of the module's `extensions` and `profiles` that the request asks for, and that its answer declares. */
  protected negotiated(): Applied {
    return appliedBy(this.currentRequest() as { headers: object }, callOf(this).api.settings);
  }

  /** The Express or Fastify request being served, where guards leave the caller. */
  protected currentRequest(): unknown {
    const exchange = currentExchange.getStore();
    if (!exchange) throw new Error(`${this.constructor.name}.currentRequest() was called outside a request.`);
    return exchange.access.request;
  }
}

// Injected as a property, which leaves the constructor to the subclass.
Inject(API)(BaseResource.prototype, INJECTED_API);

function callOf(resource: object, query?: ServerQuery, request?: unknown): Call {
  const api = (resource as Record<symbol, Api | undefined>)[INJECTED_API];
  if (!api) throw new Error(`${resource.constructor.name} works only as a controller that Nest has finished creating.`);
  const exchange = currentExchange.getStore();
  const type = api.typeOf(resource.constructor);
  const caller = request ?? exchange?.access.request;
  const base = { api, type, query: query ?? exchange?.query() ?? {}, url: exchange?.url() };
  // The app may call one resource from the route of another, or for another request.
  if (exchange?.access.route !== type || exchange.access.request !== caller)
    return { ...base, access: new Access(api, caller, type) };
  return { ...base, access: exchange.access, sentFields: exchange.sentFields, conditions: exchange.conditions };
}
