import { type DynamicModule, Module, type ModuleMetadata, type Type } from '@nestjs/common';
import { ModulesContainer } from '@nestjs/core';
import { pascalCase } from '../openapi/components.js';
import { BaseResource } from '../resource/base-resource.js';
import { dropIfListedTwice, markAsFeature } from './discovery.js';
import { withName } from './nest-metadata.js';
import { declaredResource, Resource, type ResourceOptions, schemaOf } from './resource-decorator.js';

/** A resource class, the options of `@Resource`, or both. `imports` and `providers` are what the class can inject. */
export type JsonApiFeatureOptions = Pick<ModuleMetadata, 'imports' | 'providers' | 'exports'> &
  (({ resource: Type } & Partial<ResourceOptions>) | ({ resource?: undefined } & ResourceOptions));

export function featureModule({
  resource,
  imports,
  providers = [],
  exports,
  ...inline
}: JsonApiFeatureOptions): DynamicModule {
  const controller = controllerFor(resource, inline);

  // A class for each call, because `RouterModule` keeps paths by module class.
  @Module({})
  class JsonApiFeatureModule {}
  markAsFeature(JsonApiFeatureModule);

  const deduplication = {
    provide: Symbol('deduplication'),
    inject: [ModulesContainer],
    useFactory: (modules: ModulesContainer): void => {
      dropIfListedTwice(JsonApiFeatureModule, controller, modules);
    },
  };
  return {
    module: JsonApiFeatureModule,
    imports,
    providers: [...providers, deduplication],
    exports,
    controllers: [controller],
  };
}

/** Inline options go on a subclass, which leaves the app's class as it is for other modules and other apps. */
function controllerFor(resource: Type | undefined, inline: Partial<ResourceOptions>): Type {
  const declared = resource && declaredResource(resource)?.options;
  if (resource && declared && Object.keys(inline).length === 0) return resource;
  const options = { ...declared, ...inline };
  const { jsonapiType } = schemaOf(options, resource?.name ?? 'JsonApiModule.forFeature');
  const Base = (resource ?? BaseResource) as Type<object>;
  const controller = withName(resource?.name ?? `${pascalCase(jsonapiType)}Resource`, class extends Base {});
  Resource(options as ResourceOptions)(controller);
  return controller;
}
