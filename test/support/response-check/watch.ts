// With JSONAPI_DATA set, every response is checked after its test, where no `catch` can swallow the failure.
import type { INestApplication } from '@nestjs/common';
import { appendFileSync } from 'node:fs';
import type { Server } from 'node:http';
import { type Exchange, tapServer, type Verdict } from './exchange.js';

type Check = (exchange: Exchange) => Verdict;

const isOn = Boolean(process.env.JSONAPI_DATA) && typeof afterEach === 'function';
const pending: { exchange: Exchange; openApi?: () => Promise<Check> }[] = [];
const servers = new Set<Server>();

/** Checks the app's responses against its own OpenAPI document and the official JSON Schema. */
export function watchResponses(app: INestApplication, { unchecked }: { unchecked?: string } = {}) {
  if (!isOn) return;
  const server: Server = app.getHttpServer();
  servers.add(server.once('close', () => servers.delete(server)));
  let check: Promise<Check> | undefined;
  const openApi = () => (check ??= checkFor(app));
  if (!unchecked) tapServer(server, (exchange) => pending.push({ exchange, openApi }));
}

/** A server in another process has no document at hand, which leaves the official schema. */
export function noteResponse(origin: string, exchange: Exchange) {
  const isAt = (server: Server) => origin.endsWith(`:${(server.address() as { port: number } | null)?.port}`);
  if (isOn && ![...servers].some(isAt)) pending.push({ exchange });
}

/** For one test of an app that otherwise conforms: leaves the responses that it has had so far unchecked. */
export function forgetResponses() {
  pending.length = 0;
}

async function checkFor(app: INestApplication) {
  const { DocumentBuilder, SwaggerModule } = await import('@nestjs/swagger');
  const { openApiCheck } = await import('./openapi-check.js');
  const document = SwaggerModule.createDocument(app, new DocumentBuilder().setOpenAPIVersion('3.1.0').build());
  return openApiCheck(JSON.parse(JSON.stringify(document)));
}

/** Throws for the faults of the responses since the last call, or counts those that each check could judge. */
export async function checkResponses() {
  const counts = { responses: 0, OpenAPI: 0, 'JSON:API': 0 };
  const faults = new Set<string>();
  for (const { exchange, openApi } of pending.splice(0)) {
    const { checkOfficialSchema } = await import('./official-schema.js');
    const { method, url, status, text } = exchange;
    const verdicts = { OpenAPI: (await openApi?.())?.(exchange), 'JSON:API': checkOfficialSchema(exchange) };
    counts.responses++;
    for (const name of ['OpenAPI', 'JSON:API'] as const) {
      const { checked = false, faults: found = [] } = verdicts[name] ?? {};
      if (checked) counts[name]++;
      const request = `${method} ${url.slice(0, 80)} ${status}`;
      if (found.length > 0) faults.add(`${name}: ${request}: ${found.slice(0, 3).join('; ')}\n  ${text.slice(0, 300)}`);
    }
  }
  const { RESPONSE_COUNTS } = process.env;
  if (RESPONSE_COUNTS && counts.responses > 0) appendFileSync(RESPONSE_COUNTS, `${JSON.stringify(counts)}\n`);
  if (faults.size > 0) throw new Error([...faults].slice(0, 5).join('\n'));
  return counts;
}

if (isOn) for (const hook of [afterEach, afterAll]) hook(checkResponses);
