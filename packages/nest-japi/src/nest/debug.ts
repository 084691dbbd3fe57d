import { AsyncLocalStorage } from 'node:async_hooks';
import type { JapiError } from '../document/japi-error.js';
import { isObject } from '../document/json.js';

interface Trace {
  readonly startedAt: number;
  readonly queries: { sql: string; ms?: number }[];
}

const currentTrace = new AsyncLocalStorage<Trace>();
const traces = new WeakMap<object, Trace>();

/** With `debug`, serves the rest of a request so that its response tells what was done. */
export function traced(response: object, proceed: () => void): void {
  const trace = { startedAt: performance.now(), queries: [] };
  traces.set(response, trace);
  currentTrace.run(trace, proceed);
}

export function traceQuery(sql: string, ms?: number): void {
  currentTrace.getStore()?.queries.push({ sql, ms });
}

/** The text of a document. For a traced response it is indented, and has `meta.debug`. */
export function documentText(document: unknown, response: object, errors?: readonly JapiError[]): string {
  const trace = traces.get(response);
  if (!trace || !isObject(document)) return JSON.stringify(document);
  const debug = {
    ms: Math.round((performance.now() - trace.startedAt) * 10) / 10,
    queries: trace.queries,
    traces: errors?.map((error) => (error.cause instanceof Error ? error.cause : error).stack?.split('\n')),
  };
  return JSON.stringify({ ...document, meta: { ...(document.meta as object | undefined), debug } }, undefined, 2);
}
