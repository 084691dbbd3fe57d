import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ERROR_CATALOGUE } from '../../packages/nest-japi/src/document/error-catalogue.js';
import { pages } from './examples.js';

test('the errors page lists exactly the codes of the catalogue, with their statuses', () => {
  const rows = readFileSync('docs/errors.md', 'utf8').matchAll(/^\| (\d{3}) +\| `(\w+)`/gm);
  const documented = Object.fromEntries(Array.from(rows, ([, status, code]) => [code, Number(status)]));
  expect(documented).toEqual(
    Object.fromEntries(Object.entries(ERROR_CATALOGUE).map(([code, [status]]) => [code, status])),
  );
});

test('every link between pages leads to a file, and to a heading in it', () => {
  const links = pages.flatMap((page) =>
    Array.from(readFileSync(page, 'utf8').matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g), ([, path, anchor]) => ({
      page,
      target: path ? join(dirname(page), path) : page,
      anchor,
    })),
  );
  const anchorsIn = (file: string) =>
    Array.from(readFileSync(file, 'utf8').matchAll(/^#+ (.*)$/gm), ([, title = '']) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  expect(links.map(({ target }) => target)).toEqual(
    expect.arrayContaining(pages.filter((page) => page.startsWith('docs/'))),
  );
  expect(
    links.filter(({ target, anchor }) => !existsSync(target) || (anchor && !anchorsIn(target).includes(anchor))),
  ).toEqual([]);
});
