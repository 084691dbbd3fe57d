// These run for every row, so they take their parts one by one and not in an object.
import type { AnyResource, Linkage, Links, Meta, RelationshipObject } from './types.js';

/** `undefined` when there is nothing to say, since JSON:API forbids an empty relationship object. */
export function relationshipObject(
  routes: Links | undefined,
  data: Linkage | undefined,
  links: Links | undefined,
  meta: Meta | undefined,
): RelationshipObject | undefined {
  if (data === undefined && !routes && !links && !meta) return undefined;
  const relationship: RelationshipObject = {};
  if (routes ?? links) relationship.links = links ? { ...routes, ...links } : routes;
  if (data !== undefined) relationship.data = data;
  if (meta) relationship.meta = { ...meta };
  return relationship;
}

export function relationshipIn({ relationships }: AnyResource, name: string): RelationshipObject | undefined {
  return relationships && Object.hasOwn(relationships, name) ? relationships[name] : undefined;
}

export function setRelationship(
  resource: AnyResource,
  name: string,
  relationship: RelationshipObject,
): RelationshipObject {
  return ((resource.relationships ??= {})[name] = relationship);
}

/** Adds what follows the fields. The app's own links win over `self`. */
export function completeResource(
  resource: AnyResource,
  self: string | undefined,
  links: Links | undefined,
  meta: Meta | undefined,
): AnyResource {
  if (self !== undefined) resource.links = { self };
  if (links) resource.links = { ...resource.links, ...links };
  if (meta) resource.meta = { ...meta };
  return resource;
}
