import { isMemberName } from '../document/member-name.js';
import { hint } from '../document/wording.js';
import { METHOD_NAMES } from './options.js';
import { familyOf, namesOf, type ResourceType } from './resource-type.js';

/** The mistakes in a resource's options, each with its fix. */
export function optionMistakes(type: ResourceType): string[] {
  const { disabledMethods = [], defaultFields = [], allowInclude = [], denyInclude = [], filters = {} } = type.options;
  const mistakes: string[] = [];
  if (!isMemberName(type.name)) mistakes.push(`jsonapiType "${type.name}" is no legal member name. Choose another.`);
  for (const method of disabledMethods.filter((name) => !METHOD_NAMES.includes(name))) {
    mistakes.push(`disabledMethods has the unknown method "${method}". ${hint(method, METHOD_NAMES)}`);
  }
  for (const name of defaultFields.filter((field) => !type.fields.get(field))) {
    mistakes.push(`defaultFields has the unknown field "${name}". ${hint(name, namesOf(type.fields.all))}`);
  }
  for (const path of [...allowInclude, ...denyInclude].filter((each) => !isRelationshipPath(type, each.split('.')))) {
    mistakes.push(`the include lists have "${path}", which is no path of relationships. Correct or remove it.`);
  }
  for (const name of Object.keys(filters).filter((filter) => filter === 'id' || type.fields.get(filter))) {
    mistakes.push(`the named filter "${name}" would hide the field of that name. Rename the filter.`);
  }
  if (![type.defaultPageSize, type.maxPageSize].every((size) => Number.isSafeInteger(size) && size > 0)) {
    mistakes.push('defaultPageSize and maxPaginationSize must be whole numbers from 1.');
  } else if (type.defaultPageSize > type.maxPageSize) {
    mistakes.push(`defaultPageSize is above the maxPaginationSize of ${type.maxPageSize}. Lower it.`);
  }
  return mistakes;
}

function isRelationshipPath(type: ResourceType, [first, ...rest]: readonly string[]): boolean {
  if (first === undefined) return true;
  return familyOf(type).some(({ fields }) => {
    const relationship = fields.relationship(first);
    return relationship !== undefined && isRelationshipPath(relationship.target, rest);
  });
}
