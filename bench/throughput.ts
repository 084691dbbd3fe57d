import { isDeepStrictEqual } from 'node:util';
import { type Contender, CONTENDERS } from './contenders.js';
import { rememberTracks, withDatabase } from './support/database.js';
import { load, type Request, send } from './support/load.js';
import { format, median, printTable, ratios, summarize } from './support/report.js';
import { type Server, startServer } from './support/server.js';
import { BATCH, type Workload, WORKLOADS } from './workloads.js';

export interface ThroughputOptions {
  readonly rounds: number;
  readonly seconds: number;
  readonly only?: readonly string[];
  readonly against?: readonly string[];
}

type Running = Contender & { readonly server: Server };

type Run = readonly [Running, Workload];

/** Requests a second in each round, and the size of an answer. */
interface Measured {
  readonly rates: number[];
  bytes: number;
}

/** By workload, contender and platform. */
type Results = Map<string, Measured>;

// Node keeps optimizing a server for some ten seconds of load, and for a few more after each new kind of request.
const WARM_UP_SECONDS = { server: 12, workload: 6 };

export async function throughput(options: ThroughputOptions): Promise<void> {
  const workloads = WORKLOADS.filter(({ name }) => options.only?.includes(name) ?? true);
  const chosen = CONTENDERS.filter(({ name }) => name === 'nest-japi' || (options.against?.includes(name) ?? true));
  await withDatabase(undefined, async (database) => {
    const running: Running[] = [];
    const results: Results = new Map();
    try {
      for (const each of chosen) {
        const server = await startServer(each.script(), { DATABASE_URL: database.url, PLATFORM: each.platform });
        running.push({ ...each, server });
      }
      const serving = ({ name }: Workload): Running[] =>
        running.filter((each) => each.workloads?.includes(name) ?? true);
      const restore = await rememberTracks(database);
      for (const workload of workloads) await checkAgreement(workload, serving(workload));
      await restore();
      const turnOf = ({ name, beside }: Workload): string => beside ?? name;
      for (const turn of new Set(workloads.map(turnOf))) {
        const together = workloads.filter((workload) => turnOf(workload) === turn);
        const runs = running.flatMap((each) =>
          together.filter((workload) => serving(workload).includes(each)).map((workload): Run => [each, workload]),
        );
        await measure(runs, restore, options, results);
      }
    } finally {
      await Promise.all(running.map(({ server }) => server.stop()));
    }
    report(`${database.description}, ${options.rounds} rounds of ${options.seconds} s`, workloads, chosen, results);
  });
}

interface Resource {
  readonly type: string;
  /** ts-japi leaves a number as it is. */
  readonly id: string | number;
  readonly attributes: object;
}

interface Answer {
  readonly data?: Resource | Resource[];
  readonly included?: Resource[];
  readonly 'atomic:results'?: { data: Resource }[];
}

async function checkAgreement(workload: Workload, contenders: readonly Running[]): Promise<void> {
  for (const index of [0, 1, 2]) {
    let expected: Answer | undefined;
    for (const each of contenders) {
      const answer = normalized(JSON.parse(await send(each.server.url, requestFor(each, workload, index))) as Answer);
      expected ??= answer;
      const [found, wanted] = [resourcesIn(answer, workload), resourcesIn(expected, workload)];
      const agrees =
        each.isExact && !workload.writes ? isDeepStrictEqual(answer, expected) : isDeepStrictEqual(found, wanted);
      if (!agrees || found.length === 0) {
        const start = JSON.stringify(answer).slice(0, 1000);
        throw new Error(
          `${each.name} on ${each.platform} answers ${workload.request(index).path} differently: ${start}`,
        );
      }
    }
  }
}

/** The order of `included` has no meaning, and json-api-nestjs repeats a resource there for each parent. */
function normalized(answer: Answer): Answer {
  const byKey = new Map(answer.included?.map((resource) => [`${resource.type}/${resource.id}`, resource]));
  const sorted = [...byKey].sort(([one], [other]) => one.localeCompare(other));
  return { ...answer, included: sorted.map(([, resource]) => resource) };
}

