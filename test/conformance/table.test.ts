import { readFileSync } from 'node:fs';

const page = readFileSync('docs/conformance.md', 'utf8');
const rows = page.split('\n').filter((line) => line.startsWith('| ') && !/^\| (-|Rule )/.test(line));

/** A cell cites tests as `file`: “name”, “name”. */
const citations = Array.from(page.matchAll(/`([\w/-]+)`: ((?:“[^”]+”(?:, )?)+)/g)).flatMap(
  ([, file = '', names = '']) =>
    Array.from(names.matchAll(/“([^”]+)”/g), ([, name = '']) => ({ file: `test/${file}.test.ts`, name })),
);

test('every test that the conformance table cites exists', () => {
  const isMissing = ({ file, name }: (typeof citations)[number]) => {
    const source = readFileSync(file, 'utf8').replace(/\(\s+/g, '(');
    return ![`'${name}'`, `"${name}"`].some(
      (title) => source.includes(`test(${title},`) || source.includes(`)(${title},`),
    );
  };
  expect(citations).toHaveLength(page.split('“').length - 1);
  expect(citations.filter(isMissing)).toEqual([]);
});

test('every rule has a test, a departure or a reason not to apply', () => {
  expect(rows.length).toBeGreaterThan(50);
  expect(rows.filter((row) => !/“|Departs|Does not apply/.test(row))).toEqual([]);
});
