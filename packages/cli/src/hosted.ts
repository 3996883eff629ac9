import { InputError } from '@bentang/project';
import { fileArgument, type Arguments, type Command, type Report } from './command';
import type { Host } from './index';

export interface HostedCommand extends Omit<Command, 'run'> {
  run(args: Arguments, host: Host): Promise<Report>;
}

export const verify: HostedCommand = {
  usage: 'verify [FILE] [--json]',
  summary: 'Verify an exported audit log, or every log in the database. Exits with 1 if a chain is broken.',
  options: {},
  run: (args, host) => host.verify(args.positionals.length === 0 ? undefined : fileArgument(args)),
};

export const backup: HostedCommand = {
  usage: 'backup FILE [--json]',
  summary: 'Write the whole database to FILE, as it is at one moment. The server may be running.',
  options: {},
  run(args, host) {
    if (!args.positionals[0] || args.positionals[0] === '-') throw new InputError('Name the file to write.');
    return host.backup(fileArgument(args));
  },
};

export const restore: HostedCommand = {
  usage: 'restore FILE [--check] [--json]',
  summary: 'Fill an empty database from a backup. With --check, only say whether the file is whole.',
  options: { check: { type: 'boolean' } },
  run: (args, host) => host.restore(fileArgument(args), args.values.check === true),
};
