import type { Type } from '@nestjs/common';
import { ApiConsumes, ApiExtraModels, ApiSchema, DECORATORS } from '@nestjs/swagger';
import { MEDIA_TYPE } from '../document/media-type.js';
import { type Components, pascalCase } from '../openapi/components.js';
import type { Operation } from '../openapi/operations.js';
import type { Parameter } from '../openapi/parameters.js';
import { ROUTES } from '../resource/routes.js';
import type { Served } from './nest-api.js';
import { copyMetadata, defineMethod, metadataOf, NEST, withName } from './nest-metadata.js';
import { implementationOf, VERB_DECORATORS } from './route-handlers.js';

type Members = Record<string, unknown>;

const ROUTING_KEYS = new Set<unknown>([NEST.path, NEST.version, NEST.host]);

/** A controller that serves nothing, and carries a resource's operations merged with the app's `@Api*` decorators. */
export function swaggerController({ controller, type }: Served, operations: readonly Operation[]): Type<object> {
  if (!Reflect.hasMetadata(DECORATORS.API_TAGS, controller))
    Reflect.defineMetadata(DECORATORS.API_TAGS, [type.name], controller);
  const described = emptyClass(controller.name);
  copyMetadata(controller, described, isForSwagger);
  for (const operation of operations) addOperation(described, controller, operation);
  return described;
}

/** Swagger makes a component of a class. An empty class takes any schema through `@ApiSchema`. */
export function addComponents(controllers: readonly Type[], { schemas }: Components): void {
  const models = [...schemas].map(([name, schema]) => {
    const model = emptyClass(name);
    ApiSchema({ name, ...{ type: undefined, properties: undefined }, ...schema })(model);
    return model;
  });
  for (const controller of controllers) ApiExtraModels(...models)(controller);
}

function addOperation(described: Type, controller: Type, operation: Operation): void {
  const { method, relationship, summary, requestBody } = operation;
  const route = ROUTES[method];
  const suffix = relationship ? `_${pascalCase(relationship.key)}` : '';
  const handler = (): void => undefined;
  const decorate = defineMethod(described.prototype as object, method + suffix, handler);
  copyMetadata(implementationOf(controller, method), handler, isForSwagger);
  decorate(VERB_DECORATORS[route.verb](route.path.replace(':name', encodeURIComponent(relationship?.name ?? ''))));
  if (requestBody) decorate(ApiConsumes(MEDIA_TYPE));

  const own = given(metadataOf(DECORATORS.API_OPERATION, handler));
  const operationId = typeof own.operationId === 'string' ? own.operationId + suffix : undefined;
  Reflect.defineMetadata(DECORATORS.API_OPERATION, given({ summary, requestBody, ...own, operationId }), handler);

  const ownParameters = (metadataOf(DECORATORS.API_PARAMETERS, handler) as Parameter[] | undefined) ?? [];
  const parameters = [...ownParameters, ...pathParameters(controller), ...operation.parameters];
  const isFirst = (parameter: Parameter, index: number): boolean =>
    parameters.findIndex((other) => other.name === parameter.name && other.in === parameter.in) === index;
  Reflect.defineMetadata(DECORATORS.API_PARAMETERS, parameters.filter(isFirst), handler);

  const responses: Members = { ...operation.responses };
  const ownResponses = [controller, handler].flatMap((target) =>
    Object.entries(given(metadataOf(DECORATORS.API_RESPONSE, target))),
  );
  for (const [status, response] of ownResponses) {
    const members = given(response);
    responses[status] = { ...((members.type ?? members.schema) ? {} : given(responses[status])), ...members };
  }
  Reflect.defineMetadata(DECORATORS.API_RESPONSE, responses, handler);
  if (!Reflect.hasMetadata(DECORATORS.API_PRODUCES, handler))
    Reflect.defineMetadata(DECORATORS.API_PRODUCES, [MEDIA_TYPE], handler);
}

function pathParameters(controller: Type): Parameter[] {
  const names = Array.from(String(metadataOf(NEST.path, controller)).matchAll(/:(\w+)/g), ([, name = '']) => name);
  return names.map((name) => ({ name, in: 'path', required: true, schema: { type: 'string' } }));
}

/** Swagger's decorators fill in empty members, which must not win over ours. */
function given(members: unknown): Members {
  return Object.fromEntries(Object.entries(members ?? {}).filter(([, value]) => value !== undefined && value !== ''));
}

function isForSwagger(key: unknown): boolean {
  return ROUTING_KEYS.has(key) || String(key).startsWith('swagger/');
}

function emptyClass(name: string): Type<object> {
  // eslint-disable-next-line @typescript-eslint/no-extraneous-class
  return withName(name, class {});
}
