import { resolve } from 'node:path';
import { parseWith } from '@bentang/project';
import { z } from 'zod';
import { accountSettings, checkAccountSettings } from './auth/settings';
import { defaultDataDir } from './root';

function whole(least: number, most: number): z.ZodCoercedNumber {
  const range = `must be a whole number from ${least} to ${most}`;
  return z.coerce.number(range).int(range).min(least, range).max(most, range);
}

const environment = z.object({
  PORT: whole(0, 65535).default(3000),
  HOST: z.string().default('127.0.0.1'),
  DATABASE_URL: z
    .string()
    .regex(/^postgres(ql)?:\/\//, 'must start with postgres://')
    .optional(),
  BENTANG_DATA_DIR: z
    .string()
    .default(defaultDataDir)
    .transform((path) => resolve(path)),
  BENTANG_EXAMPLES: z
    .string()
    .default('')
    .transform((list) => list.split(',').map((start) => start.trim())),
  BENTANG_URL: z.url({ protocol: /^https?$/, error: 'must be an http or https address' }).optional(),
  BENTANG_SECRET: z.string().min(32, 'must have at least 32 characters').optional(),
  BENTANG_JOBS: z.enum(['on', 'off'], 'must be on or off').default('on'),
  BENTANG_CALCULATION_SECONDS: whole(1, 3600).default(60),
  BENTANG_CALCULATION_MB: whole(256, 65536).default(2048),
  BENTANG_METRICS_TOKEN: z.string().min(16, 'must have at least 16 characters').optional(),
  BENTANG_LOG_LEVEL: z.enum(['debug', 'info', 'warn', 'error', 'silent']).default('warn'),
  ...accountSettings,
});

export type Settings = z.infer<typeof environment>;

/** A variable that is set but empty counts as not set. */
export function readSettings(env: Readonly<Record<string, string | undefined>>): Settings {
  const given = Object.fromEntries(Object.entries(env).filter(([, value]) => value !== ''));
  return parseWith(environment.superRefine(checkAccountSettings), given);
}
