import type { Type } from '@nestjs/common';
import type { ModulesContainer } from '@nestjs/core';
import { describeAtomicOperations } from '../openapi/atomic-operation.js';
import { idempotencyKey } from '../openapi/headers.js';
import { describeIndex } from '../openapi/index-operation.js';
import { describeOperations } from '../openapi/operations.js';
import { TypeSchemas } from '../openapi/type-schemas.js';
import { type NestModule, ownerOf } from './discovery.js';
import type { NestApi } from './nest-api.js';
import { JsonApiOperations } from './operations-controller.js';
import { addComponents, singleRouteController, swaggerController } from './swagger-controller.js';

const ATOMIC = { verb: 'POST', method: 'perform', tag: 'operations' } as const;
const INDEX = { verb: 'GET', method: 'index', tag: 'index' } as const;

/**
 * `SwaggerModule` reads controllers, before or after the app starts. The real ones cannot carry the description: one
 * route serves every relationship, and two apps may share a class. So each app gets stand-ins, which are taken out of
 * their modules while Nest registers routes.
 */
export class SwaggerStandIns {
  private constructor(private readonly standIns: readonly (readonly [NestModule, Type<object>])[]) {}

  static async create(api: NestApi, modules: ModulesContainer): Promise<SwaggerStandIns> {
    const schemas = new TypeSchemas(api.types, api.settings.limits.pathLength);
    const standIns: [NestModule, Type<object>][] = [];
    for (const resource of api.served) {
      const described = swaggerController(resource, await describeOperations(resource.type, schemas, api.settings));
      for (const host of resource.hosts) standIns.push([ownerOf(host, modules), described]);
    }
    const root = [...modules.values()].find(({ providers }) => providers.has(SwaggerStandIns));
    if (root) for (const described of await rootControllers(root, api, schemas)) standIns.push([root, described]);
    // A document may cover only some modules, so the first stand-in of each brings the components.
    const carriers = new Map(standIns.toReversed());
    addComponents([...carriers.values()], schemas.components);
    return new SwaggerStandIns(standIns).show();
  }

  show(): this {
    for (const [module, described] of this.standIns) {
      module.addController(described);
      const wrapper = module.controllers.get(described);
      if (wrapper) wrapper.instance = new described();
    }
    return this;
  }

  hide(): void {
    for (const [module, described] of this.standIns) module.controllers.delete(described);
  }
}

/** The root module keeps its two controllers, for atomic operations and for the index, only if they are on. */
function rootControllers({ controllers }: NestModule, api: NestApi, schemas: TypeSchemas): Promise<Type<object>[]> {
  const describe = async (controller: Type): Promise<Type<object>> => {
    if (controller !== JsonApiOperations)
      return singleRouteController(controller, INDEX, describeIndex(schemas.components));
    const types = api.types.filter((type) => api.takesOperations(type));
    const operation = await describeAtomicOperations(types, schemas, api.settings);
    return singleRouteController(controller, ATOMIC, operation, idempotencyKey(api.settings));
  };
  return Promise.all(Array.from(controllers.keys(), (controller) => describe(controller as Type)));
}
