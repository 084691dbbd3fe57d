import { execFileSync } from 'node:child_process';
import { cpSync, existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Request } from './support/load.js';
import { contender } from './support/server.js';

export interface Contender {
  readonly name: string;
  readonly platform: 'express' | 'fastify';
  script(): URL | string;
  /** By default it serves them all. */
  readonly workloads?: readonly string[];
  /** Its documents must equal those of nest-japi, and not only hold the same resources. */
  readonly isExact?: boolean;
  translate?(request: Request): Request;
}

const READS = ['one', 'page', 'to-one', 'to-many', 'filter'];

export const CONTENDERS: readonly Contender[] = [
  ...(['express', 'fastify'] as const).flatMap((platform) => [
    { name: 'nest-japi', platform, script: () => contender('nest-japi'), isExact: true },
    { name: 'pg', platform, script: () => contender('pg'), workloads: [...READS, 'policy'], isExact: true },
  ]),
  {
    name: 'ts-japi',
    platform: 'express',
    script: () => contender('ts-japi'),
    workloads: [...READS, 'policy', 'update'],
  },
  {
    name: 'json-api-nestjs',
    platform: 'express',
    script: installApart,
    workloads: [...READS, 'create', 'update'],
    translate: inItsDialect,
  },
];

/** Outside the workspace, since it needs Nest 10. */
function installApart(): string {
  const folder = join(tmpdir(), 'nest-japi-bench-json-api-nestjs');
  const options = { cwd: folder, stdio: 'inherit' } as const;
  cpSync(new URL('../../contenders/json-api-nestjs', import.meta.url), folder, { recursive: true });
  if (!existsSync(join(folder, 'node_modules/json-api-nestjs'))) {
    execFileSync('npm', ['install', '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'], options);
  }
  execFileSync(process.execPath, [createRequire(import.meta.url).resolve('typescript/bin/tsc')], options);
  return join(folder, 'main.js');
}

/** It filters only by what is included, reads `application/json` only, and takes an identifier without `data`. */
function inItsDialect(request: Request): Request {
  if (request.path.includes('filter[genre.id]')) return { path: `${request.path}&include=genre` };
  if (!request.body) return request;
  const { data } = request.body as { data: { relationships?: Record<string, { data: object }> } };
  const identifiers = Object.entries(data.relationships ?? {}).map(([name, linkage]) => [name, linkage.data] as const);
  const relationships = data.relationships && Object.fromEntries(identifiers);
  return { ...request, headers: { 'content-type': 'application/json' }, body: { data: { ...data, relationships } } };
}
