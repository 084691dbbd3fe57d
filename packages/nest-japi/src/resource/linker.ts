import type { Links } from '../document/types.js';
import type { Reference } from '../plan/plan.js';
import { formatQueryString, type QueryPair } from '../query/query-string.js';
import { isEnabled, type RelationshipField, type ResourceType } from '../schema/resource-type.js';
import type { Call } from './api.js';

/** What follows a resource's location in the links of a relationship. */
interface Endings {
  readonly self?: string;
  readonly related?: string;
}

const ENDINGS = new WeakMap<RelationshipField, Endings>();

function endingsOf(field: RelationshipField): Endings {
  let endings = ENDINGS.get(field);
  if (!endings) {
    const segment = encodeURIComponent(field.name);
    const self = isEnabled(field.owner, 'getRelationship') ? `/relationships/${segment}` : undefined;
    const related = isEnabled(field.owner, 'getRelationshipData') ? `/${segment}` : undefined;
    ENDINGS.set(field, (endings = { self, related }));
  }
  return endings;
}

/** The links of one document. None leads to a disabled route, and none takes anything from the `Host` header. */
export class Linker {
  private readonly collections = new Map<ResourceType, string | undefined>();

  private unpaged?: string;

  constructor(private readonly call: Call) {}

  /** Where the resource's routes are, whether or not it can be fetched there. */
  location({ type, id }: Reference): string | undefined {
    const collection = this.collection(type);
    return collection && collection + encodeURIComponent(id);
  }

  resource(reference: Reference, location = this.location(reference)): string | undefined {
    return isEnabled(reference.type, 'getOne') ? location : undefined;
  }

  relationship(location: string | undefined, field: RelationshipField): Links | undefined {
    if (location === undefined) return undefined;
    const { self, related } = endingsOf(field);
    if (self && related) return { self: location + self, related: location + related };
    if (self) return { self: location + self };
    return related ? { related: location + related } : undefined;
  }

  /** The request's own URL. */
  self(): string | undefined {
    return this.withQuery(this.call.url?.pairs ?? []);
  }

  /** The request's URL with another page, and every other parameter kept. */
  page(members: Record<string, string | number>): string | null {
    this.unpaged ??= this.withQuery(this.call.url?.pairs.filter(([name]) => !name.startsWith('page[')) ?? []);
    let link = this.unpaged;
    if (link === undefined) return null;
    let separator = link.includes('?') ? '&' : '?';
    for (const [member, value] of Object.entries(members)) {
      link += `${separator}page%5B${member}%5D=${encodeURIComponent(value)}`;
      separator = '&';
    }
    return link;
  }

  private withQuery(pairs: readonly QueryPair[]): string | undefined {
    const { api, url } = this.call;
    return url && api.settings.baseUrl + url.path + formatQueryString(pairs);
  }

  private collection(type: ResourceType): string | undefined {
    if (!this.collections.has(type)) {
      const { api, access } = this.call;
      const path = api.pathOf(type, access.request);
      this.collections.set(type, path === undefined ? undefined : `${api.settings.baseUrl}${path}/`);
    }
    return this.collections.get(type);
  }
}
