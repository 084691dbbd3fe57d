import {
  type DynamicModule,
  type FactoryProvider,
  Inject,
  Module,
  type ModuleMetadata,
  type NestModule,
  type OnModuleInit,
} from '@nestjs/common';
import { ApplicationConfig, HttpAdapterHost, ModuleRef, ModulesContainer } from '@nestjs/core';
import { API } from '../resource/api.js';
import { type ExpressApp, expressPlatform } from './express.js';
import { type FastifyApp, fastifyPlatform } from './fastify.js';
import { featureModule, type JsonApiFeatureOptions } from './feature-module.js';
import { Gate, type Platform } from './gate.js';
import { NestApi } from './nest-api.js';
import { type JsonApiOptions, settingsFrom } from './settings.js';
import { SwaggerStandIns } from './swagger-stand-ins.js';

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
      inject: [OPTIONS, ModulesContainer, ModuleRef, ApplicationConfig],
      useFactory: (
        options: JsonApiOptions,
        modules: ModulesContainer,
        moduleRef: ModuleRef,
        config: ApplicationConfig,
      ) => NestApi.create(settingsFrom(options), modules, moduleRef, config),
    };
    const standIns: FactoryProvider = {
      provide: SwaggerStandIns,
      inject: [API, ModulesContainer],
      useFactory: (nestApi: NestApi, modules: ModulesContainer) => SwaggerStandIns.create(nestApi, modules),
    };
    const providers = [{ provide: OPTIONS, inject, useFactory }, api, standIns];
    return { module: JsonApiModule, global: true, imports, providers, exports: [API] };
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
    return new Gate(this.api.mounts, this.api.settings.limits);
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
