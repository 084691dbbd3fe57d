import type { Links } from '../document/types.js';
import type { Reference } from '../plan/plan.js';
import { formatQueryString, type QueryPair } from '../query/query-string.js';
import { isEnabled, type RelationshipField, type ResourceType } from '../schema/resource-type.js';
import type { Call } from './api.js';

/** The links of one document. None leads to a disabled route, and none takes anything from the `Host` header. */
export class Linker {
  private readonly collections = new Map<ResourceType, string | undefined>();

  constructor(private readonly call: Call) {}

  /** Where the resource's routes are, whether or not it can be fetched there. */
  location({ type, id }: Reference): string | undefined {
    const collection = this.collection(type);
    return collection && `${collection}/${encodeURIComponent(id)}`;
  }

  resource(reference: Reference): string | undefined {
    return isEnabled(reference.type, 'getOne') ? this.location(reference) : undefined;
  }

  relationship(location: string | undefined, { owner, name }: RelationshipField): Links | undefined {
    const [hasSelf, hasRelated] = [isEnabled(owner, 'getRelationship'), isEnabled(owner, 'getRelationshipData')];
    if (location === undefined || !(hasSelf || hasRelated)) return undefined;
    const segment = encodeURIComponent(name);
    const links: Links = {};
    if (hasSelf) links.self = `${location}/relationships/${segment}`;
    if (hasRelated) links.related = `${location}/${segment}`;
    return links;
  }

  /** The request's own URL. */
  self(): string | undefined {
    return this.withQuery(this.call.url?.pairs ?? []);
  }

  /** The request's URL with another page, and every other parameter kept. */
  page(members: Record<string, string | number>): string | null {
    const others = this.call.url?.pairs.filter(([name]) => !name.startsWith('page[')) ?? [];
    const page = Object.entries(members).map(([member, value]): QueryPair => [`page[${member}]`, String(value)]);
    return this.withQuery([...others, ...page]) ?? null;
  }

  private withQuery(pairs: readonly QueryPair[]): string | undefined {
    const { api, url } = this.call;
    return url && api.settings.baseUrl + url.path + formatQueryString(pairs);
  }

  private collection(type: ResourceType): string | undefined {
    if (!this.collections.has(type)) {
      const { api, access } = this.call;
      const path = api.pathOf(type, access.request);
      this.collections.set(type, path === undefined ? undefined : api.settings.baseUrl + path);
    }
    return this.collections.get(type);
  }
}
