import { problem } from '../document/error-catalogue.js';
import { quote } from '../document/wording.js';
import { allOf, type Condition, identifiersOf, type Reference } from '../plan/plan.js';
import type { MethodName } from '../schema/options.js';
import type { RelationshipField } from '../schema/resource-type.js';
import type { Reader, Stored, Writer } from '../source/data-source.js';
import type { Access } from './access.js';
import { notFound } from './lookup.js';
import type { Changes, RowWriter } from './write-rows.js';

/**
 * Adds and removes the members of a relationship that does not hold its key. Where the members hold it, this is an
 * update of each of them, under their own type's rules.
 */
export class MemberWriter {
  constructor(
    private readonly access: Access,
    private readonly writer: Writer,
    private readonly reader: Reader,
    private readonly rows: RowWriter,
  ) {}

  members(parent: Stored, relationship: RelationshipField, among?: Condition, limit?: number): Promise<Reference[]> {
    const condition = allOf({ kind: 'memberOf', relationship, parent }, among);
    return this.reader.rows({ selection: identifiersOf(relationship.target), condition, limit });
  }

  async attach(parent: Stored, field: RelationshipField, members: readonly Reference[]): Promise<void> {
    const addRows = (): Promise<void> => this.writer.addLinkRows(parent, field, members);
    if (field.property.owningSide === undefined) return addRows();
    const rows = await this.open(field, members, 'patchOne');
    if (field.property.hasLinkRows) await this.rows.updateAll(rows, () => ({}), addRows);
    else await this.rows.updateAll(rows, (row) => this.setParent(row, field, parent));
    await this.rows.checkStillVisible(field.target, rows);
  }

  async detach(parent: Stored, field: RelationshipField, members: readonly Reference[]): Promise<void> {
    const { owningSide, hasLinkRows, orphans } = field.property;
    const removeRows = (): Promise<void> => this.writer.removeLinkRows(parent, field, members);
    if (owningSide === undefined) return removeRows();
    if (orphans === 'refused') throw wouldOrphan(members, field);
    const locked = await this.open(field, members, orphans === 'deleted' ? 'deleteOne' : 'patchOne');
    const rows = hasLinkRows ? locked : await this.stillMembers(parent, field, locked);
    if (orphans === 'deleted') return this.rows.remove(rows);
    if (hasLinkRows) await this.rows.updateAll(rows, () => ({}), removeRows);
    else await this.rows.updateAll(rows, (row) => this.setParent(row, field, null));
    await this.rows.checkStillVisible(field.target, rows);
  }

  /** Another request may have given a row a new parent before this one got its lock. */
  private async stillMembers(parent: Stored, field: RelationshipField, locked: readonly Stored[]): Promise<Stored[]> {
    const ids = new Set((await this.members(parent, field, hasId(locked))).map(({ id }) => id));
    return locked.filter(({ id }) => ids.has(id));
  }

  private async open(field: RelationshipField, members: readonly Reference[], method: MethodName): Promise<Stored[]> {
    for (const member of members) await this.access.enter(member, method);
    const rows = await this.writer.lock(
      field.target,
      members.map(({ id }) => id),
    );
    const gone = rows.length < members.length && members.find(({ id }) => !rows.some((row) => row.id === id));
    if (gone) throw notFound(gone);
    if (method === 'patchOne') {
      for (const type of new Set(rows.map((row) => row.type))) await this.checkOwningField(type, field);
    }
    return rows;
  }

  /** A link that the members' own routes would not let the caller change cannot be changed from this side either. */
  private async checkOwningField(type: Stored['type'], { name, property }: RelationshipField): Promise<void> {
    const { owningSide = '' } = property;
    const isOwning = (field: RelationshipField): boolean => field.property.name === owningSide;
    const isReadOnly = type.declared.relationships.some(isOwning) && !type.writable.update.relationships.some(isOwning);
    const isWithheld =
      (await this.access.lockedIn(type)).has(owningSide) || (await this.access.hiddenIn(type)).has(owningSide);
    if (!isReadOnly && !isWithheld) return;
    const detail = `Changing ${quote(name)} changes a field of ${type.name} that you may not change.`;
    throw problem(isWithheld ? 'field_locked' : 'write_disabled', detail, { meta: { field: name } });
  }

  private setParent(child: Stored, field: RelationshipField, parent: Stored | null): Changes {
    const owning = child.type.declared.relationships.find(
      ({ property }) => property.name === field.property.owningSide,
    );
    const from = owning && this.writer.valueIn(child.entity, owning);
    this.writer.setParent(child, field, parent);
    return owning ? { [owning.key]: { from, to: parent?.id ?? null } } : {};
  }
}

export function hasId(references: readonly Reference[]): Condition {
  return { kind: 'ids', ids: references.map(({ id }) => id) };
}

function wouldOrphan([member]: readonly Reference[], { name, target }: RelationshipField): Error {
  const child = `${target.name} ${quote(member?.id ?? '')}`;
  const detail = `${child} cannot exist without a parent. Delete it, or give it another parent, to take it out of ${quote(name)}.`;
  return problem('would_orphan', detail, { meta: { field: name } });
}
