import { config } from "zod/v4";

// next.config.js gives browsers this file in place of "zod". Left alone, Zod tries `new Function`,
// which the Content-Security-Policy blocks and reports.
config({ jitless: true });

export * from "zod/v4";
