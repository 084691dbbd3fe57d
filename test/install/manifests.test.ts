import { readFileSync } from 'node:fs';

const read = (path: string) => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');
const manifest = (folder: string) => JSON.parse(read(`${folder}/package.json`));

const library = manifest('packages/nest-japi');
const peers = Object.keys(library.peerDependencies);

test('a git URL, which installs the root, gives the same package as the tarball', () => {
  const { scripts, files, ...shipped } = library;
  const { scripts: _, private: __, devDependencies, scarfSettings, ...root } = manifest('.');
  expect(root).toEqual({
    ...JSON.parse(JSON.stringify(shipped).replaceAll('./dist/', './packages/nest-japi/dist/')),
    files: files.map((path: string) => `packages/nest-japi/${path}`),
  });
  expect(read('packages/nest-japi/LICENSE')).toBe(read('LICENSE'));
});

test.each(peers)('the range of %s starts at the tested version of each major', (name) => {
  const previous: string = manifest('test/previous-stack').dependencies[name];
  const current: string = manifest(`node_modules/${name}`).version;
  const lowest = previous.split('.')[0] === current.split('.')[0] ? [previous] : [previous, current];
  expect(library.peerDependencies[name]).toBe(lowest.map((version) => `^${version}`).join(' || '));
});

test('the lockfile names no registry, so it installs from any', () => {
  const lines = read('pnpm-lock.yaml').split('\n');
  expect(lines.filter((line) => /tarball:|:\/\//.test(line) && !line.includes('deprecated:'))).toEqual([]);
});
