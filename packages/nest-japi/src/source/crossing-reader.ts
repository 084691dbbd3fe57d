import { parameterProblem } from '../document/error-catalogue.js';
import { limitExceeded, type Limits } from '../document/limits.js';
import { quote } from '../document/wording.js';
import {
  allOf,
  ALWAYS,
  type Condition,
  type Edge,
  identifiersOf,
  not,
  type Reference,
  type Selection,
  type Statistic,
} from '../plan/plan.js';
import { inverseKeyOf } from '../schema/build-crossing.js';
import type { RelationshipField, ResourceType } from '../schema/resource-type.js';
import { holdsOneOf, idsIn, PARENT, withKeys, withParent } from './crossing-keys.js';
import type { Member, Reader, Row, RowQuery, Summary, View } from './data-source.js';

/** Reads from several sources. It follows the relationships between them by ids, in batches, and passes on the rest. */
export class CrossingReader implements Reader {
  private readonly resolved = new Map<Condition, Promise<Condition>>();

  constructor(
    private readonly readerOf: (type: ResourceType) => Reader,
    private readonly limits: Limits,
  ) {}

  async rows(query: RowQuery): Promise<Row[]> {
    const { selection } = query;
    const condition = await this.within(query.condition);
    const rows = await this.readerOf(selection.type).rows({ ...query, condition, selection: withKeys(selection) });
    return this.link(rows, selection);
  }

  async members(edge: Edge, parentIds: readonly string[], limit: number): Promise<Member[]> {
    if (edge.relationship.across) return cut(await this.membersAcross(edge, parentIds, limit), edge.size, limit);
    const local = { ...edge, selection: withKeys(edge.selection), condition: await this.within(edge.condition) };
    const members = await this.readerOf(edge.relationship.owner).members(local, parentIds, limit);
    const rows = await this.link(
      members.map(({ row }) => row),
      edge.selection,
    );
    return members.map((member, index) => ({ ...member, row: rows[index] ?? member.row }));
  }

  async counts(edge: Edge, parentIds: readonly string[]): Promise<Map<string, number>> {
    const { across, owner } = edge.relationship;
    if (!across)
      return this.readerOf(owner).counts({ ...edge, condition: await this.within(edge.condition) }, parentIds);
    const members = await this.membersAcross(edge, parentIds, this.limits.includedRows + 1);
    if (members.length > this.limits.includedRows)
      throw limitExceeded(this.limits, 'includedRows', { parameter: 'withCount' });
    return totalsOf(members);
  }

  async summary(type: ResourceType, condition: Condition, statistics: readonly Statistic[]): Promise<Summary> {
    return this.readerOf(type).summary(type, await this.within(condition), statistics);
  }

  async view(types: readonly ResourceType[], relationships: readonly RelationshipField[]): Promise<View | undefined> {
    const views = await Promise.all(
      types.map((type) =>
        this.readerOf(type).view(
          [type],
          relationships.filter(({ owner, across }) => owner === type && !across),
        ),
      ),
    );
    if (!views.every((view) => view !== undefined)) return undefined;
    return { conditions: views.map(({ conditions }) => conditions), tables: views.flatMap(({ tables }) => tables) };
  }

  /** Turns the ids that `withKeys` read into linkage. A target that the caller cannot see is null. */
  private async link(rows: Row[], { shapes }: Selection): Promise<Row[]> {
    let linked = rows;
    for (const [type, shape] of shapes) {
      for (const { key, target } of shape.linked.filter(({ across }) => across)) {
        const ids = linked.flatMap((row) => (row.type === type ? idsIn(row.attributes[key]) : []));
        const targets = await this.visible(target, [...new Set(ids)]);
        linked = linked.map((row) => {
          if (row.type !== type) return row;
          const { [key]: value, ...attributes } = row.attributes;
          return { ...row, attributes, linkage: { ...row.linkage, [key]: targets.get(idsIn(value)[0]) ?? null } };
        });
      }
    }
    return linked;
  }

  private async visible(type: ResourceType, ids: readonly string[]): Promise<Map<string | undefined, Reference>> {
    const found =
      isOpen(type) || ids.length === 0
        ? ids.map((id) => ({ type, id }))
        : await this.rows({ selection: identifiersOf(type), condition: { kind: 'ids', ids } });
    return new Map(found.map((reference) => [reference.id, reference]));
  }

