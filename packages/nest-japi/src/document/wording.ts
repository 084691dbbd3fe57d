const LONGEST_QUOTE = 80;
const LONGEST_LISTING = 20;

/** Quotes a client's text for an error message, cut short so that a huge input is not sent back. */
export function quote(text: string): string {
  return JSON.stringify(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text);
}

/** A sentence that leads from a wrong name to the nearest valid one, or lists the choices. */
export function hint(wrong: string, valid: Iterable<string>): string {
  const names = [...valid];
  const nearest = nearestName(wrong, names);
  if (nearest !== undefined) return `Did you mean ${quote(nearest)}?`;
  if (names.length === 0) return 'There are none to choose from.';
  return `Choose from: ${names.slice(0, LONGEST_LISTING).join(', ')}${names.length > LONGEST_LISTING ? ', …' : '.'}`;
}

function nearestName(wrong: string, names: readonly string[]): string | undefined {
  if (wrong.length > LONGEST_QUOTE) return undefined;
  let nearest: string | undefined;
  let shortest = Math.ceil(wrong.length / 3) + 1;
  for (const name of names) {
    const distance = editDistance(wrong.toLowerCase(), name.toLowerCase());
    if (distance < shortest) [nearest, shortest] = [name, distance];
  }
  return nearest;
}

function editDistance(from: string, to: string): number {
  let previous = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (let row = 0; row < from.length; row++) {
    const current = [row + 1];
    for (let column = 0; column < to.length; column++) {
      const replace = (previous[column] ?? 0) + (from[row] === to[column] ? 0 : 1);
      current.push(Math.min(replace, (previous[column + 1] ?? 0) + 1, (current[column] ?? 0) + 1));
    }
    previous = current;
  }
  return previous[to.length] ?? 0;
}
