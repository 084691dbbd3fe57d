import { fork } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { fileURLToPath } from 'node:url';
import { type Answer, createClient } from '../../support/client.js';

export type Server = Awaited<ReturnType<typeof startServer>>;
export type Request = readonly [method: string, path: string, body?: unknown, headers?: Record<string, string>];
export type Hook = 'afterCreate' | 'beforeUpdate' | 'afterUpdate' | 'afterDelete' | 'afterCommit';

/** Runs `server-main.ts` in a child process. */
export async function startServer(
  url: string,
  { platform = process.env.TEST_PLATFORM, poolSize = 10, cache = '' } = {},
) {
  const child = fork(fileURLToPath(new URL('server-main.ts', import.meta.url)), {
    execPath: process.execPath,
    execArgv: ['--import', new URL('typescript-hooks.js', import.meta.url).href],
    env: { ...process.env, DATABASE_URL: url, PLATFORM: platform, POOL_SIZE: String(poolSize), CACHE_NAMESPACE: cache },
    stdio: ['ignore', process.env.TEST_LOG ? 'inherit' : 'ignore', 'inherit', 'ipc'],
  });
  const logs: string[] = [];
  const events = new Map<string, string>();
  child.on('message', ({ event, detail = '' }: { event: string; detail?: string }) => {
    events.set(event, detail);
    if (event !== 'log') return;
    logs.push(detail);
    if (process.env.TEST_LOG) console.error(detail);
  });
  /** The signal that ended the process, or its exit code. */
  const exited = new Promise((resolve) => {
    child.once('exit', (code, signal) => {
      resolve(signal ?? code);
    });
  });

  /** Waits for an event, unless it has happened already. */
  const told = (event: string) =>
    new Promise<string>((resolve, reject) => {
      const check = () => {
        const detail = events.get(event);
        if (detail === undefined) child.once('message', check);
        else resolve(detail);
      };
      check();
      void exited.then((how) => {
        reject(new Error(`The server ended with ${String(how)} before "${event}". ${logs.join('\n')}`));
      });
    });

  const origin = await told('listening');
  const client = createClient(origin);
  const release = (name: string) => child.connected && child.send(name);

  return {
    ...client,
    origin,
    /** Warnings and errors. */
    logs,
    told,
    release,
    kill: (signal: NodeJS.Signals = 'SIGKILL') => (child.kill(signal), exited),
    /** Sends the request, and returns once it waits in the hook. */
    async hold(hook: Hook, ...[method, path, body, headers]: Request) {
      const name = randomUUID();
      const answer = client.send(method, path, body, { ...headers, 'x-name': name, 'x-hold': hook });
      const early = await Promise.race([told(`held ${name}`), answer]);
      if (typeof early !== 'string') throw new Error(`Answered before ${hook}: ${early.status} ${early.text}`);
      return { answer, finish: (): Promise<Answer> => (release(name), answer) };
    },
  };
}
