import type { Type } from '@nestjs/common';
import { ApiConsumes, ApiExtraModels, ApiProduces, ApiSchema, DECORATORS } from '@nestjs/swagger';
import { MEDIA_TYPE } from '../document/media-type.js';
import { type Components, pascalCase } from '../openapi/components.js';
import type { Operation } from '../openapi/operations.js';
import type { Parameter } from '../openapi/parameters.js';
import { ROUTES } from '../resource/routes.js';
import type { MethodName } from '../schema/options.js';
import type { Served } from './serve-resources.js';
import { copyMetadata, defineMethod, metadataOf, NEST, withName } from './nest-metadata.js';
import { implementationOf, VERB_DECORATORS } from './route-handlers.js';

type Members = Record<string, unknown>;

const ROUTING_KEYS = new Set<unknown>([NEST.path, NEST.version, NEST.host]);
const DEFAULT_TAGS = Symbol.for('nest-japi.default-tags');

/** A controller that serves nothing, and carries a resource's operations merged with the app's `@Api*` decorators. */
export function swaggerController({ controller, type }: Served, operations: readonly Operation[]): Type<object> {
  tagByDefault(controller, type.name);
  const described = emptyClass(controller.name);
  copyMetadata(controller, described, isForSwagger);
  for (const operation of operations) addOperation(described, controller, operation);
  return described;
}

/** A stand-in for a controller of the module's own, which has one route. */
export function singleRouteController(
  controller: Type,
  { verb, method, tag }: { verb: 'GET' | 'POST'; method: string; tag: string },
  { responses, ...operation }: { responses: object },
  parameters: readonly Parameter[] = [],
): Type<object> {
  const described = emptyClass(controller.name);
  const handler = (): void => undefined;
  defineMethod(described.prototype as object, method, handler)(VERB_DECORATORS[verb]());
  copyMetadata(controller, described, (key) => ROUTING_KEYS.has(key));
  Reflect.defineMetadata(DECORATORS.API_TAGS, [tag], described);
  Reflect.defineMetadata(DECORATORS.API_OPERATION, operation, handler);
  Reflect.defineMetadata(DECORATORS.API_PARAMETERS, parameters, handler);
  Reflect.defineMetadata(DECORATORS.API_RESPONSE, responses, handler);
  return described;
}

/** Swagger makes a component of a class. An empty class takes any schema through `@ApiSchema`. */
export function addComponents(controllers: readonly Type[], { schemas }: Components): void {
  const models = [...schemas].map(([name, schema]) => {
    const model = emptyClass(name);
    ApiSchema(copiedOnRead({ name, type: undefined, properties: undefined, ...schema }))(model);
    return model;
  });
  for (const controller of controllers) ApiExtraModels(...models)(controller);
}

/** Swagger rewrites the schemas of a 3.1 document in place, which must not reach a 3.0 document of the same app. */
function copiedOnRead<Value extends Members>(members: Value): Value {
  return new Proxy(members, { get: (target, key): unknown => structuredClone(Reflect.get(target, key)) });
}

/** On the real class, for its custom routes. A subclass inherits the app's tags, but not another type's default. */
function tagByDefault(controller: Type, tag: string): void {
  if (metadataOf(DECORATORS.API_TAGS, controller) !== metadataOf(DEFAULT_TAGS, controller)) return;
  const tags = [tag];
  for (const key of [DECORATORS.API_TAGS, DEFAULT_TAGS]) Reflect.defineMetadata(key, tags, controller);
}

function addOperation(described: Type, controller: Type, operation: Operation): void {
  const { method, relationship, summary, body } = operation;
  const route = ROUTES[method];
  const suffix = relationship ? `_${pascalCase(relationship.key)}` : '';
  const handler = (): void => undefined;
  const decorate = defineMethod(described.prototype as object, method + suffix, handler);
  copyMetadata(implementationOf(controller, method), handler, isForSwagger);
  decorate(VERB_DECORATORS[route.verb](route.path.replace(':name', encodeURIComponent(relationship?.name ?? ''))));
  if (body) decorate(ApiConsumes(MEDIA_TYPE));
  if (!Reflect.hasMetadata(DECORATORS.API_PRODUCES, handler)) decorate(ApiProduces(MEDIA_TYPE));

  const own = given(metadataOf(DECORATORS.API_OPERATION, handler));
  const operationId = typeof own.operationId === 'string' ? own.operationId + suffix : undefined;
  const requestBody = body && { required: true, content: { [MEDIA_TYPE]: { schema: body } } };
  Reflect.defineMetadata(DECORATORS.API_OPERATION, given({ summary, requestBody, ...own, operationId }), handler);
  Reflect.defineMetadata(DECORATORS.API_PARAMETERS, mergedParameters(controller, operation), handler);
  Reflect.defineMetadata(DECORATORS.API_RESPONSE, mergedResponses(controller, operation), handler);
}

function mergedParameters(controller: Type, { method, parameters, body }: Operation): object[] {
  // Swagger 12 keeps a class's parameters on the class, and Swagger 11 puts them on its route handlers.
  const routeHandler = (controller.prototype as Record<MethodName, object>)[method];
  const own = [routeHandler, controller].flatMap(
    (target) => (metadataOf(DECORATORS.API_PARAMETERS, target) ?? []) as Members[],
  );
  // An `@ApiBody` that names no type has Swagger's default, a string.
  const typed = own.map((each) => (each.in === 'body' && each.type === String ? { schema: body, ...each } : each));
  const all: { name?: unknown; in?: unknown }[] = [...typed, ...pathParameters(controller), ...parameters];
  // `@ApiQuery({ type: SomeClass })` has no name, and stands for the members of that class.
  return all.filter(
    (each, index) => !each.name || all.findIndex((other) => other.name === each.name && other.in === each.in) === index,
  );
}

function mergedResponses(controller: Type, { method, success, failures }: Operation): Members {
  const implementation = implementationOf(controller, method);
  const successStatus = (metadataOf(NEST.httpCode, implementation) as number | undefined) ?? ROUTES[method].status;
  const merged: Members = { ...failures, [successStatus]: success };
  for (const target of [controller, implementation]) {
    for (const [status, response] of Object.entries(given(metadataOf(DECORATORS.API_RESPONSE, target)))) {
      const members = given(response);
      merged[status] = { ...((members.type ?? members.schema) ? {} : given(merged[status])), ...members };
    }
  }
  return merged;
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
