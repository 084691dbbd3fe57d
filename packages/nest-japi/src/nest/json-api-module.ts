import {
  type DynamicModule,
  type FactoryProvider,
  Inject,
  Module,
  type ModuleMetadata,
  type NestModule,
  type OnModuleInit,
} from '@nestjs/common';
import { ApplicationConfig, ExternalContextCreator, HttpAdapterHost, ModuleRef, ModulesContainer } from '@nestjs/core';
import { API } from '../resource/api.js';
import { type ExpressApp, expressPlatform } from './express.js';
import { type FastifyApp, fastifyPlatform } from './fastify.js';
import { featureModule, type JsonApiFeatureOptions } from './feature-module.js';
import { Gate, type Platform } from './gate.js';
import { NestApi } from './nest-api.js';
import { JsonApiOperations } from './operations-controller.js';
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
    const api: FactoryProvider = {
      provide: API,
      inject: [OPTIONS, ModulesContainer, ModuleRef, ApplicationConfig, ExternalContextCreator],
      useFactory: (options: JsonApiOptions, ...[modules, moduleRef, config, creator]: Injected) => {
        // A factory's options are known only after the module's controllers have been declared.
        if (!options.operations) for (const { controllers } of modules.values()) controllers.delete(JsonApiOperations);
        const operations = options.operations ? JsonApiOperations : undefined;
        return NestApi.create(settingsFrom(options), { modules, moduleRef, config, creator }, operations);
      },
    };
    const standIns: FactoryProvider = {
      provide: SwaggerStandIns,
      inject: [API, ModulesContainer],
      useFactory: (nestApi: NestApi, modules: ModulesContainer) => SwaggerStandIns.create(nestApi, modules),
    };
    const providers = [{ provide: OPTIONS, inject, useFactory }, api, standIns];
    return {
      module: JsonApiModule,
      global: true,
      imports,
      providers,
      controllers: [JsonApiOperations],
      exports: [API],
    };
  }

  static forFeature(options: JsonApiFeatureOptions): DynamicModule {
    return featureModule(options);
  }

  /** Nest calls this just before it registers routes. */
  configure(): void {
    this.standIns.hide();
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
