import { type Type, ValidationPipe } from '@nestjs/common';
import type { ApplicationConfig } from '@nestjs/core';
import type { Api } from '../resource/api.js';
import { BaseResource } from '../resource/base-resource.js';
import { ROUTES } from '../resource/routes.js';
import type { MethodName, Settings } from '../schema/options.js';
import type { Policy } from '../schema/policy.js';
import type { ResourceType } from '../schema/resource-type.js';
import type { DataSource } from '../source/data-source.js';
import { ControllerRunner } from './controller-runner.js';
import { adoptModulePath } from './discovery.js';
import { logFailure } from './error-filter.js';
import type { HttpRequest } from './http.js';
import { encodeSegment, Mounts, mountsOf } from './mounts.js';
import { metadataOf, NEST } from './nest-metadata.js';
import { implementationOf } from './route-handlers.js';
import { standInRequest } from './stand-in-request.js';

import { DocumentCache } from '../resource/document-cache.js';
import { type CacheStore, MemoryStore } from '../resource/memory-store.js';
import type { NestServices, Served } from './serve-resources.js';

/** The resources of one Nest app. */
export class NestApi implements Api {
  readonly types: readonly ResourceType[];
  readonly hasCustomSources: boolean;
  readonly cache?: DocumentCache;
  private readonly byClass: ReadonlyMap<object, Served>;
  private readonly byType: ReadonlyMap<ResourceType, Served>;
  private knownMounts?: Mounts;

  constructor(
    readonly settings: Settings,
    readonly served: readonly Served[],
    private readonly nest: NestServices,
    /** The controller of atomic operations, when they are on. */
    private readonly operations: Type | undefined,
    store: CacheStore = new MemoryStore(),
  ) {
    this.types = served.map(({ type }) => type);
    this.byClass = new Map(served.map((resource) => [resource.controller, resource]));
    this.byType = new Map(served.map((resource) => [resource.type, resource]));
    this.hasCustomSources = this.types.some(({ options }) => options.source);
    if (this.types.some(({ options }) => options.cache)) {
      const cache = new DocumentCache(store, this.types, (failure) => {
        logFailure('The cache store failed', failure);
      });
      for (const source of new Set(served.map(({ source }) => source)))
        source.watchWrites((tables) => cache.invalidate(tables));
      this.cache = cache;
    }
  }

  typeOf(resourceClass: object): ResourceType {
    return registered(this.byClass.get(resourceClass)).type;
  }

  sourceOf(type: ResourceType): DataSource {
    return registered(this.byType.get(type)).source;
  }

  runnerOf(type: ResourceType): ControllerRunner {
    return registered(this.byType.get(type)).runner;
  }

  resourceOf(type: ResourceType, request: unknown): Promise<object> {
    const { runner, controller } = registered(this.byType.get(type));
    return runner.resolve(controller as Type<object>, request as HttpRequest | undefined);
  }

  async policyOf(type: ResourceType, request: unknown): Promise<Policy> {
    const { policy } = type.options;
    return policy ? this.runnerOf(type).resolve(policy, request as HttpRequest | undefined) : {};
  }

  isGuarded(type: ResourceType): boolean {
    const { config } = this.nest;
    return (
      this.runnerOf(type).hasGuards || config.getGlobalGuards().length + config.getGlobalRequestGuards().length > 0
    );
  }

  get hasGlobalInterceptors(): boolean {
    const { config } = this.nest;
    return config.getGlobalInterceptors().length + config.getGlobalRequestInterceptors().length > 0;
  }

  /** Whether the route does what `BaseResource` does and no more, once its guards have passed. */
  isUnchanged(type: ResourceType, method: MethodName): boolean {
    const { config } = this.nest;
    const { controller } = registered(this.byType.get(type));
    const listed = (key: string): number => ((metadataOf(key, controller) ?? []) as unknown[]).length;
    return (
      implementationOf(controller, method) === implementationOf(BaseResource as Type, method) &&
      !this.hasGlobalInterceptors &&
      listed(NEST.interceptors) === 1 &&
      listed(NEST.pipes) === 0 &&
      !hasOwnGlobalPipes(config)
    );
  }

  async guard(type: ResourceType, method: MethodName, caller: unknown, id?: string): Promise<Error | undefined> {
    const request = caller as HttpRequest | undefined;
    if (!request) return undefined;
    const url = [this.pathOf(type, request) ?? '', ...(id === undefined ? [] : [encodeSegment(id)])].join('/');
    const params = { ...request.params, id, name: undefined };
    return this.runnerOf(type).refusal(method, standInRequest(request, { method: ROUTES[method].verb, url, params }));
  }

  async reportFailure(work: () => unknown): Promise<void> {
    try {
      await work();
    } catch (error) {
      logFailure('An afterCommit hook failed', error);
    }
  }

  /** Operations are served on every host, and a custom source could not undo its part of them. */
  takesOperations(type: ResourceType): boolean {
    return (
      type.options.operations !== false &&
      !type.options.source &&
      metadataOf(NEST.host, registered(this.byType.get(type)).controller) === undefined
    );
  }

  pathOf(type: ResourceType, request: unknown): string | undefined {
    return this.mounts.pathOf(type, request as HttpRequest | undefined);
  }

  /** Worked out on first use, because `main.ts` sets the prefix and the versioning after the providers are made. */
  get mounts(): Mounts {
    const { modules, config } = this.nest;
    return (this.knownMounts ??= new Mounts([
      ...this.served.flatMap(({ type, controller, hosts }) =>
        hosts.flatMap((host) => mountsOf(type, controller, adoptModulePath(host, modules), config)),
      ),
      ...(this.operations ? mountsOf(undefined, this.operations, '', config) : []),
    ]));
  }
}

/** Nest's `ValidationPipe` leaves a document alone, unless it is told to check custom decorators. */
function hasOwnGlobalPipes(config: ApplicationConfig): boolean {
  const isIdle = (pipe: object): boolean =>
    pipe.constructor === ValidationPipe && !(pipe as { validateCustomDecorators?: boolean }).validateCustomDecorators;
  return config.getGlobalRequestPipes().length > 0 || !config.getGlobalPipes().every(isIdle);
}

function registered(resource: Served | undefined): Served {
  if (!resource) throw new Error('The class is no resource of this app. Pass it to JsonApiModule.forFeature().');
  return resource;
}
