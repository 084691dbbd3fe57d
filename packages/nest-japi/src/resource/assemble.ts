import { Compound } from '../document/compound.js';
import { completeResource, relationshipIn, relationshipObject, setRelationship } from '../document/resource-object.js';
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
      const resource = compound.add(row.type.name, row.id, () => resourceOf(row, shape, linker));
      for (const each of edges) {
        if (each.edge.purpose === 'linkage') linkageOnly.push([compound, resource, row, shape, each, linker]);
        else addEdge(compound, resource, row, shape, each, linker);
      }
    }
    for (const { included } of edges) if (included) visit(included);
  };

  visit(fetched);
  // Last, so that it fills gaps and never undoes the filter, order or size of an include.
  for (const parameters of linkageOnly) addEdge(...parameters);
  return compound.resources;
}

function resourceOf(row: Row, shape: Shape, linker: Linker): AnyResource {
  const { type, id, attributes, entity } = row;
  const resource: AnyResource = { type: type.name, id, attributes };
  const location = linker.location(row);
  for (const field of shape.relationships) {
    const relationship = relationshipOf(row, field, location, linker);
    if (relationship) setRelationship(resource, field.key, relationship);
  }
  const { links, meta } = type.schema;
  return completeResource(resource, linker.resource(row, location), compute(links, entity), compute(meta, entity));
}

function relationshipOf(
  row: Row,
  field: RelationshipField,
  location: string | undefined,
  linker: Linker,
): RelationshipObject | undefined {
  const { options, many, key } = field;
  const linked = many ? undefined : (row.linkage[key] ?? null);
  return relationshipObject(
    linker.relationship(location, field),
    linked && identifierOf(linked),
    compute(options.links, row.entity),
    compute(options.meta, row.entity),
  );
}

function addEdge(
  compound: Compound,
  resource: AnyResource,
  row: Row,
  shape: Shape,
  fetched: FetchedEdge,
  linker: Linker,
): void {
  const { edge, members, totals } = fetched;
  const field = fieldFor(row.type, edge.relationship);
  if (!field || !shape.relationships.includes(field)) return;
  if (edge.purpose === 'linkage' && field.options.linkage !== 'always') return;
  // The path that first reached the resource may have had no use for this relationship.
  const relationship =
    relationshipIn(resource, field.key) ??
    setRelationship(resource, field.key, relationshipOf(row, field, linker.location(row), linker) ?? {});
  const own = members?.get(row.id);
  if (own && !(edge.purpose === 'linkage' && relationship.data))
    compound.linkMembers(relationship, own.map(identifierOf));
  if (edge.reportsTotal) relationship.meta = { total: totals?.get(row.id) ?? own?.length ?? 0, ...relationship.meta };
}
