/** Nest's own metadata keys. It exports them only from a deep path, which a release may close. */
export const NEST = {
  controller: '__controller__',
  path: 'path',
  method: 'method',
  host: 'host',
  version: '__version__',
  modulePath: '__module_path__',
  httpCode: '__httpCode__',
  routeArguments: '__routeArguments__',
  guards: '__guards__',
  pipes: '__pipes__',
  interceptors: '__interceptors__',
  filters: '__exceptionFilters__',
} as const;

export type Handler = (this: unknown, ...parameters: unknown[]) => unknown;

export function metadataOf(key: unknown, target: object): unknown {
  return Reflect.getMetadata(key, target);
}

export function copyMetadata(from: object, to: object, keeps: (key: unknown) => boolean = () => true): void {
  for (const key of Reflect.getMetadataKeys(from).filter(keeps)) Reflect.defineMetadata(key, metadataOf(key, from), to);
}

/** Nest shows the names of classes and handlers in logs, and Swagger makes operation ids of them. */
export function withName<Named extends object>(name: string, named: Named): Named {
  return Object.defineProperty(named, 'name', { value: name });
}

/** Makes the handler the last method of the prototype, and returns a way to decorate it. */
export function defineMethod(prototype: object, name: string, handler: Handler): (decorator: MethodDecorator) => void {
  const descriptor = { value: withName(name, handler), writable: true, configurable: true };
  Reflect.deleteProperty(prototype, name);
  Object.defineProperty(prototype, name, descriptor);
  return (decorator) => void decorator(prototype, name, descriptor);
}
