import type { AnyResource, RelationshipObject, ResourceIdentifier } from './types.js';

/** The resources of one document, each held once however many paths reach it. */
export class Compound {
  /** In the order first reached. */
  readonly resources: AnyResource[] = [];
  private readonly byType = new Map<string, Map<string, AnyResource>>();

  /** The resource with this type and id; `build` makes it when it is new. */
  add(type: string, id: string, build: () => AnyResource): AnyResource {
    let byId = this.byType.get(type);
    if (!byId) this.byType.set(type, (byId = new Map<string, AnyResource>()));
    let resource = byId.get(id);
    if (!resource) {
      byId.set(id, (resource = build()));
      this.resources.push(resource);
    }
    return resource;
  }
}

/** Adds to-many linkage. What another path found stays, so that every included resource remains linked. */
export function linkMembers(relationship: RelationshipObject, members: ResourceIdentifier[]): void {
  if (!Array.isArray(relationship.data)) {
    relationship.data = members;
    return;
  }
  const keyOf = ({ type, id }: ResourceIdentifier): string => `${type}/${id}`;
  const known = new Set(relationship.data.map(keyOf));
  relationship.data = relationship.data.concat(members.filter((member) => !known.has(keyOf(member))));
}
