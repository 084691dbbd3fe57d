import type { Type } from '@nestjs/common';
import type { ModulesContainer } from '@nestjs/core';
import { describeAtomicOperations } from '../openapi/atomic-operation.js';
import { idempotencyKey } from '../openapi/headers.js';
import { describeOperations } from '../openapi/operations.js';
import { TypeSchemas } from '../openapi/type-schemas.js';
import { type NestModule, ownerOf } from './discovery.js';
import type { NestApi } from './nest-api.js';
import { JsonApiOperations } from './operations-controller.js';
import { addComponents, atomicController, swaggerController } from './swagger-controller.js';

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
    const root = [...modules.values()].find(({ controllers }) => controllers.has(JsonApiOperations));
    if (root) {
      const types = api.types.filter((type) => api.takesOperations(type));
      standIns.push([
        root,
        atomicController(await describeAtomicOperations(types, schemas, api.settings), idempotencyKey(api.settings)),
      ]);
    }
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
