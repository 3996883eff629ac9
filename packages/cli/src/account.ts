import { InputError } from '@bentang/project';
import type { Arguments } from './command';
import type { HostedCommand } from './hosted';

export type AccountOrder =
  | { readonly action: 'list' }
  | { readonly action: 'add'; readonly email: string; readonly name: string }
  | { readonly action: 'reset' | 'confirm'; readonly email: string };

const usage = 'account add EMAIL --name NAME | reset EMAIL | confirm EMAIL | list [--json]';

function orderOf({ positionals: [action, email, extra], values: { name } }: Arguments): AccountOrder {
  const refuse = (cause: string): InputError => new InputError(`${cause}\nUsage: bentang ${usage}`);
  if (action !== 'add' && action !== 'reset' && action !== 'confirm' && action !== 'list')
    throw refuse('Say what to do: add, reset, confirm or list.');
  if (action !== 'add' && name !== undefined) throw refuse('Only add takes --name.');
  const surplus = action === 'list' ? email : extra;
  if (surplus !== undefined) throw refuse(`"${surplus}" is one argument too many.`);
  if (action === 'list') return { action };
  if (email === undefined) throw refuse("Give the account's email.");
  if (action !== 'add') return { action, email };
  if (typeof name !== 'string') throw refuse("Give the person's name with --name.");
  return { action, email, name };
}

export const account: HostedCommand = {
  usage,
  summary: 'Make an account, give one a new password, vouch for its email, or list them. The server may be running.',
  options: { name: { type: 'string' } },
  run: (args, host) => host.account(orderOf(args)),
};