  private async membersAcross(edge: Edge, parentIds: readonly string[], limit: number): Promise<Member[]> {
    const { relationship, selection, order } = edge;
    const key = inverseKeyOf(relationship);
    if (key) {
      const condition = allOf(holdsOneOf(key, parentIds), edge.condition);
      const rows = await this.rows({ selection: withParent(selection, key), condition, order, limit });
      return rows.map(({ attributes: { [PARENT]: id, ...attributes }, ...row }) => ({
        parentId: idsIn(id)[0] ?? '',
        row: { ...row, attributes },
      }));
    }
    const parents = new Map<string, string[]>();
    for (const [parentId, ids] of await this.heldIds(relationship, parentIds)) {
      for (const id of new Set(ids)) parents.set(id, parents.get(id)?.concat(parentId) ?? [parentId]);
    }
    if (parents.size >= limit) throw limitExceeded(this.limits, 'includedRows', { parameter: 'include' });
    const rows = await this.rows({
      selection,
      condition: allOf({ kind: 'ids', ids: [...parents.keys()] }, edge.condition),
      order,
    });
    return rows.flatMap((row) => (parents.get(row.id) ?? []).map((parentId) => ({ parentId, row })));
  }

  private async heldIds({ owner, across }: RelationshipField, ids: readonly string[]): Promise<Map<string, string[]>> {
    if (!across || !('key' in across)) return new Map();
    const rows = await this.rows({
      selection: withParent(identifiersOf(owner), across.key),
      condition: { kind: 'ids', ids },
    });
    return new Map(rows.map(({ id, attributes }) => [id, idsIn(attributes[PARENT])]));
  }

  /** The same test for one source alone: what crosses into another is asked there, and replaced by its ids. */
  private within(condition: Condition): Promise<Condition> {
    let resolved = this.resolved.get(condition);
    if (!resolved) this.resolved.set(condition, (resolved = this.resolve(condition)));
    return resolved;
  }

  private async resolve(condition: Condition): Promise<Condition> {
    if (condition === ALWAYS) return condition;
    if ('operands' in condition)
      return { ...condition, operands: await Promise.all(condition.operands.map((each) => this.within(each))) };
    if (condition.kind === 'not') return not(await this.within(condition.operand));
    if (condition.kind === 'related') {
      const { relationship, condition: test } = condition;
      return relationship.across
        ? this.related(relationship, test)
        : { ...condition, condition: await this.within(test) };
    }
    if (condition.kind !== 'memberOf' || !condition.relationship.across) return condition;
    const { relationship, parent } = condition;
    const key = inverseKeyOf(relationship);
    if (key) return holdsOneOf(key, [parent.id]);
    return { kind: 'ids', ids: (await this.heldIds(relationship, [parent.id])).get(parent.id) ?? [] };
  }

  private async related(relationship: RelationshipField, test: Condition): Promise<Condition> {
    const { across, target, many, name } = relationship;
    const own = across && 'key' in across ? across.key : undefined;
    if (own && many)
      throw parameterProblem('invalid_filter', 'filter', `${quote(name)} cannot be filtered on. Filter its own URL.`);
    if (own && isOpen(target) && test === ALWAYS) return not({ kind: 'null', property: own.property });
    if (own && isOpen(target) && test.kind === 'ids') return holdsOneOf(own, test.ids);

    const key = inverseKeyOf(relationship);
    const selection = key ? withParent(identifiersOf(target), key) : identifiersOf(target);
    const rows = await this.rows({ selection, condition: test, limit: this.limits.listValues + 1 });
    if (rows.length > this.limits.listValues) {
      const detail = `The filter on ${quote(name)} matches more than ${this.limits.listValues} resources in another data source. Narrow it (limit: listValues).`;
      throw parameterProblem('limit_exceeded', 'filter', detail);
    }
    if (own)
      return holdsOneOf(
        own,
        rows.map(({ id }) => id),
      );
    return { kind: 'ids', ids: [...new Set(rows.flatMap(({ attributes }) => idsIn(attributes[PARENT])))] };
  }
}

/** Nothing can hide its records, so an id alone is linkage. */
function isOpen({ options, hasRules }: ResourceType): boolean {
  return options.source !== undefined && !hasRules;
}

function totalsOf(members: readonly Member[]): Map<string, number> {
  const totals = new Map<string, number>();
  for (const { parentId } of members) totals.set(parentId, (totals.get(parentId) ?? 0) + 1);
  return totals;
}

/** A list that reached the limit is left whole, so that the request is refused and not answered from a part. */
function cut(members: Member[], size: number | undefined, limit: number): Member[] {
  if (size === undefined || members.length >= limit) return members;
  const totals = totalsOf(members);
  const taken = new Map<string, number>();
  return members.flatMap((member) => {
    const rank = (taken.get(member.parentId) ?? 0) + 1;
    taken.set(member.parentId, rank);
    return rank <= size ? [{ ...member, total: totals.get(member.parentId) }] : [];
  });
}
