import { z } from 'zod';
import type { Settings } from '../settings';

const PROXIES = 'must be the number of proxies in front, from 0 to 9';

export const isLoopback = (url: string): boolean => /^(localhost|127(\.\d+){3}|\[::1\])$/.test(new URL(url).hostname);

export const accountSettings = {
  BENTANG_SIGN_UP: z.enum(['open', 'invitation'], 'must be open or invitation').optional(),
  BENTANG_TRUST_PROXY: z.string().regex(/^\d$/, PROXIES).transform(Number).optional(),
  BENTANG_SMTP_URL: z
    .url({ protocol: /^smtps?$/, hostname: /./, error: 'must be like smtps://user:password@mail.example.com:465' })
    .optional(),
  BENTANG_MAIL_FROM: z
    .string()
    .regex(
      /^([^\s<>@]+@[^\s<>@]+|[^<>\r\n]*<[^\s<>@]+@[^\s<>@]+>)$/,
      'must be like bentang@example.com or Bentang <bentang@example.com>',
    )
    .optional(),
  BENTANG_OIDC_ISSUER: z
    .string()
    .refine(
      (url) => URL.canParse(url) && (url.startsWith('https://') || (url.startsWith('http://') && isLoopback(url))),
      'must be an https address',
    )
    .optional(),
  BENTANG_OIDC_CLIENT_ID: z.string().optional(),
  BENTANG_OIDC_CLIENT_SECRET: z.string().optional(),
  BENTANG_OIDC_NAME: z.string().optional(),
  BENTANG_OIDC_DOMAINS: z
    .string()
    .toLowerCase()
    .regex(/^ *[a-z\d.-]+( *, *[a-z\d.-]+)* *$/, 'must be like example.com,example.org')
    .transform((list) => list.split(',').map((domain) => domain.trim()))
    .optional(),
};

const NEEDS: readonly (readonly [keyof Settings, ...(keyof Settings)[]])[] = [
  ['BENTANG_SMTP_URL', 'BENTANG_MAIL_FROM', 'BENTANG_URL'],
  ['BENTANG_MAIL_FROM', 'BENTANG_SMTP_URL'],
  ['BENTANG_OIDC_ISSUER', 'BENTANG_OIDC_CLIENT_ID', 'BENTANG_OIDC_CLIENT_SECRET', 'BENTANG_URL'],
  ['BENTANG_OIDC_CLIENT_ID', 'BENTANG_OIDC_ISSUER'],
  ['BENTANG_OIDC_CLIENT_SECRET', 'BENTANG_OIDC_ISSUER'],
  ['BENTANG_OIDC_NAME', 'BENTANG_OIDC_ISSUER'],
  ['BENTANG_OIDC_DOMAINS', 'BENTANG_OIDC_ISSUER'],
];

export function checkAccountSettings(settings: Settings, context: z.RefinementCtx): void {
  for (const [given, ...needed] of NEEDS) {
    for (const name of needed) {
      if (settings[given] !== undefined && settings[name] === undefined)
        context.addIssue({ code: 'custom', path: [name], message: `must be set, since ${given} is` });
    }
  }
}

export interface Provider {
  readonly name: string;
  readonly issuer: string;
  readonly clientId: string;
  readonly clientSecret: string;
  /** Whoever has an address in one of these needs no invitation. */
  readonly domains: readonly string[];
}

/** What the settings make of accounts. It holds the provider's secret, so it never goes to a browser whole. */
export interface Policy {
  readonly openSignUp: boolean;
  readonly mail: boolean;
  readonly provider: Provider | undefined;
}

function providerOf(settings: Settings): Provider | undefined {
  const { BENTANG_OIDC_ISSUER: issuer, BENTANG_OIDC_CLIENT_ID: clientId } = settings;
  const { BENTANG_OIDC_CLIENT_SECRET: clientSecret, BENTANG_OIDC_DOMAINS: domains = [] } = settings;
  if (!issuer || !clientId || !clientSecret) return undefined;
  return { name: settings.BENTANG_OIDC_NAME ?? new URL(issuer).hostname, issuer, clientId, clientSecret, domains };
}

export function policyOf(settings: Settings): Policy {
  return {
    openSignUp: (settings.BENTANG_SIGN_UP ?? (settings.DATABASE_URL ? 'invitation' : 'open')) === 'open',
    mail: settings.BENTANG_SMTP_URL !== undefined,
    provider: providerOf(settings),
  };
}
