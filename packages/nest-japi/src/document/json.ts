export type JsonObject = Record<string, unknown>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isList(value: unknown): value is readonly unknown[] {
  return Array.isArray(value);
}

/** Assigns an own property, even one named `__proto__`. */
export function setMember(target: object, name: string, value: unknown): void {
  if (!(name in Object.prototype)) (target as JsonObject)[name] = value;
  else Object.defineProperty(target, name, { value, enumerable: true, writable: true, configurable: true });
}

/** The JSON Pointer of the value that these steps lead to. */
export function jsonPointer(path: readonly (string | number)[]): string {
  return path.map((step) => `/${String(step).replaceAll('~', '~0').replaceAll('/', '~1')}`).join('');
}

/** Parses JSON, or throws what `refuse` makes of the position, counted from 1, where it breaks. */
export function parseJson(text: string, refuse: (position: number) => Error): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw refuse(breakingPosition(text));
  }
}

// V8 leaves the position out of some messages, so look for the shortest prefix that no ending could repair.
function breakingPosition(text: string): number {
  let [sound, broken] = [0, text.length + 1];
  while (broken - sound > 1) {
    const middle = (sound + broken) >>> 1;
    if (isBeyondRepair(text.slice(0, middle))) broken = middle;
    else sound = middle;
  }
  return broken;
}

function isBeyondRepair(prefix: string): boolean {
  try {
    JSON.parse(prefix);
    return false;
  } catch (error) {
    const { message } = error as SyntaxError;
    const position = / at position (\d+)(?: \(.*\))?$/.exec(message)?.[1];
    return position === undefined ? !message.startsWith('Unexpected end') : Number(position) < prefix.length;
  }
}

export function nestsDeeperThan(value: unknown, depth: number): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return depth === 0 || Object.values(value).some((member) => nestsDeeperThan(member, depth - 1));
}
