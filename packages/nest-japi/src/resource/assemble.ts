import { Compound, linkMembers } from '../document/compound.js';
import type { AnyResource, RelationshipObject, ResourceIdentifier } from '../document/types.js';
import { fieldFor, type Reference, type Shape } from '../plan/plan.js';
import { compute } from '../schema/options.js';
import type { RelationshipField } from '../schema/resource-type.js';
import type { Row } from '../source/data-source.js';
import type { Fetched, FetchedEdge } from './fetch-includes.js';
import type { Linker } from './linker.js';

export function identifierOf({ type, id }: Reference): ResourceIdentifier {
  return { type: type.name, id };
}

/** The resource objects of a fetched tree: first those of its own rows, in their order, then the included ones. */
export function assemble(fetched: Fetched, linker: Linker): AnyResource[] {
  const compound = new Compound();
  const linkageOnly: Parameters<typeof addEdge>[] = [];

  const visit = ({ selection, rows, edges }: Fetched): void => {
    for (const row of rows) {
      const shape = selection.shapes.get(row.type);
      if (!shape) continue;
      const resource = compound.add(row.type.name, row.id, () => resourceObject(row, shape, linker));
      for (const each of edges) {
        if (each.edge.purpose === 'linkage') linkageOnly.push([resource, row, shape, each, linker]);
        else addEdge(resource, row, shape, each, linker);
      }
    }
    for (const { included } of edges) if (included) visit(included);
  };

  visit(fetched);
  // Last, so that it fills gaps and never undoes the filter, order or size of an include.
  for (const parameters of linkageOnly) addEdge(...parameters);
  return compound.resources;
}

function resourceObject(row: Row, shape: Shape, linker: Linker): AnyResource {
  const { type, id, attributes, entity } = row;
  const resource: AnyResource = { type: type.name, id, attributes };
  const location = linker.location(row);
  for (const field of shape.relationships) {
    const relationship = relationshipObject(row, field, location, linker);
    if (relationship) (resource.relationships ??= {})[field.key] = relationship;
  }
  const self = linker.resource(row, location);
  const [links, meta] = [compute(type.schema.links, entity), compute(type.schema.meta, entity)];
  if (self !== undefined) resource.links = { self };
  if (links) resource.links = { ...resource.links, ...links };
  if (meta) resource.meta = { ...meta };
  return resource;
}

/** `undefined` when there is nothing to say, since JSON:API forbids an empty relationship object. */
function relationshipObject(
  row: Row,
  field: RelationshipField,
  location: string | undefined,
  linker: Linker,
): RelationshipObject | undefined {
  const { options, many, key } = field;
  const routes = linker.relationship(location, field);
  const [links, meta] = [compute(options.links, row.entity), compute(options.meta, row.entity)];
  if (many && !routes && !links && !meta) return undefined;
  const relationship: RelationshipObject = {};
  const linked = row.linkage[key];
  if (routes ?? links) relationship.links = links ? { ...routes, ...links } : routes;
  if (!many) relationship.data = linked ? identifierOf(linked) : null;
  if (meta) relationship.meta = { ...meta };
  return relationship;
}

function addEdge(resource: AnyResource, row: Row, shape: Shape, fetched: FetchedEdge, linker: Linker): void {
  const { edge, members, totals } = fetched;
  const field = fieldFor(row.type, edge.relationship);
  if (!field || !shape.relationships.includes(field)) return;
  if (edge.purpose === 'linkage' && field.options.linkage !== 'always') return;
  // The path that first reached the resource may have had no use for this relationship.
  const relationships = (resource.relationships ??= {});
  const relationship = (relationships[field.key] ??=
    relationshipObject(row, field, linker.location(row), linker) ?? {});
  const own = members?.get(row.id);
  if (own && !(edge.purpose === 'linkage' && relationship.data)) linkMembers(relationship, own.map(identifierOf));
  if (edge.reportsTotal) relationship.meta = { total: totals?.get(row.id) ?? own?.length ?? 0, ...relationship.meta };
}
