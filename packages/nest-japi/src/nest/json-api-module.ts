import {
  type DynamicModule,
  type FactoryProvider,
  Inject,
  Logger,
  Module,
  type ModuleMetadata,
  type NestModule,
  type OnModuleInit,
} from '@nestjs/common';
import { ApplicationConfig, ExternalContextCreator, HttpAdapterHost, ModuleRef, ModulesContainer } from '@nestjs/core';
import { API } from '../resource/api.js';
import { traced } from './debug.js';
import { type ExpressApp, expressPlatform } from './express.js';
import { type FastifyApp, fastifyPlatform } from './fastify.js';
import { featureModule, type JsonApiFeatureOptions } from './feature-module.js';
import { Gate, type Platform } from './gate.js';
import { indexController } from './index-controller.js';
import { JsonApiCache } from './json-api-cache.js';
import { NestApi } from './nest-api.js';
import { NEST } from './nest-metadata.js';
import { JsonApiOperations } from './operations-controller.js';
import { serveResources } from './serve-resources.js';
import { type JsonApiOptions, settingsFrom } from './settings.js';
import { SwaggerStandIns } from './swagger-stand-ins.js';

type Injected = [ModulesContainer, ModuleRef, ApplicationConfig, ExternalContextCreator];

const OPTIONS = Symbol('JsonApiOptions');

export interface JsonApiAsyncOptions
  extends Pick<ModuleMetadata, 'imports'>, Pick<FactoryProvider<JsonApiOptions>, 'useFactory' | 'inject'> {}

/** Import `forRoot()` once, and `forFeature()` for each resource. */
@Module({})
export class JsonApiModule implements NestModule, OnModuleInit {
  /** @internal */
  constructor(
    @Inject(API) private readonly api: NestApi,
    @Inject(SwaggerStandIns) private readonly standIns: SwaggerStandIns,
    @Inject(HttpAdapterHost) private readonly adapterHost: HttpAdapterHost,
  ) {}

  static forRoot(options: JsonApiOptions = {}): DynamicModule {
    return JsonApiModule.forRootAsync({ useFactory: () => options });
  }

  static forRootAsync({ imports, inject, useFactory }: JsonApiAsyncOptions): DynamicModule {
    const index = indexController();
    const api: FactoryProvider = {
      provide: API,
      inject: [OPTIONS, ModulesContainer, ModuleRef, ApplicationConfig, ExternalContextCreator],
      useFactory: async (options: JsonApiOptions, ...[modules, moduleRef, config, creator]: Injected) => {
        // A factory's options are known only after the module's controllers have been declared.
        const hasIndex = options.index !== undefined && options.index !== false;
        for (const { controllers } of modules.values()) {
          if (!options.operations) controllers.delete(JsonApiOperations);
          if (!hasIndex) controllers.delete(index);
        }
        if (typeof options.index === 'string') Reflect.defineMetadata(NEST.path, options.index, index);
        const [settings, nest] = [settingsFrom(options), { modules, moduleRef, config, creator }];
        const operations = options.operations ? JsonApiOperations : undefined;
        return new NestApi(settings, await serveResources(settings, nest), nest, operations, options.cacheStore);
      },
    };
    const standIns: FactoryProvider = {
      provide: SwaggerStandIns,
      inject: [API, ModulesContainer],
      useFactory: (nestApi: NestApi, modules: ModulesContainer) => SwaggerStandIns.create(nestApi, modules),
    };
    const providers = [{ provide: OPTIONS, inject, useFactory }, api, standIns, JsonApiCache];
    return {
      module: JsonApiModule,
      global: true,
      imports,
      providers,
      controllers: [JsonApiOperations, index],
      exports: [API, JsonApiCache],
    };
  }

  static forFeature(options: JsonApiFeatureOptions): DynamicModule {
    return featureModule(options);
  }

  /** Nest calls this just before it registers routes. */
  configure(): void {
    this.standIns.hide();
    if (this.api.settings.debug) {
      new Logger('JsonApi').warn('debug is on, so responses show SQL and stack traces. Keep it out of production.');
      this.platform()?.around(traced);
    }
    this.platform()?.beforeRoutes(this.gate());
  }

  /** Nest calls this after it has registered routes, and before it adds its own 404 handler. */
  onModuleInit(): void {
    this.standIns.show();
    this.platform()?.afterRoutes?.(this.gate());
  }

  private gate(): Gate {
    return new Gate(this.api.mounts, this.api.settings);
  }

  /** An application context, such as a script's, has no HTTP adapter. */
  private platform(): Platform | undefined {
    const { httpAdapter } = this.adapterHost as Partial<HttpAdapterHost>;
    if (!httpAdapter) return undefined;
    return httpAdapter.getType() === 'fastify'
      ? fastifyPlatform(httpAdapter.getInstance<FastifyApp>())
      : expressPlatform(httpAdapter.getInstance<ExpressApp>());
  }
}
