import { type Comparison, type FilterNode, junction, operatorNamed, takesList } from './filter-tree.js';
import type { Parameter } from './query-string.js';

/** Reads `filter[album.title][contains]=rock`; `members` are the brackets that name the field and the operator. */
export function parseBracketFilter(parameter: Parameter, members: readonly string[]): FilterNode {
  const { name, values, itemized } = parameter;
  const operator = members.length > 1 ? operatorNamed(members.at(-1) ?? '') : undefined;
  const path = (operator ? members.slice(0, -1) : members).flatMap((member) => member.split('.'));
  const base = { kind: 'comparison', parameter: name, path, unquoted: 'null' } as const;
  const unquoted = itemized ? 'null' : 'null and commas';

  if (!operator) return { ...base, operator: 'in', values, unquoted };
  if (takesList(operator)) return { ...base, operator, values: itemized ? values : listIn(values), unquoted };
  return junction(
    'and',
    values.map((value): Comparison => ({ ...base, operator, values: [value] })),
  );
}

// A repeated key is already a list, so the commas in its values are text.
function listIn(values: readonly string[]): readonly string[] {
  const [only] = values;
  if (only === undefined || values.length > 1) return values;
  return only === '' ? [] : only.split(',');
}
