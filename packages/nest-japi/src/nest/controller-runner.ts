import { HttpException, Scope, type Type } from '@nestjs/common';
import {
  type ContextId,
  ContextIdFactory,
  type ExternalContextCreator,
  ModuleRef,
  type ParamsFactory,
} from '@nestjs/core';
import { isJapiError } from '../document/japi-error.js';
import { isObject } from '../document/json.js';
import type { MethodName } from '../schema/options.js';
import type { NestModule } from './discovery.js';
import { type HttpRequest, responseOf } from './http.js';
import { copyMetadata, type Handler, metadataOf, NEST, withName } from './nest-metadata.js';
import { originalOf } from './stand-in-request.js';

/** What Nest's own parameter decorators give, by their number in its `RouteParamtypes`. */
const REQUEST_MEMBERS = new Map(
  Object.entries({ 3: 'body', 4: 'query', 5: 'params', 6: 'headers', 7: 'session', 10: 'hosts', 11: 'ip' }),
);

const PARAMETERS: ParamsFactory = {
  exchangeKeyForValue(kind: number, name: unknown, [request, response]: unknown[]): unknown {
    const member = REQUEST_MEMBERS.get(String(kind));
    if (kind <= 1) return [request, response][kind];
    // Only Nest's router can give cookies, files or the raw body, and an override must not take `undefined` for one.
    if (member === undefined) {
      throw new Error(
        'An operation cannot fill this parameter of an override. Read the request, or set operations: false.',
      );
    }
    const value = (request as Record<string, unknown>)[member];
    return typeof name === 'string' && isObject(value)
      ? value[member === 'headers' ? name.toLowerCase() : name]
      : value;
  },
};

/** The DI context of each request that its own route did not need one for. */
const contexts = new WeakMap<object, ContextId>();

/** Runs a resource's guards and methods for a request to another route, as Nest's router would. */
export class ControllerRunner {
  private readonly creator: ExternalContextCreator;
  private readonly singletons = new Map<Type, unknown>();
  private readonly probes = new Map<MethodName, Handler>();
  readonly hasGuards: boolean;

  constructor(
    private readonly controller: Type,
    private readonly host: NestModule,
    creator: ExternalContextCreator,
  ) {
    // Early releases of Nest 11 look for the class among providers only, and would then skip its guards unnoticed.
    this.creator = Object.assign(Object.create(creator) as ExternalContextCreator, {
      getContextModuleKey: () => host.token,
    });
    const methods = Object.values(Object.getOwnPropertyDescriptors(controller.prototype)).map(
      ({ value }): unknown => value,
    );
    this.hasGuards = [controller, ...methods].some(
      (each) => typeof each === 'function' && metadataOf(NEST.guards, each) !== undefined,
    );
  }

  /** The controller, or one of its enhancers, as this request gets it. */
  async resolve<Instance>(token: Type<Instance>, request?: HttpRequest): Promise<Instance> {
    if (this.singletons.has(token)) return this.singletons.get(token) as Instance;
    if (this.moduleRef.introspect(token).scope !== Scope.DEFAULT)
      return this.moduleRef.resolve(token, this.contextOf(request));
    const singleton = this.moduleRef.get(token);
    this.singletons.set(token, singleton);
    return singleton;
  }

  /** Global, class and method guards, and nothing else. */
  async refusal(method: MethodName, request: HttpRequest): Promise<Error | undefined> {
    try {
      await this.run(this.probe(method), `${method} guards`, request, false);
      return undefined;
    } catch (error) {
      const status = error instanceof HttpException ? error.getStatus() : isJapiError(error) ? error.status : 500;
      if (status >= 500) throw error;
      return error as Error;
    }
  }

  /** Guards, interceptors, pipes and the method itself. */
  invoke(method: MethodName, request: HttpRequest): Promise<unknown> {
    return this.run(this.handler(method), method, request, true);
  }

  private async run(callback: Handler, name: string, request: HttpRequest, whole: boolean): Promise<unknown> {
    const instance = await this.resolve<object>(this.controller as Type<object>, request);
    const isScoped = !this.singletons.has(this.controller);
    const [contextId, inquirerId] = [
      isScoped ? this.contextOf(request) : undefined,
      this.host.controllers.get(this.controller)?.id,
    ];
    const [argumentsKey, parameters] = whole ? [NEST.routeArguments, PARAMETERS] : [];
    const enhancers = { guards: true, interceptors: whole, filters: false };
    const route = this.creator.create(
      instance,
      callback,
      name,
      argumentsKey,
      parameters,
      contextId,
      inquirerId,
      enhancers,
      'http',
    );
    return route(request, responseOf(originalOf(request))) as Promise<unknown>;
  }

  private handler(method: MethodName): Handler {
    return (this.controller.prototype as Record<MethodName, Handler>)[method];
  }

  /** Looks like the handler to a guard, and does nothing. */
  private probe(method: MethodName): Handler {
    let probe = this.probes.get(method);
    if (!probe) {
      this.probes.set(method, (probe = withName(method, () => undefined)));
      copyMetadata(this.handler(method), probe);
    }
    return probe;
  }

  private contextOf(request: HttpRequest | undefined): ContextId {
    if (!request) return ContextIdFactory.create();
    const original = originalOf(request);
    let contextId = contexts.get(original);
    if (!contextId) {
      contexts.set(original, (contextId = ContextIdFactory.getByRequest(original)));
      // Two calls agree only when the router has made and filled the context already.
      const isNew = ContextIdFactory.getByRequest(original) !== contextId;
      if (isNew) this.moduleRef.registerRequestByContextId(contextId.payload ?? original, contextId);
    }
    return contextId;
  }

  private get moduleRef(): ModuleRef {
    return this.host.getProviderByKey<ModuleRef>(ModuleRef).instance;
  }
}
