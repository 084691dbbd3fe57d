// `pnpm bench [PART…] [--only WORKLOAD,…] [--against CONTENDER,…]`. docs/performance.md has the method.
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { growth, startUp } from './growth.js';
import { serialize } from './serialize.js';
import { soak } from './soak.js';
import { throughput } from './throughput.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: 'string' },
    against: { type: 'string' },
    rounds: { type: 'string', default: '11' },
    // A longer turn leaves the other contenders idle until their pools close the connections.
    seconds: { type: 'string', default: '1' },
    minutes: { type: 'string', default: '10' },
  },
});

const [rounds, seconds, minutes] = [Number(values.rounds), Number(values.seconds), Number(values.minutes)];
const PARTS = new Map([
  [
    'throughput',
    () => throughput({ rounds, seconds, only: values.only?.split(','), against: values.against?.split(',') }),
  ],
  ['growth', () => growth(rounds)],
  ['start-up', () => startUp(rounds)],
  ['serialize', () => serialize(rounds, seconds)],
  ['soak', () => soak(minutes)],
]);

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model ?? 'an unknown processor'}`);
for (const name of positionals.length > 0 ? positionals : ['throughput']) {
  const part = PARTS.get(name);
  if (!part) throw new Error(`There is no part "${name}". Choose from ${[...PARTS.keys()].join(', ')}.`);
  await part();
}
