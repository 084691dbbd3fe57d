import type { Links } from './types.js';

/** What follows a resource's location in the links of a relationship. */
export interface Endings {
  readonly self?: string;
  readonly related?: string;
}

export function endingsFor(name: string, routes: { readonly self: boolean; readonly related: boolean }): Endings {
  const segment = encodeURIComponent(name);
  return {
    self: routes.self ? `/relationships/${segment}` : undefined,
    related: routes.related ? `/${segment}` : undefined,
  };
}

/** `collection` ends with a slash. */
export function locationIn(collection: string | undefined, id: string): string | undefined {
  return collection && collection + encodeURIComponent(id);
}

export function relationshipLinks(location: string | undefined, { self, related }: Endings): Links | undefined {
  if (location === undefined) return undefined;
  if (self && related) return { self: location + self, related: location + related };
  if (self) return { self: location + self };
  return related ? { related: location + related } : undefined;
}