/** Types, ids and attributes. A new resource has another id each time, and json-api-nestjs includes its relatives unasked. */
function resourcesIn(
  { data = [], included = [], 'atomic:results': results = [] }: Answer,
  workload: Workload,
): unknown[] {
  const resources = [
    data,
    workload.request(0).path.includes('include=') ? included : [],
    results.map((result) => result.data),
  ].flat();
  return resources.map(({ type, id, attributes }) => [type, workload.writes ? undefined : String(id), attributes]);
}

async function measure(
  runs: readonly Run[],
  restore: () => Promise<void>,
  { rounds, seconds }: ThroughputOptions,
  results: Results,
): Promise<void> {
  const warmUp = results.size === 0 ? WARM_UP_SECONDS.server : WARM_UP_SECONDS.workload;
  let sent = 0;
  for (let round = -1; round < rounds; round++) {
    // Every other round goes backwards, so that nobody always follows the same contender.
    for (const [each, workload] of round % 2 ? runs.toReversed() : runs) {
      const next = (): Request => requestFor(each, workload, sent++);
      // A repeated update would change nothing, and cost less.
      const requests = workload.writes ? next : Array.from({ length: 500 }, next);
      const { perSecond, bytesPerRequest } = await load(each.server.url, requests, round < 0 ? warmUp : seconds);
      if (workload.writes) await restore();
      if (round < 0) continue;
      const key = [workload.name, each.name, each.platform].join();
      results.set(key, { rates: [...(results.get(key)?.rates ?? []), perSecond], bytes: bytesPerRequest });
    }
  }
}

function requestFor(contender: Contender, workload: Workload, index: number): Request {
  const request = workload.request(index);
  return contender.translate?.(request) ?? request;
}

function report(setting: string, workloads: readonly Workload[], chosen: readonly Contender[], results: Results): void {
  const find = (workload: string, name = 'nest-japi', platform = 'express'): Measured | undefined =>
    results.get([workload, name, platform].join());
  const compared = (ours?: Measured, theirs?: Measured, factor = 1): string =>
    ours && theirs ? format(median(ratios(ours.rates, theirs.rates)) * factor, 2) : '';

  printTable(
    `Requests a second: ${setting}`,
    ['Workload', ...chosen.map(({ name, platform }) => `${name}, ${platform}`)],
    workloads.map(({ name, title }) => [
      title,
      ...chosen
        .map((each) => find(name, each.name, each.platform))
        .map((found) => (found ? summarize(found.rates) : '')),
    ]),
  );
  printTable(
    'nest-japi as a multiple of the others, on the same adapter',
    ['Workload', 'pg, express', 'pg, fastify', 'ts-japi', 'json-api-nestjs', 'the same, per byte'],
    workloads.map(({ name, title, writes }) => {
      const [ours, rival] = [find(name), find(name, 'json-api-nestjs')];
      return [
        title,
        compared(ours, find(name, 'pg')),
        compared(find(name, 'nest-japi', 'fastify'), find(name, 'pg', 'fastify')),
        compared(ours, find(name, 'ts-japi')),
        compared(ours, rival),
        writes ? '' : compared(ours, rival, (ours?.bytes ?? NaN) / (rival?.bytes ?? NaN)),
      ];
    }),
  );
  const pairs = [
    ['A policy, against the same condition as a filter', 'policy', 'no-policy', 1],
    [`${BATCH} atomic creates, against ${BATCH} requests`, 'atomic', 'create', BATCH],
  ] as const;
  printTable(
    'nest-japi against itself',
    ['Throughput of', 'express', 'fastify'],
    pairs.map(([title, one, other, factor]) => [
      title,
      ...['express', 'fastify'].map((platform) =>
        compared(find(one, 'nest-japi', platform), find(other, 'nest-japi', platform), factor),
      ),
    ]),
  );
}
