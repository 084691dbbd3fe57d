import type { AnyResource, RelationshipObject, ResourceIdentifier } from './types.js';

/** The resources of one document, each held once however many paths reach it. */
export class Compound<Resource = AnyResource> {
  /** In the order first reached. */
  readonly resources: Resource[] = [];
  private readonly byType = new Map<string, Map<string, Resource>>();
  // Kept between merges, because joined rows add their members one at a time.
  private linked?: Map<RelationshipObject, Set<string>>;

  /** The resource with this type and id; `build` makes it when it is new. */
  add(type: string, id: string, build: () => Resource): Resource {
    let byId = this.byType.get(type);
    if (!byId) this.byType.set(type, (byId = new Map<string, Resource>()));
    let resource = byId.get(id);
    if (!resource) {
      byId.set(id, (resource = build()));
      this.resources.push(resource);
    }
    return resource;
  }

  /** Adds to-many linkage. What another path found stays, so that every included resource remains linked. */
  linkMembers(relationship: RelationshipObject, members: ResourceIdentifier[]): void {
    const { data } = relationship;
    if (!Array.isArray(data)) {
      relationship.data = members;
      return;
    }
    let known = (this.linked ??= new Map<RelationshipObject, Set<string>>()).get(relationship);
    if (!known) this.linked.set(relationship, (known = new Set(data.map(keyOf))));
    for (const member of members) {
      const key = keyOf(member);
      if (!known.has(key)) data.push(member);
      known.add(key);
    }
  }
}

function keyOf({ type, id }: ResourceIdentifier): string {
  return `${type}/${id}`;
}
