import { type BodyPath, bodyProblem } from '../document/error-catalogue.js';
import { throwIfAny } from '../document/japi-error.js';
import type { Linkage } from '../document/types.js';
import { quote } from '../document/wording.js';
import { identifiersOf, type Reference } from '../plan/plan.js';
import { canonicalId } from '../schema/resource-id.js';
import { familyOf, type RelationshipField, type ResourceType } from '../schema/resource-type.js';
import type { Reader } from '../source/data-source.js';

const MOST_ERRORS = 20;

/** What a request says about one relationship. */
export interface SentLinkage {
  readonly field: RelationshipField;
  readonly data: Linkage;
  /** Of `data`. */
  readonly path: BodyPath;
}

interface Named {
  readonly type: ResourceType;
  readonly id: string;
  /** `undefined` when no row could have the id. */
  readonly canonical?: string;
  readonly path: BodyPath;
}

/** The rows that some linkages name and the caller can see, read with one query for each type. */
export class TargetFinder {
  private constructor(private readonly rows: ReadonlyMap<ResourceType, ReadonlyMap<string | undefined, Reference>>) {}

  static async load(linkages: readonly SentLinkage[], reader: Reader): Promise<TargetFinder> {
    const wanted = new Map<ResourceType, Set<string>>();
    for (const sent of linkages) {
      const ids = wanted.get(sent.field.target) ?? new Set();
      for (const { canonical } of namedIn(sent))
        if (canonical !== undefined) wanted.set(sent.field.target, ids.add(canonical));
    }
    const rows = new Map<ResourceType, Map<string, Reference>>();
    for (const [type, ids] of wanted) {
      const found = await reader.rows({ selection: identifiersOf(type), condition: { kind: 'ids', ids: [...ids] } });
      rows.set(type, new Map(found.map((row) => [row.id, row])));
    }
    return new TargetFinder(rows);
  }

  /** The distinct resources that the linkage names, with their concrete types. Throws 404 unless all of them exist. */
  find(sent: SentLinkage): Reference[] {
    const all = namedIn(sent);
    const absent = all.filter((named) => !this.rowOf(named, sent));
    const errors = absent.slice(0, MOST_ERRORS).map(({ type, id, path }) => {
      const detail = `There is no ${type.name} resource with the id ${quote(id)}.`;
      return bodyProblem('related_not_found', path, detail, sent.field.name);
    });
    throwIfAny(errors);
    return this.existing(sent, all);
  }

  existing(sent: SentLinkage, all = namedIn(sent)): Reference[] {
    return [...new Set(all.flatMap((named) => this.rowOf(named, sent) ?? []))];
  }

  private rowOf({ type, canonical }: Named, { field }: SentLinkage): Reference | undefined {
    const row = this.rows.get(field.target)?.get(canonical);
    return row && familyOf(type).includes(row.type) ? row : undefined;
  }
}

function namedIn({ field, data, path }: SentLinkage): Named[] {
  const family = familyOf(field.target);
  const identifiers = Array.isArray(data) ? data : data ? [data] : [];
  return identifiers.map(({ type: name, id }, index) => {
    const place = Array.isArray(data) ? [...path, index] : path;
    const type = family.find((each) => each.name === name);
    if (type) return { type, id, path: place, canonical: canonicalId(type, id) };
    const detail = `${quote(field.name)} holds ${family.map((each) => each.name).join(' or ')}, not ${quote(name)}.`;
    throw bodyProblem('type_mismatch', [...place, 'type'], detail, field.name);
  });
}
