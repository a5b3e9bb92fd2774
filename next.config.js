/** @type {import("next").NextConfig} */
const config = {
  poweredByHeader: false,
  // Otherwise the development server writes files of its own into the project.
  agentRules: false,
  // `npm run check` does this, so that a first start need not wait for it.
  typescript: { ignoreBuildErrors: true },
  // The optimiser would write its cache into the install folder, which may be read-only.
  images: { unoptimized: true },
  turbopack: {
    // Otherwise a lock file in some folder above would be taken for the project's.
    root: import.meta.dirname,
    resolveAlias: { zod: { browser: "./app/_ui/zod-without-eval.ts" } },
  },
  // The development server would print links and the arguments of server actions, passwords among them.
  logging: false,
  // The development server refuses its scripts to any host name but localhost.
  allowedDevOrigins: ["127.0.0.1", "10.*.*.*", "192.168.*.*", "*.local"],
  // LIMITS.requestBodyBytes, for a body that does not state its length.
  experimental: { serverActions: { bodySizeLimit: "2mb" } },
};

export default config;
