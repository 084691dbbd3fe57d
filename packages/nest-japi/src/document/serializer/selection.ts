import { parameterProblem } from '../error-catalogue.js';
import { hint, quote } from '../wording.js';
import type { Layouts, TypeLayout } from './layout.js';
import type { SerializeOptions } from './options.js';

/** What to include from one place in the document onward. */
export class IncludeTree {
  readonly branches = new Map<string, IncludeTree>();
  private deeper?: IncludeTree;

  /** With a depth, every relationship is a branch. */
  constructor(readonly depth = 0) {}

  branch(name: string): IncludeTree | undefined {
    return this.depth > 0 ? (this.deeper ??= new IncludeTree(this.depth - 1)) : this.branches.get(name);
  }
}

const NOTHING = new IncludeTree();

export function includeTree(types: readonly TypeLayout[], include: SerializeOptions['include']): IncludeTree {
  if (include === undefined) return NOTHING;
  if (typeof include === 'number') {
    if (include >= 0 && Math.floor(include) === include) return new IncludeTree(include);
    throw new RangeError(`The depth of "include" must be a whole number from 0, or Infinity, not ${include}.`);
  }
  const root = new IncludeTree();
  for (const path of include) addPath(root, types, path);
  return root;
}

function addPath(root: IncludeTree, rootTypes: readonly TypeLayout[], path: string): void {
  let [tree, types] = [root, new Set(rootTypes)];
  for (const name of path.split('.')) {
    const targets = new Set<TypeLayout>();
    for (const { relationships } of types) {
      for (const target of relationships.find((each) => each.name === name)?.target.types ?? []) targets.add(target);
    }
    if (targets.size === 0) {
      const known = new Set([...types].flatMap(({ relationships }) => relationships.map((each) => each.name)));
      const detail = `${quote(name)} in ${quote(path)} is not a relationship. ${hint(name, known)}`;
      throw parameterProblem('invalid_include', 'include', detail);
    }
    const branch = tree.branches.get(name) ?? new IncludeTree();
    tree.branches.set(name, branch);
    [tree, types] = [branch, targets];
  }
}

export type Fieldsets = ReadonlyMap<TypeLayout, ReadonlySet<string>>;

export function fieldsets({ byName }: Layouts, fields: SerializeOptions['fields']): Fieldsets | undefined {
  if (!fields) return undefined;
  const entries = Object.entries(fields).map(([name, wanted]) => {
    const refuse = (detail: string): Error => parameterProblem('invalid_fields', `fields[${name}]`, detail);
    const type = byName.get(name);
    if (!type) throw refuse(`${quote(name)} is not a type. ${hint(name, byName.keys())}`);
    // A type that declares no attributes may have any.
    const known = type.attributes.names?.concat(type.relationships.map((each) => each.name));
    const wrong = known && wanted.find((field) => field !== 'id' && !known.includes(field));
    if (wrong !== undefined) throw refuse(`${quote(wrong)} is not a field of ${name}. ${hint(wrong, known ?? [])}`);
    return [type, new Set(wanted)] as const;
  });
  return new Map(entries);
}
