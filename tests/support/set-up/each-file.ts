import { afterAll, vi } from "vitest";
import { setClock } from "../../../lib/platform/clock.ts";
import { log } from "../../../lib/platform/log.ts";
import { parseSettings, settings } from "../../../lib/platform/settings.ts";

// Files share their worker's modules, so what one has changed is put back for the next.
afterAll(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
  setClock();
  log.level = "info";
  for (const name of Object.keys(settings())) Reflect.deleteProperty(settings(), name);
  Object.assign(settings(), parseSettings(process.env));
});
