import NextAuth, { type NextAuthOptions } from 'next-auth';
import Credentials from 'next-auth/providers/credentials';
import type { NextRequest } from 'next/server';
import { sharedAuthenticator } from '@/server/auth/bridge';

function options(): NextAuthOptions {
  const authenticator = sharedAuthenticator();
  return {
    secret: authenticator.secret,
    useSecureCookies: authenticator.secureCookies,
    session: { strategy: 'jwt' },
    pages: { signIn: '/sign-in', error: '/sign-in' },
    providers: [
      Credentials({
        credentials: { email: {}, password: {} },
        async authorize(given) {
          const session = await authenticator.signIn(String(given?.email), String(given?.password));
          // This id becomes the token's subject.
          return session ? { ...session.user, id: session.id } : null;
        },
      }),
    ],
    events: { signOut: ({ token }) => (token?.sub ? authenticator.signOut(token.sub) : undefined) },
  };
}

function handle(request: NextRequest, context: { params: Promise<{ nextauth: string[] }> }): Promise<Response> {
  return NextAuth(request, context, options()) as Promise<Response>;
}

export { handle as GET, handle as POST };
