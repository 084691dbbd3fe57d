/** JSON in which a bigint is a string. It refuses what `JSON.stringify` would quietly turn into null. */
export function jsonText(value: unknown): string {
  return JSON.stringify(value, function (this: Record<string, unknown>, name, member: unknown) {
    const given = this[name];
    const number = given instanceof Date ? given.getTime() : given;
    if (typeof number === 'number' && !Number.isFinite(number)) {
      throw new TypeError(`Cannot send "${name}": it is ${String(given)}, which JSON would turn into null.`);
    }
    return typeof member === 'bigint' ? String(member) : member;
  });
}
