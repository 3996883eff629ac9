import { parseArgs } from 'node:util';
import { ENGINE_VERSION, InputError } from '@bentang/project';
import { analyse } from './analyse';
import { check } from './check';
import { EXIT, type Arguments, type Command } from './command';
import { kinds } from './kinds';

export { analyseBeam, type BeamEnvelope } from './analyse';
export { readJson } from './read-json';

/** What the command needs from the process that runs it. */
export interface Host {
  out(line: string): void;
  err(line: string): void;
  /** Runs the platform until it is told to stop, and gives the exit code. */
  serve(): Promise<number>;
}

const commands = new Map<string, Command>(Object.entries({ check, kinds, analyse }));

const help = [
  'Usage: bentang COMMAND',
  '',
  '  serve\n      Run the platform. Settings: PORT, HOST, DATABASE_URL, BENTANG_DATA_DIR.',
  ...[...commands.values()].map(({ usage, summary }) => `  ${usage}\n      ${summary}`),
].join('\n');

function parse({ options, usage }: Command, args: string[]): Arguments {
  try {
    return parseArgs({ args, options: { ...options, json: { type: 'boolean' } }, allowPositionals: true });
  } catch (error) {
    throw new InputError(`${error instanceof Error ? error.message.split('. ')[0] : ''}.\nUsage: bentang ${usage}`);
  }
}

/** Returns the exit code. With --json, standard output is one JSON value whatever happens. */
export async function run([name = '', ...args]: readonly string[], host: Host): Promise<number> {
  if ([name, ...args].some((word) => word === '--help' || word === '-h') || name === 'help' || name === '--version') {
    host.out(name === '--version' ? ENGINE_VERSION : help);
    return EXIT.ok;
  }
  const asJson = args.includes('--json');
  try {
    if (name === 'serve' && args.length > 0)
      throw new InputError('serve takes no arguments: its settings are environment variables.');
    if (name === 'serve') return await host.serve();
    const command = commands.get(name);
    if (!command) throw new InputError(name === '' ? help : `There is no command "${name}".\n\n${help}`);
    const { exitCode, json, text } = command.run(parse(command, args));
    host.out(asJson ? JSON.stringify(json, null, 2) : text);
    return exitCode;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (asJson) host.out(JSON.stringify({ error: 'invalid', message: error.message }, null, 2));
    host.err(error.message);
    return EXIT.invalid;
  }
}
