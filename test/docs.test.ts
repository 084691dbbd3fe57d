import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ERROR_CATALOGUE } from '../packages/nest-japi/src/document/error-catalogue.js';

const pages = ['README.md', ...readdirSync('docs').map((name) => `docs/${name}`)];

test('the errors page lists exactly the codes of the catalogue, with their statuses', () => {
  const rows = readFileSync('docs/errors.md', 'utf8').matchAll(/^\| (\d{3}) +\| `(\w+)`/gm);
  const documented = Object.fromEntries(Array.from(rows, ([, status, code]) => [code, Number(status)]));
  expect(documented).toEqual(
    Object.fromEntries(Object.entries(ERROR_CATALOGUE).map(([code, [status]]) => [code, status])),
  );
});

test('every link between pages leads to a file', () => {
  const targets = pages.flatMap((page) =>
    Array.from(readFileSync(page, 'utf8').matchAll(/\]\((?!https?:)([^)#]+)/g), ([, target = '']) =>
      join(dirname(page), target),
    ),
  );
  expect(targets).toContain('docs/errors.md');
  expect(targets.filter((target) => !existsSync(target))).toEqual([]);
});
