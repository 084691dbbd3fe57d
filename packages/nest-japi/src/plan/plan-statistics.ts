import { parameterProblem } from '../document/error-catalogue.js';
import { hint, quote } from '../document/wording.js';
import { isNumeric } from '../schema/entity-model.js';
import { type AttributeField, type FieldSet, namesOf, type ResourceType } from '../schema/resource-type.js';
import { AGGREGATES, type Statistic } from './plan.js';

/** The aggregates that an attribute offers. They would give away a value that cannot be filtered or is masked. */
export function aggregatesFor({
  filterable,
  options,
  property: { type, offers },
}: AttributeField): Statistic['aggregates'] {
  if (!filterable || options.transform || offers) return [];
  if (isNumeric(type)) return AGGREGATES;
  return type.kind === 'datetime' || type.kind === 'date' ? ['min', 'max'] : [];
}

export function planStatistics(asked: Record<string, string[]>, type: ResourceType, fields: FieldSet): Statistic[] {
  const statistics = new Map<AttributeField, Statistic>();
  for (const [name, wanted] of Object.entries(asked)) {
    const refuse = (detail: string): Error => parameterProblem('invalid_parameter', `withStats[${name}]`, detail);
    const attribute = fields.get(name);
    const offered = attribute?.kind === 'attribute' ? aggregatesFor(attribute) : [];
    if (attribute?.kind !== 'attribute' || offered.length === 0) {
      const choices = namesOf(fields.attributes.filter((each) => aggregatesFor(each).length > 0));
      throw refuse(`${type.name} has no statistics for ${quote(name)}. ${hint(name, choices)}`);
    }
    const wrong = wanted.length === 0 ? '' : wanted.find((each) => !offered.some((aggregate) => aggregate === each));
    if (wrong !== undefined) throw refuse(`${quote(name)} has no aggregate ${quote(wrong)}. ${hint(wrong, offered)}`);
    // With `naming`, an attribute has two spellings.
    const all = [...wanted, ...(statistics.get(attribute)?.aggregates ?? [])];
    statistics.set(attribute, { attribute, aggregates: offered.filter((aggregate) => all.includes(aggregate)) });
  }
  return [...statistics.values()];
}
