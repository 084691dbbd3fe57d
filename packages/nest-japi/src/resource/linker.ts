import { type Endings, endingsFor, locationIn, relationshipLinks } from '../document/resource-links.js';
import type { Links } from '../document/types.js';
import type { Reference } from '../plan/plan.js';
import { formatQueryString } from '../query/query-string.js';
import { isEnabled, type RelationshipField, type ResourceType } from '../schema/resource-type.js';
import type { Call } from './api.js';

const ENDINGS = new WeakMap<RelationshipField, Endings>();

function endingsOf(field: RelationshipField): Endings {
  let endings = ENDINGS.get(field);
  if (!endings) {
    const [self, related] = [isEnabled(field.owner, 'getRelationship'), isEnabled(field.owner, 'getRelationshipData')];
    ENDINGS.set(field, (endings = endingsFor(field.name, { self, related })));
  }
  return endings;
}

/** The links of one document. None leads to a disabled route, and none takes anything from the `Host` header. */
export class Linker {
  private readonly collections = new Map<ResourceType, string | undefined>();

  constructor(private readonly call: Call) {}

  /** Where the resource's routes are, whether or not it can be fetched there. */
  location({ type, id }: Reference): string | undefined {
    return locationIn(this.collection(type), id);
  }

  resource(reference: Reference, location = this.location(reference)): string | undefined {
    return isEnabled(reference.type, 'getOne') ? location : undefined;
  }

  relationship(location: string | undefined, field: RelationshipField): Links | undefined {
    return relationshipLinks(location, endingsOf(field));
  }

  /** The request's own URL. */
  self(): string | undefined {
    const { api, url } = this.call;
    return url && api.settings.baseUrl + url.path + formatQueryString(url.pairs);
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
