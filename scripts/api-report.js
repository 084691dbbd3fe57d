// Compares the built package's public API with the committed report, or with --update rewrites the report.
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeEntryPoints } from './describe-entry-points.js';

const library = join(import.meta.dirname, '../packages/nest-japi');
const reportFile = join(library, 'api-report.md');
const { name, exports } = JSON.parse(readFileSync(join(library, 'package.json'), 'utf8'));

const entryPoints = Object.entries(exports)
  .filter(([, target]) => target.import)
  .map(([path, target]) => ({ name: name + path.slice(1), file: join(library, target.import.replace(/js$/, 'd.ts')) }));

const report = `# Public API

Written by \`pnpm api:update\`. Each section lists the exports, then their declarations and those that they refer to.

${describeEntryPoints(entryPoints, join(library, 'dist'))}`;

if (process.argv.includes('--update')) {
  writeFileSync(reportFile, report);
} else if (readFileSync(reportFile, 'utf8').replaceAll('\r\n', '\n') !== report) {
  spawnSync('diff', ['-u', reportFile, '-'], { input: report, stdio: ['pipe', 'inherit', 'inherit'] });
  console.error('The public API has changed. If that is meant, run `pnpm api:update` and commit the report.');
  process.exitCode = 1;
}
