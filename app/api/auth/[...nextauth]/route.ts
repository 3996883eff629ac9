import NextAuth from 'next-auth';
import type { NextRequest } from 'next/server';
import { optionsFor } from './options';

async function handle(request: NextRequest, context: { params: Promise<{ nextauth: string[] }> }): Promise<Response> {
  // This route of next-auth would let anyone write in the server's log.
  if ((await context.params).nextauth[0] === '_log') return new Response(null, { status: 204 });
  return NextAuth(request, context, optionsFor(request)) as Promise<Response>;
}

export { handle as GET, handle as POST };
