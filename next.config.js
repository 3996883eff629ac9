/** @type {import('next').NextConfig} */
const config = {
  // A second copy of Yjs would break its `instanceof` tests.
  serverExternalPackages: ['yjs'],
  turbopack: { root: import.meta.dirname },
  // `npm run typecheck` does this, and a first start is quicker without it.
  typescript: { ignoreBuildErrors: true },
  // Serving writes nothing beside the build, which may be read-only.
  images: { unoptimized: true },
  experimental: { isrFlushToDisk: false },
  allowedDevOrigins: ['127.0.0.1'],
  agentRules: false,
  devIndicators: false,
  poweredByHeader: false,
};

export default config;
