import { parameterProblem } from '../document/error-catalogue.js';
import { isMemberName } from '../document/member-name.js';
import { hint, quote } from '../document/wording.js';
import type { Parameter } from './query-string.js';

const RESERVED = /^[a-z]*$/;
const OF_AN_EXTENSION = /^[a-zA-Z\d]+:[a-z]+$/;

/** Throws 400 unless JSON:API leaves the name to an implementation or an extension. */
export function checkCustomName({ name, family }: Parameter, known: Iterable<string>): void {
  const refuse = (detail: string): Error => parameterProblem('unknown_parameter', name, detail);
  if (RESERVED.test(family)) throw refuse(`${quote(family)} is not a query parameter. ${hint(family, known)}`);
  if ((isMemberName(family) || OF_AN_EXTENSION.test(family)) && areLegalBrackets(name.slice(family.length))) return;
  throw refuse(`JSON:API does not allow a query parameter named ${quote(name)}. Use a name such as "dryRun".`);
}

function areLegalBrackets(brackets: string): boolean {
  if (brackets === '') return true;
  const members = brackets.slice(1, -1).split('][');
  return brackets.endsWith(']') && members.every((member) => member === '' || member.split('.').every(isMemberName));
}
