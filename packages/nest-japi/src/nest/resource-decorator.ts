import type { Type, VersioningOptions } from '@nestjs/common';
import { BaseResource } from '../resource/base-resource.js';
import { declaredSchema } from '../schema/declarations.js';
import type { SchemaOptions, TypeOptions } from '../schema/options.js';
import { unwritableMethods } from '../schema/record-model.js';
import { misconfigured } from '../schema/registry.js';
import { ErrorDocumentFilter } from './error-filter.js';
import { ExchangeInterceptor } from './exchange-interceptor.js';
import { defineMethod, metadataOf, NEST } from './nest-metadata.js';
import { installRoutes, type Pipe } from './route-handlers.js';

const RESOURCE = Symbol.for('nest-japi.resource');
const ERROR_FILTER = new ErrorDocumentFilter();

export interface ResourceOptions extends TypeOptions {
  /** Applied to the `:id` of every route. */
  idParamPipe?: Pipe;
  /** As on `@Controller`. */
  version?: VersioningOptions['defaultVersion'];
}

export interface ResourceDeclaration {
  readonly options: ResourceOptions;
  readonly schema: SchemaOptions;
  readonly path: string;
}

/** Makes a class that extends `BaseResource` the controller of a resource type. */
export function Resource(given: ResourceOptions): (target: Type) => void {
  return (target) => {
    const { source, disabledMethods = [] } = given;
    const options = source ? { ...given, disabledMethods: [...disabledMethods, ...unwritableMethods(source)] } : given;
    if (!(target.prototype instanceof BaseResource))
      throw misconfigured([`${target.name}: it must extend BaseResource.`]);
    const schema = schemaOf(options, target.name);
    const path = options.path ?? schema.jsonapiType;
    Reflect.defineMetadata(RESOURCE, { options, schema, path } satisfies ResourceDeclaration, target);

    // Not through `@Controller`, which would wipe the scope, host and version that other decorators have set.
    Reflect.defineMetadata(NEST.controller, true, target);
    Reflect.defineMetadata(NEST.path, path, target);
    if (options.version !== undefined) Reflect.defineMetadata(NEST.version, options.version, target);

    // First in line: the interceptor then runs before the app's, and the filter only after the app's have declined.
    prepend(NEST.interceptors, ExchangeInterceptor, target);
    prepend(NEST.filters, ERROR_FILTER, target);
    installRoutes(target, options.disabledMethods ?? [], options.idParamPipe);
    registerCollaborators(
      target,
      [options.policy, source].filter((each) => each !== undefined),
    );
  };
}

export function declaredResource(target: object): ResourceDeclaration | undefined {
  return metadataOf(RESOURCE, target) as ResourceDeclaration | undefined;
}

export function schemaOf({ schemas }: Partial<ResourceOptions>, place: string): SchemaOptions {
  const schema = declaredSchema(schemas?.schema);
  if (schema) return schema;
  throw misconfigured([
    `${place}: schemas.schema must be a class that has @Schema. A circular import can leave it undefined.`,
  ]);
}

/**
 * Nest instantiates the enhancers of a controller's methods in its module, in the scope that they need. Naming the
 * policy and the source as pipes of a method with no route gets them the same, with nothing to add to `providers`.
 */
function registerCollaborators(target: Type, collaborators: readonly Type[]): void {
  if (collaborators.length === 0) return;
  const holder = (): void => undefined;
  defineMethod(target.prototype as object, 'nest-japi collaborators', holder);
  Reflect.defineMetadata(NEST.pipes, collaborators, holder);
}

function prepend(key: string, enhancer: object, target: Type): void {
  const others = (metadataOf(key, target) as unknown[] | undefined) ?? [];
  Reflect.defineMetadata(key, [enhancer, ...others.filter((other) => other !== enhancer)], target);
}
