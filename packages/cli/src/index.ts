import { parseArgs } from 'node:util';
import { ENGINE_VERSION, InputError } from '@bentang/project';
import { account, type AccountOrder } from './account';
import { analyse } from './analyse';
import { check } from './check';
import { EXIT, type Arguments, type Command, type Report } from './command';
import { exportCommand } from './export';
import { backup, restore, verify, type HostedCommand } from './hosted';
import { importFile } from './import';
import { kinds } from './kinds';
import { size } from './size';

export { analyseBeam, type BeamEnvelope } from './analyse';
export type { AccountOrder };
export { columns, EXIT, type Report } from './command';
export { readBytes, readJson } from './read-json';

/** What the command needs from the process that runs it. */
export interface Host {
  out(line: string): void;
  err(line: string): void;
  /** Runs the platform until it is told to stop, and gives the exit code. */
  serve(): Promise<number>;
  /** Likewise a worker. */
  worker?(): Promise<number>;
  /** Checks the chain of an exported audit log, or without a file those in the database. */
  verify(file: string | undefined): Promise<Report>;
  account(order: AccountOrder): Promise<Report>;
  backup(file: string): Promise<Report>;
  restore(file: string, checkOnly: boolean): Promise<Report>;
}

const commands = new Map<string, Command>(
  Object.entries({ check, kinds, analyse, import: importFile, export: exportCommand, size }),
);

/** Those that need the database, which only the host can open. */
const hosted = new Map<string, HostedCommand>(Object.entries({ verify, backup, restore, account }));

const help = [
  'Usage: bentang COMMAND',
  '',
  '  serve\n      Run the platform. Settings: PORT, HOST, DATABASE_URL, BENTANG_DATA_DIR.',
  '  worker\n      Take calculations and other jobs from the database at DATABASE_URL.',
  ...[...commands.values(), ...hosted.values()].map(({ usage, summary }) => `  ${usage}\n      ${summary}`),
].join('\n');

function parse({ options, usage }: Omit<Command, 'run'>, args: string[]): Arguments {
  try {
    return parseArgs({ args, options: { ...options, json: { type: 'boolean' } }, allowPositionals: true });
  } catch (error) {
    throw new InputError(`${error instanceof Error ? error.message.split('. ')[0] : ''}.\nUsage: bentang ${usage}`);
  }
}

function reportOf(name: string, args: string[], host: Host): Report | Promise<Report> {
  const inHost = hosted.get(name);
  if (inHost) return inHost.run(parse(inHost, args), host);
  const command = commands.get(name);
  if (!command) throw new InputError(name === '' ? help : `There is no command "${name}".\n\n${help}`);
  return command.run(parse(command, args));
}

/** Returns the exit code. With --json, standard output is one JSON value whatever happens. */
export async function run([name = '', ...args]: readonly string[], host: Host): Promise<number> {
  if ([name, ...args].some((word) => word === '--help' || word === '-h') || name === 'help' || name === '--version') {
    host.out(name === '--version' ? ENGINE_VERSION : help);
    return EXIT.ok;
  }
  const asJson = args.includes('--json');
  try {
    const service = name === 'serve' || name === 'worker' ? host[name]?.bind(host) : undefined;
    if (service && args.length > 0)
      throw new InputError(`${name} takes no arguments: its settings are environment variables.`);
    if (service) return await service();
    const { exitCode, json, text } = await reportOf(name, args, host);
    host.out(asJson ? JSON.stringify(json, null, 2) : text);
    return exitCode;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (asJson) host.out(JSON.stringify({ error: 'invalid', message: error.message }, null, 2));
    host.err(error.message);
    return EXIT.invalid;
  }
}
