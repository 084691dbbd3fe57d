import { bodyProblem } from '../document/error-catalogue.js';
import { quote } from '../document/wording.js';
import { not, type Reference } from '../plan/plan.js';
import { readScalar } from '../schema/read-scalar.js';
import type { RelationshipField } from '../schema/resource-type.js';
import type { Change, Reader, Stored, Writer } from '../source/data-source.js';
import type { Call } from './api.js';
import { type SentLinkage, TargetFinder } from './target-finder.js';
import { hasId, MemberWriter } from './write-members.js';
import type { RowWriter } from './write-rows.js';

/** Changes links by ids alone. A link to a row that the caller cannot see is neither made nor removed. */
export class LinkWriter {
  private readonly reader: Reader;
  private readonly memberWriter: MemberWriter;

  constructor(
    private readonly call: Call,
    { writer, reader }: { writer: Writer; reader: Reader },
    private readonly rows: RowWriter,
  ) {
    this.reader = reader;
    this.memberWriter = new MemberWriter(call.access, writer, reader, rows);
  }

  /** The changes to the own foreign keys of some rows, with one query for each field. `parent` is absent on create. */
  async keyChanges(rows: readonly (readonly SentLinkage[])[], parent?: Stored): Promise<Change[][]> {
    const held = rows.map((linkages) => linkages.filter(({ field }) => field.property.holdsKey));
    const finder = await TargetFinder.load(held.flat(), this.reader);
    const all: Change[][] = [];
    for (const linkages of held) {
      const changes: Change[] = [];
      for (const sent of linkages) {
        const [target = null] = finder.find(sent);
        const isAlreadyEmpty = parent && !target && (await this.memberWriter.members(parent, sent.field)).length === 0;
        if (!isAlreadyEmpty) changes.push(keyChange(sent, target));
      }
      all.push(changes);
    }
    return all;
  }

  async add(parent: Stored, sent: SentLinkage): Promise<void> {
    const newcomers = await this.newcomers(parent, sent.field, await this.find(sent));
    await this.change(parent, sent, [], newcomers);
  }

  /** Removing what is no member, or does not exist, is done already. */
  async remove(parent: Stored, sent: SentLinkage): Promise<void> {
    const named = (await TargetFinder.load([sent], this.reader)).existing(sent);
    const members = await this.memberWriter.members(parent, sent.field, hasId(named));
    await this.change(parent, sent, members, []);
  }

  async replace(parent: Stored, sent: SentLinkage): Promise<void> {
    const { field, path } = sent;
    const wanted = await this.find(sent);
    const maximum = this.call.api.settings.limits.includedRows;
    const leavers = await this.memberWriter.members(parent, field, not(hasId(wanted)), maximum + 1);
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
    const present = new Set((await this.memberWriter.members(parent, field, hasId(wanted))).map(({ id }) => id));
    return wanted.filter(({ id }) => !present.has(id));
  }

  private async find(sent: SentLinkage): Promise<Reference[]> {
    return (await TargetFinder.load([sent], this.reader)).find(sent);
  }
}

export function checkReplaceable({ field, path }: SentLinkage): void {
  if (!field.many || field.options.replaceable !== false) return;
  const detail = `${quote(field.name)} cannot be replaced whole. POST and DELETE members on its relationship URL.`;
  throw bodyProblem('replacement_forbidden', path, detail, field.name);
}

/** To its own source, the key of a relationship between sources is an attribute. */
function keyChange({ field, path }: SentLinkage, target: Reference | null): Change {
  if (!field.across || !('key' in field.across)) return { field, value: target, path };
  const { key } = field.across;
  const value = target && readScalar(target.id, key.property.type);
  if (value !== undefined) return { field: key, value, path };
  throw bodyProblem('invalid_value', path, `${quote(field.name)} cannot hold this id.`, field.name);
}
