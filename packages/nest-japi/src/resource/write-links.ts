import { type BodyPath, bodyProblem } from '../document/error-catalogue.js';
import { throwIfAny } from '../document/japi-error.js';
import type { Linkage } from '../document/types.js';
import { quote } from '../document/wording.js';
import { allOf, type Condition, identifiersOf, not, type Reference } from '../plan/plan.js';
import { canonicalId } from '../schema/resource-id.js';
import { familyOf, type RelationshipField } from '../schema/resource-type.js';
import type { Change, Stored, Writer } from '../source/data-source.js';
import type { Call } from './api.js';
import { MemberWriter } from './write-members.js';
import type { RowWriter } from './write-rows.js';

const MOST_ERRORS = 20;

/** What a request says about one relationship. */
export interface SentLinkage {
  readonly field: RelationshipField;
  readonly data: Linkage;
  /** Of `data`. */
  readonly path: BodyPath;
}

/** Changes links by ids alone. A link to a row that the caller cannot see is neither made nor removed. */
export class LinkWriter {
  private readonly memberWriter: MemberWriter;

  constructor(
    private readonly call: Call,
    private readonly writer: Writer,
    private readonly rows: RowWriter,
  ) {
    this.memberWriter = new MemberWriter(call.access, writer, rows);
  }

  /** The changes to a row's own foreign keys. `parent` is absent on create. */
  async keyChanges(linkages: readonly SentLinkage[], parent?: Stored): Promise<Change[]> {
    const changes: Change[] = [];
    for (const sent of linkages.filter(({ field }) => field.property.holdsKey)) {
      const [target = null] = await this.find(sent);
      const isAlreadyEmpty = parent && !target && (await this.members(parent, sent.field)).length === 0;
      if (!isAlreadyEmpty) changes.push({ field: sent.field, value: target, path: sent.path });
    }
    return changes;
  }

  async add(parent: Stored, sent: SentLinkage): Promise<void> {
    const newcomers = await this.newcomers(parent, sent.field, await this.find(sent));
    await this.change(parent, sent, [], newcomers);
  }

  /** Removing what is no member, or does not exist, is done already. */
  async remove(parent: Stored, sent: SentLinkage): Promise<void> {
    const named = (await this.lookUp(sent)).flatMap(({ found }) => found ?? []);
    const members = await this.members(parent, sent.field, hasId(named));
    await this.change(parent, sent, members, []);
  }

  async replace(parent: Stored, sent: SentLinkage): Promise<void> {
    const { field, path } = sent;
    const wanted = await this.find(sent);
    const maximum = this.call.api.settings.limits.includedRows;
    const leavers = await this.members(parent, field, not(hasId(wanted)), maximum + 1);
    const newcomers = await this.newcomers(parent, field, wanted);
    // A client may echo the members that it fetched.
    if (leavers.length + newcomers.length > 0) checkReplaceable(sent);
    if (leavers.length > maximum) {
      const detail = `This would remove more than ${maximum} members. Remove them in parts (limit: includedRows).`;
      throw bodyProblem('limit_exceeded', path, detail, field.name);
    }
    await this.change(parent, sent, leavers, newcomers);
  }

  private async change(
    parent: Stored,
    { field, path }: SentLinkage,
    leavers: Reference[],
    newcomers: Reference[],
  ): Promise<void> {
    if (leavers.length + newcomers.length > 0) await this.rows.checkUnlocked(parent.type, field, path);
    if (leavers.length > 0) await this.memberWriter.detach(parent, field, leavers);
    if (newcomers.length > 0) await this.memberWriter.attach(parent, field, newcomers);
  }

  private async newcomers(
    parent: Stored,
    field: RelationshipField,
    wanted: readonly Reference[],
  ): Promise<Reference[]> {
    const present = new Set((await this.members(parent, field, hasId(wanted))).map(({ id }) => id));
    return wanted.filter(({ id }) => !present.has(id));
  }

  private members(
    parent: Stored,
    relationship: RelationshipField,
    among?: Condition,
    limit?: number,
  ): Promise<Reference[]> {
    const condition = allOf({ kind: 'memberOf', relationship, parent }, among);
    return this.writer.rows({ selection: identifiersOf(relationship.target), condition, limit });
  }

  /** The distinct resources that the linkage names, with their concrete types. */
  private async find(sent: SentLinkage): Promise<Reference[]> {
    const entries = await this.lookUp(sent);
    const absent = entries.filter(({ found }) => !found).slice(0, MOST_ERRORS);
    throwIfAny(
      absent.map(({ type, id, path }) =>
        bodyProblem(
          'related_not_found',
          path,
          `There is no ${type} resource with the id ${quote(id)}.`,
          sent.field.name,
        ),
      ),
    );
    return [...new Set(entries.flatMap(({ found }) => found ?? []))];
  }

  private async lookUp({
    field,
    data,
    path,
  }: SentLinkage): Promise<{ type: string; id: string; path: BodyPath; found?: Reference }[]> {
    const family = familyOf(field.target);
    const entries = [data ?? []].flat().map(({ type, id }, index) => {
      const place = Array.isArray(data) ? [...path, index] : path;
      const named = family.find(({ name }) => name === type);
      if (named) return { type, id, path: place, named, canonical: canonicalId(named, id) };
      const detail = `${quote(field.name)} holds ${family.map(({ name }) => name).join(' or ')}, not ${quote(type)}.`;
      throw bodyProblem('type_mismatch', [...place, 'type'], detail, field.name);
    });
    const ids = [...new Set(entries.flatMap(({ canonical }) => canonical ?? []))];
    const selection = identifiersOf(field.target);
    const rows = ids.length > 0 ? await this.writer.rows({ selection, condition: { kind: 'ids', ids } }) : [];
    const byId = new Map<string | undefined, Reference>(rows.map((row) => [row.id, row]));
    return entries.map(({ named, canonical, ...entry }) => {
      const row = byId.get(canonical);
      return { ...entry, found: row && familyOf(named).includes(row.type) ? row : undefined };
    });
  }
}

export function checkReplaceable({ field, path }: SentLinkage): void {
  if (!field.many || field.options.replaceable !== false) return;
  const detail = `${quote(field.name)} cannot be replaced whole. POST and DELETE members on its relationship URL.`;
  throw bodyProblem('replacement_forbidden', path, detail, field.name);
}

function hasId(references: readonly Reference[]): Condition {
  return { kind: 'ids', ids: references.map(({ id }) => id) };
}
