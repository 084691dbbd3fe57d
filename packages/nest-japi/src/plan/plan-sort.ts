import { parameterProblem } from '../document/error-catalogue.js';
import { checkLimit } from '../document/limits.js';
import { quote } from '../document/wording.js';
import { parseSortField, type SortField } from '../query/query.js';
import { isScalar } from '../schema/entity-model.js';
import type { ResourceType } from '../schema/resource-type.js';
import { resolvePath } from './field-path.js';
import { permitsPath } from './permissions.js';
import type { SortKey } from './plan.js';
import type { Planning } from './planning.js';

/** The order asked for, or else the type's default. It ends in the id, so that it is total. */
export function planSort(
  asked: readonly SortField[] | undefined,
  type: ResourceType,
  planning: Planning,
  parameter: string,
): SortKey[] {
  const isPermitted = ({ field }: SortField): boolean => permitsPath(type, field.split('.'), planning.permissions);
  const fields = asked?.length ? asked : (type.options.defaultSort ?? []).map(parseSortField).filter(isPermitted);
  checkLimit(planning.limits, 'sortKeys', fields.length, parameter);
  const keys = fields.flatMap((field) => planSortField(field, type, planning, parameter));
  const unsorted = type.model.key.filter((part) => !keys.some((key) => key.property === part && !key.through.length));
  return [...keys, ...unsorted.map((property) => ({ through: [], property, descending: false }))];
}

function planSortField(
  { field, descending = false }: SortField,
  start: ResourceType,
  { limits, permissions }: Planning,
  parameter: string,
): SortKey[] {
  const refuse = (detail: string): Error => parameterProblem('invalid_sort', parameter, detail);
  const names = field.split('.');
  checkLimit(limits, 'pathLength', names.length, parameter);
  const { through, type, attribute, property } = resolvePath(start, names, 'sortable', permissions, refuse);
  const toMany = through.find(({ many }) => many);
  if (toMany) throw refuse(`${quote(field)} crosses the to-many ${quote(toMany.name)}, which has no one value.`);
  const crossing = through.find(({ across }) => across);
  if (crossing)
    throw refuse(
      `${quote(field)} crosses ${quote(crossing.name)} into another data source, which cannot order this one.`,
    );
  if (!property) return type.model.key.map((part) => ({ through, property: part, descending }));
  if (!isScalar(property.type)) throw refuse(`${quote(field)} is not a single value. Sort by one of its members.`);
  return [{ through, property, descending, masked: attribute?.options.transform !== undefined }];
}
