import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { account, handOver } from './location';

export const DATABASE_USER = 'bentang';

export async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

/** After a crash or a reboot, the id in a lock file may be a zombie's or another program's. */
function isPostgres(pid: number): boolean {
  try {
    if (existsSync('/proc/self/stat')) return /\(postgres\) [^Z]/.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** The files of one PostgreSQL server, and the programs that act on them. */
export class Cluster {
  private readonly data: string;

  constructor(
    private readonly binaries: string,
    private readonly home: string,
  ) {
    this.data = join(home, 'data');
  }

  /** Built aside and then moved in, so that an interrupted first start leaves nothing half made. */
  async initialise(password: string): Promise<void> {
    if (existsSync(this.data)) return;
    const [partial, passwordFile] = [`${this.data}.${process.pid}`, join(this.home, 'password')];
    writeFileSync(passwordFile, password, { mode: 0o600 });
    handOver(passwordFile);
    try {
      await this.run('initdb', [
        '-D',
        partial,
        '-U',
        DATABASE_USER,
        '-A',
        'scram-sha-256',
        `--pwfile=${passwordFile}`,
        '-E',
        'UTF8',
        '--locale=C',
      ]);
      writeFileSync(
        join(partial, 'postgresql.conf'),
        "listen_addresses = '127.0.0.1'\nunix_socket_directories = ''\n",
        { flag: 'a' },
      );
      renameSync(partial, this.data);
    } finally {
      rmSync(passwordFile, { force: true });
    }
  }

  /** Gives the port. A server that outlived a killed Bentang is used as it is. */
  async ensureRunning(): Promise<number> {
    const lockFile = join(this.data, 'postmaster.pid');
    const [pid, , , runningPort] = existsSync(lockFile) ? readFileSync(lockFile, 'utf8').split('\n') : [];
    if (pid && isPostgres(Number(pid))) return Number(runningPort);

    rmSync(lockFile, { force: true });
    const port = await freePort();
    const log = join(this.home, 'postgres.log');
    await this.run('pg_ctl', ['start', '-w', '-D', this.data, '-l', log, '-o', `-p ${port}`]).catch(
      (cause: unknown) => {
        throw new Error(`The embedded PostgreSQL did not start. Its log is ${log}.`, { cause });
      },
    );
    return port;
  }

  async stop(): Promise<void> {
    await this.run('pg_ctl', ['stop', '-w', '-m', 'fast', '-D', this.data]);
  }

  private async run(program: string, args: string[]): Promise<void> {
    // PG* variables that the user has set for other databases must not reach this one.
    const env = {
      PATH: process.env.PATH,
      SYSTEMROOT: process.env.SYSTEMROOT,
      LC_ALL: 'C',
      NODE_ENV: process.env.NODE_ENV,
    };
    await promisify(execFile)(join(this.binaries, program), args, { ...account, cwd: this.home, env });
  }
}
