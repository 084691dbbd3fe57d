import type { ApplicationConfig, ModuleRef, ModulesContainer } from '@nestjs/core';
import { isJapiError } from '../document/japi-error.js';
import { planCollection, planResources } from '../plan/plan-read.js';
import { type Api, planningFor } from '../resource/api.js';
import type { Settings } from '../schema/options.js';
import { buildRegistry, throwIfMisconfigured, type TypeDefinition } from '../schema/registry.js';
import type { ResourceType } from '../schema/resource-type.js';
import type { DataSource } from '../source/data-source.js';
import type { MikroOrmSource } from '../source/mikro-orm/mikro-orm-source.js';
import { adoptModulePath, type Discovered, discoverResources } from './discovery.js';
import type { HttpRequest } from './http.js';
import { joinPaths, Mounts, mountsOf } from './mounts.js';
import { metadataOf, NEST } from './nest-metadata.js';
import { ormSource } from './orm-sources.js';

/** A resource as one app serves it. */
export interface Served extends Discovered {
  readonly type: ResourceType;
  readonly source: DataSource;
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
    private readonly modules: ModulesContainer,
    private readonly config: ApplicationConfig,
  ) {
    this.types = served.map(({ type }) => type);
    this.byClass = new Map(served.map((resource) => [resource.controller, resource]));
    this.byType = new Map(served.map((resource) => [resource.type, resource]));
  }

  /** Finds the app's resources and checks them. */
  static async create(
    settings: Settings,
    modules: ModulesContainer,
    moduleRef: ModuleRef,
    config: ApplicationConfig,
  ): Promise<NestApi> {
    const sources = new Map<string | undefined, MikroOrmSource>();
    const definitions: (TypeDefinition & Omit<Served, 'type'>)[] = [];
    const mistakes: string[] = [];
    for (const resource of discoverResources(modules)) {
      const contextName = resource.options.contextName ?? settings.contextName;
      const source = sources.get(contextName) ?? (await ormSource(contextName, moduleRef));
      sources.set(contextName, source);
      const model = source.describe(resource.schema.entity);
      if (typeof model === 'string') mistakes.push(`${resource.options.schemas.schema.name}: ${model}`);
      else definitions.push({ ...resource, className: resource.controller.name, model, source });
    }
    throwIfMisconfigured(mistakes);

    const api = new NestApi(settings, buildRegistry(definitions, settings), modules, config);
    throwIfMisconfigured([...api.pathMistakes(), ...api.types.flatMap((type) => api.defaultMistakes(type))]);
    return api;
  }

  typeOf(resourceClass: object): ResourceType {
    return registered(this.byClass.get(resourceClass)).type;
  }

  sourceOf(type: ResourceType): DataSource {
    return registered(this.byType.get(type)).source;
  }

  pathOf(type: ResourceType, request: unknown): string | undefined {
    return this.mounts.pathOf(type, request as HttpRequest | undefined);
  }

  /** Worked out on first use, because `main.ts` sets the prefix and the versioning after the providers are made. */
  get mounts(): Mounts {
    return (this.knownMounts ??= new Mounts(
      this.served.flatMap(({ type, controller, hosts }) =>
        hosts.flatMap((host) => mountsOf(type, controller, adoptModulePath(host, this.modules), this.config)),
      ),
    ));
  }

  private pathMistakes(): string[] {
    const taken = new Map<string, string>();
    return this.served.flatMap(({ controller, hosts }) => {
      const [own, version, host] = [NEST.path, NEST.version, NEST.host].map((key) => metadataOf(key, controller));
      const paths = hosts.map((each) => joinPaths(adoptModulePath(each, this.modules), String(own)));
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
      const planning = planningFor({ api: this, type, query: {} });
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

function registered(resource: Served | undefined): Served {
  if (!resource) throw new Error('The class is no resource of this app. Pass it to JsonApiModule.forFeature().');
  return resource;
}
