import { bodyProblem, type ErrorCode } from '../../document/error-catalogue.js';
import type { JapiError } from '../../document/japi-error.js';
import { quote } from '../../document/wording.js';
import type { Field, ResourceType } from '../../schema/resource-type.js';
import type { Change } from '../data-source.js';
import { columnOf } from './column.js';
import { blamedNames, missingProperty, writeFailure } from './failures.js';
import { linkOf, tableOf } from './table.js';

/** A failed flush as an error that points at the field to change, where the database says which. */
export function blame(error: unknown, type: ResourceType, changes: readonly Change[]): JapiError | undefined {
  const missing = missingProperty(error);
  if (missing !== undefined) return missingField(missing, type);
  const failure = writeFailure(error);
  if (!failure) return undefined;
  const names = blamedNames(error);
  const isNamed = (column: string): boolean => `_${names.replace(/\W/g, '_')}_`.includes(`_${column}_`);
  const change = changes.find(({ field }) => columnsOf(field).some(isNamed));
  if (!change) return failure;
  const { name } = change.field;
  return bodyProblem(failure.code as ErrorCode, change.path, `${quote(name)}: ${failure.detail ?? ''}`, name);
}

// A property that no client can send is the app's to fill in, and its absence is a server error.
function missingField(property: string, type: ResourceType): JapiError | undefined {
  const field = type.writable.create.all.find((each) => each.property.name === property);
  if (field) return bodyProblem('missing_field', ['data'], `${quote(field.name)} is required.`, field.name);
  const isClientId = type.options.clientIds && tableOf(type).properties.get(property)?.primary;
  return isClientId ? bodyProblem('missing_field', ['data'], '"id" is required.', 'id') : undefined;
}

function columnsOf(field: Field): string[] {
  const columns = field.kind === 'attribute' ? [columnOf(field.property)] : linkOf(field).near;
  return columns.map((column) => column.field);
}
