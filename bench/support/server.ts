import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';

export interface Server {
  readonly url: string;
  /** From the start of its process until it listened. */
  readonly startedInMs: number;
  /** After a full collection. */
  heapBytes(): Promise<number>;
  /** One of the `answers` that the server was given. */
  ask(question: string): Promise<number>;
  stop(): Promise<void>;
}

/** Starts a contender in a process of its own. It calls `serve`. */
export async function startServer(
  script: URL | string,
  environment: Record<string, string>,
  nodeOptions: string[] = [],
): Promise<Server> {
  const execArgv = ['--expose-gc', ...nodeOptions];
  const child = fork(script, { execArgv, env: { ...process.env, NODE_ENV: 'production', ...environment } });
  const { url, startedInMs } = await nextMessage<Pick<Server, 'url' | 'startedInMs'>>(child);
  const ask = (question: string): Promise<number> => {
    child.send(question);
    return nextMessage(child);
  };
  return {
    url,
    startedInMs,
    ask,
    heapBytes: () => ask('heap'),
    async stop() {
      if (!child.connected) return;
      child.disconnect();
      await once(child, 'exit');
    },
  };
}

export function contender(name: string): URL {
  return new URL(`../contenders/${name}.js`, import.meta.url);
}

function nextMessage<Message>(child: ChildProcess): Promise<Message> {
  return new Promise((resolve, reject) => {
    const died = (code: number | null, signal: string | null): void => {
      reject(new Error(`The server ended with ${signal ?? String(code)}.`));
    };
    child.once('exit', died).once('message', (message) => {
      child.off('exit', died);
      resolve(message as Message);
    });
  });
}
