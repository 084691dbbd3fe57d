import type { Type } from '@nestjs/common';
import type { ModulesContainer } from '@nestjs/core';
import { metadataOf, NEST } from './nest-metadata.js';
import { declaredResource, type ResourceDeclaration } from './resource-decorator.js';

const FEATURE = Symbol.for('nest-japi.feature');

export type NestModule = NonNullable<ReturnType<ModulesContainer['get']>>;

/** A resource class, and the modules that serve it. */
export interface Discovered extends ResourceDeclaration {
  readonly controller: Type;
  readonly hosts: readonly [NestModule, ...NestModule[]];
}

export function markAsFeature(moduleClass: Type): void {
  Reflect.defineMetadata(FEATURE, true, moduleClass);
}

export function discoverResources(modules: ModulesContainer): Discovered[] {
  const found = new Map<Type, Discovered>();
  for (const host of modules.values()) {
    for (const controller of host.controllers.keys() as Iterable<Type>) {
      const declaration = declaredResource(controller);
      if (!declaration || isListedTwice(controller, host, modules)) continue;
      // A bare `@Controller({ version })` above `@Resource` resets the path.
      if (metadataOf(NEST.path, controller) === '/') Reflect.defineMetadata(NEST.path, declaration.path, controller);
      const hosts = found.get(controller)?.hosts ?? [];
      found.set(controller, { ...declaration, controller, hosts: [host, ...hosts] });
    }
  }
  return [...found.values()];
}

/** When the app lists the class in `controllers` too, that one is kept, since it can inject the app module's providers. */
export function dropIfListedTwice(moduleClass: Type, controller: Type, modules: ModulesContainer): void {
  for (const host of modules.values()) {
    if (host.metatype === moduleClass && isListedTwice(controller, host, modules)) {
      host.controllers.delete(controller);
      // Its guards and its policy, which may need the same providers.
      host.injectables.clear();
    }
  }
}

/** The module that the app thinks of as the resource's: for a `forFeature` module, the one that imports it. */
export function ownerOf(host: NestModule, modules: ModulesContainer): NestModule {
  return (isFeature(host) ? [...modules.values()].find(({ imports }) => imports.has(host)) : undefined) ?? host;
}

/** The path that `RouterModule` gave the host's owner. Nest does not pass it on to a `forFeature` module, so this does. */
export function adoptModulePath(host: NestModule, modules: ModulesContainer): string {
  const key = NEST.modulePath + modules.applicationId;
  const { metatype } = ownerOf(host, modules);
  const path = (metadataOf(key, metatype) ?? metadataOf(NEST.modulePath, metatype)) as string | undefined;
  if (path !== undefined) Reflect.defineMetadata(key, path, host.metatype);
  return path ?? '';
}

function isFeature({ metatype }: NestModule): boolean {
  return metadataOf(FEATURE, metatype) === true;
}

function isListedTwice(controller: Type, host: NestModule, modules: ModulesContainer): boolean {
  return (
    isFeature(host) && [...modules.values()].some((other) => !isFeature(other) && other.controllers.has(controller))
  );
}
