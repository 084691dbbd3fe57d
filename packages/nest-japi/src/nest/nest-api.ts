import { type Type, ValidationPipe } from '@nestjs/common';
import type { ApplicationConfig, ExternalContextCreator, ModuleRef, ModulesContainer } from '@nestjs/core';
import { isJapiError } from '../document/japi-error.js';
import { UNRESTRICTED } from '../plan/permissions.js';
import { planCollection, planResources } from '../plan/plan-read.js';
import { nothingSpent } from '../plan/planning.js';
import type { Api } from '../resource/api.js';
import { BaseResource } from '../resource/base-resource.js';
import { ROUTES } from '../resource/routes.js';
import type { MethodName, Settings } from '../schema/options.js';
import type { Policy } from '../schema/policy.js';
import { buildRegistry, throwIfMisconfigured, type TypeDefinition } from '../schema/registry.js';
import type { ResourceType } from '../schema/resource-type.js';
import type { DataSource } from '../source/data-source.js';
import type { MikroOrmSource } from '../source/mikro-orm/mikro-orm-source.js';
import { ControllerRunner } from './controller-runner.js';
import { adoptModulePath, type Discovered, discoverResources } from './discovery.js';
import { logFailure } from './error-filter.js';
import type { HttpRequest } from './http.js';
import { encodeSegment, joinPaths, Mounts, mountsOf } from './mounts.js';
import { metadataOf, NEST } from './nest-metadata.js';
import { ormSource } from './orm-sources.js';
import { implementationOf } from './route-handlers.js';
import { standInRequest } from './stand-in-request.js';

const MISSING_RECORD =
  'JsonApiModule.forRoot: idempotency needs IdempotencyRecord among the entities of MikroORM. Add it.';

/** A resource as one app serves it. */
export interface Served extends Discovered {
  readonly type: ResourceType;
  readonly source: DataSource;
  readonly runner: ControllerRunner;
}

/** The parts of Nest that the API works with. */
export interface NestServices {
  readonly modules: ModulesContainer;
  readonly moduleRef: ModuleRef;
  readonly config: ApplicationConfig;
  readonly creator: ExternalContextCreator;
}

/** The resources of one Nest app. */
export class NestApi implements Api {
  readonly types: readonly ResourceType[];
  private readonly byClass: ReadonlyMap<object, Served>;
  private readonly byType: ReadonlyMap<ResourceType, Served>;
  private knownMounts?: Mounts;

  private constructor(
    readonly settings: Settings,
    readonly served: readonly Served[],
    private readonly nest: NestServices,
    /** The controller of atomic operations, when they are on. */
    private readonly operations: Type | undefined,
  ) {
    this.types = served.map(({ type }) => type);
    this.byClass = new Map(served.map((resource) => [resource.controller, resource]));
    this.byType = new Map(served.map((resource) => [resource.type, resource]));
  }

  /** Finds the app's resources and checks them. */
  static async create(settings: Settings, nest: NestServices, operations: Type | undefined): Promise<NestApi> {
    const { modules, moduleRef, creator } = nest;
    const sources = new Map<string | undefined, MikroOrmSource>();
    const definitions: (TypeDefinition & Omit<Served, 'type'>)[] = [];
    const mistakes: string[] = [];
    for (const resource of discoverResources(modules)) {
      const contextName = resource.options.contextName ?? settings.contextName;
      const source = sources.get(contextName) ?? (await ormSource(contextName, moduleRef, settings));
      sources.set(contextName, source);
      const model = source.describe(resource.schema.entity);
      const runner = new ControllerRunner(resource.controller, resource.hosts[0], creator);
      if (settings.idempotency && !source.storesAnswers) mistakes.push(MISSING_RECORD);
      if (typeof model === 'string') mistakes.push(`${resource.options.schemas.schema.name}: ${model}`);
      else definitions.push({ ...resource, className: resource.controller.name, model, source, runner });
    }
    throwIfMisconfigured(mistakes);

    const api = new NestApi(settings, buildRegistry(definitions, settings), nest, operations);
    throwIfMisconfigured([...api.pathMistakes(), ...api.types.flatMap((type) => api.defaultMistakes(type))]);
    return api;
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

  /** Whether the route does what `BaseResource` does and no more, once its guards have passed. */
  isUnchanged(type: ResourceType, method: MethodName): boolean {
    const { config } = this.nest;
    const { controller } = registered(this.byType.get(type));
    const hasGlobalInterceptors =
      config.getGlobalInterceptors().length + config.getGlobalRequestInterceptors().length > 0;
    const listed = (key: string): number => ((metadataOf(key, controller) ?? []) as unknown[]).length;
    return (
      implementationOf(controller, method) === implementationOf(BaseResource as Type, method) &&
      !hasGlobalInterceptors &&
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

  /** A resource that is bound to a host name is left out, since operations are served on every host. */
  takesOperations(type: ResourceType): boolean {
    return (
      type.options.operations !== false &&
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

  private pathMistakes(): string[] {
    const taken = new Map<string, string>(
      this.operations && [['/operations undefined undefined', 'The operations endpoint']],
    );
    return this.served.flatMap(({ controller, hosts }) => {
      const [own, version, host] = [NEST.path, NEST.version, NEST.host].map((key) => metadataOf(key, controller));
      const paths = hosts.map((each) => joinPaths(adoptModulePath(each, this.nest.modules), String(own)));
      return paths.flatMap((path) => {
        if (path === '/' || /[*{(?]|:(id|name)\b/.test(path)) {
          return `${controller.name}: the path "${path}" must not be empty, nor hold a wildcard, :id or :name.`;
        }
        return [version].flat().flatMap((each) => {
          const key = [path.toLowerCase(), each, host].map(String).join(' ');
          const rival = taken.get(key);
          taken.set(key, controller.name);
          return rival === undefined
            ? []
            : `${controller.name}: ${rival} is at ${path} already. Give one another path.`;
        });
      });
    });
  }

  /** Plans a request with no parameters, which tries the default sort and include. */
  private defaultMistakes(type: ResourceType): string[] {
    try {
      const { types, settings } = this;
      const spent = nothingSpent();
      const planning = {
        query: {},
        limits: settings.limits,
        types,
        context: { request: undefined },
        permissions: UNRESTRICTED,
        spent,
      };
      planCollection(planResources(type, planning), planning);
      return [];
    } catch (error) {
      if (!isJapiError(error)) throw error;
      return [
        `${type.className}: ${error.source?.parameter === 'include' ? 'defaultInclude' : 'defaultSort'}: ${error.message}`,
      ];
    }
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
