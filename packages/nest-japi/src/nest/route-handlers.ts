import {
  createParamDecorator,
  Delete,
  type ExecutionContext,
  Get,
  HttpCode,
  Patch,
  type PipeTransform,
  Post,
  type Type,
} from '@nestjs/common';
import { ApiExcludeEndpoint } from '@nestjs/swagger';
import { currentExchange } from '../resource/exchange.js';
import { type Argument, type Route, ROUTES } from '../resource/routes.js';
import { METHOD_NAMES, type MethodName } from '../schema/options.js';
import type { HttpRequest } from './http.js';
import { copyMetadata, defineMethod, type Handler, metadataOf, NEST } from './nest-metadata.js';

const METHOD = Symbol.for('nest-japi.method');
const IMPLEMENTATION = Symbol.for('nest-japi.implementation');

export const VERB_DECORATORS = { GET: Get, POST: Post, PATCH: Patch, DELETE: Delete };

export type Pipe = PipeTransform | Type<PipeTransform>;

interface DeclaredArgument {
  readonly index: number;
  readonly factory?: unknown;
  readonly pipes?: Pipe[];
}

/** Which of the ten methods a handler serves; `undefined` for a custom route. */
export function methodServedBy(handler: object): MethodName | undefined {
  return metadataOf(METHOD, handler) as MethodName | undefined;
}

/** The method as the app wrote it, with the app's decorators and none of ours. */
export function implementationOf(resourceClass: Type, method: MethodName): Handler {
  const handler = (resourceClass.prototype as Record<MethodName, Handler>)[method];
  return (metadataOf(IMPLEMENTATION, handler) as Handler | undefined) ?? handler;
}

/**
 * Nest keeps a route on its method's function, where an override would lose it and subclasses would share it.
 * So each class gets a handler of its own around each method, with that method's guards, pipes and other metadata.
 */
export function installRoutes(resourceClass: Type, disabled: readonly MethodName[], idPipe?: Pipe): void {
  const prototype = resourceClass.prototype as object;
  adoptInheritedRoutes(prototype);
  for (const method of METHOD_NAMES) {
    const route = ROUTES[method];
    const implementation = implementationOf(resourceClass, method);
    const handler: Handler = function (...parameters) {
      return implementation.apply(this, parameters);
    };
    const decorate = defineMethod(prototype, method, handler);
    copyMetadata(implementation, handler, (key) => key !== NEST.path && key !== NEST.method);
    Reflect.defineMetadata(IMPLEMENTATION, implementation, handler);
    if (disabled.includes(method)) continue;

    Reflect.defineMetadata(METHOD, method, handler);
    decorate(VERB_DECORATORS[route.verb](route.path));
    decorate(ApiExcludeEndpoint());
    if (!Reflect.hasMetadata(NEST.httpCode, handler)) decorate(HttpCode(route.status));
    declareArguments(resourceClass, method, route, idPipe);
  }
}

/** Nest registers a class's own methods first, and an inherited `GET search` must still come before `GET :id`. */
function adoptInheritedRoutes(prototype: object): void {
  let ancestor = Object.getPrototypeOf(prototype) as object | null;
  const seen = new Set(Object.getOwnPropertyNames(prototype));
  for (; ancestor; ancestor = Object.getPrototypeOf(ancestor) as object | null) {
    for (const [name, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(ancestor))) {
      const isRoute =
        typeof descriptor.value === 'function' && Reflect.hasMetadata(NEST.method, descriptor.value as object);
      if (isRoute && !seen.has(name)) Object.defineProperty(prototype, name, descriptor);
      seen.add(name);
    }
  }
}

function argumentValue(argument: Argument, context: ExecutionContext): unknown {
  const request = context.switchToHttp().getRequest<HttpRequest>();
  if (argument === 'request') return request;
  if (argument === 'query') return currentExchange.getStore()?.query();
  return argument === 'body' ? currentExchange.getStore()?.body : request.params?.[argument];
}

// A custom decorator and not `@Body()`, so that a global ValidationPipe leaves the document alone.
const RouteArgument = createParamDecorator(argumentValue);

/** A parameter that the app decorated itself is kept, except that the query and the body are always the checked ones. */
function declareArguments(resourceClass: Type, method: MethodName, route: Route, idPipe?: Pipe): void {
  const declared = Reflect.getMetadata(NEST.routeArguments, resourceClass, method) as
    Record<string, DeclaredArgument> | undefined;
  const own = Object.entries(declared ?? {}).filter(([, { factory }]) => factory !== argumentValue);
  const kept = own.filter(([, { index }]) => route.arguments[index] !== 'query' && route.arguments[index] !== 'body');
  Reflect.defineMetadata(NEST.routeArguments, Object.fromEntries(kept), resourceClass, method);

  for (const [index, argument] of route.arguments.entries()) {
    if (kept.some(([, parameter]) => parameter.index === index)) continue;
    const pipes = own.flatMap(([, parameter]) => (parameter.index === index ? (parameter.pipes ?? []) : []));
    if (argument === 'id' && idPipe) pipes.push(idPipe);
    RouteArgument(argument, ...pipes)(resourceClass.prototype as object, method, index);
  }
}
