import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { appendFile, chown, mkdtemp, rm } from 'node:fs/promises';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';

const run = async (file: string, parameters: string[], options: object = {}) =>
  (await promisify(execFile)(file, parameters, options)).stdout.trim();

export type Cluster = Awaited<ReturnType<typeof createCluster>>;

/** A running PostgreSQL of the test's own, which it may stop. */
export async function createCluster() {
  const programs = process.env.TEST_POSTGRES_BIN ?? (await run('pg_config', ['--bindir']));
  // PostgreSQL refuses to run as root.
  const owner = process.getuid?.() === 0 ? { uid: await postgresId('-u'), gid: await postgresId('-g') } : undefined;
  const folder = await mkdtemp(join(tmpdir(), 'nest-japi-'));
  const data = join(folder, 'data');
  const port = await freePort();
  const program = (name: string, ...parameters: string[]) =>
    run(join(programs, name), ['-D', data, ...parameters], { ...owner, cwd: folder });

  const start = () => program('pg_ctl', 'start', '-w', '-l', join(folder, 'log'), '-o', `-p ${port}`);
  /** `fast` says goodbye to its clients, and `immediate` is a crash. */
  const stop = (mode: 'fast' | 'immediate') => program('pg_ctl', 'stop', '-w', '-m', mode);
  const drop = async () => {
    await stop('immediate').catch(() => undefined);
    await rm(folder, { recursive: true });
  };

  try {
    if (owner) await chown(folder, owner.uid, owner.gid);
    await program('initdb', '--no-sync', '--auth=trust', '--username=postgres', '--encoding=UTF8', '--locale=C');
    const settings = ["listen_addresses = '127.0.0.1'", "unix_socket_directories = ''", 'fsync = off', ''];
    await appendFile(join(data, 'postgresql.conf'), settings.join('\n'));
    await start();
  } catch (error) {
    await drop();
    throw error;
  }
  return { url: `postgresql://postgres@127.0.0.1:${port}/postgres`, start, stop, drop };
}

async function postgresId(flag: string) {
  return Number(await run('id', [flag, 'postgres']));
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}
