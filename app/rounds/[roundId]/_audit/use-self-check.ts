import { useEffect, useEffectEvent, useState } from "react";
import type { SelfCheckReport, SelfCheckTarget } from "./run-self-check";

/** A page that never falls idle is checked all the same. */
const LATEST_START_MS = 2_000;
/** For Safari, which has no idle callback. */
const FALLBACK_START_MS = 300;
/** A server that never answers must not leave the page at "Checking…". */
const PATIENCE_MS = 60_000;

export type SelfCheckState =
  | { stage: "waiting" | "running" }
  | { stage: "not-run"; reason: string }
  | { stage: "done"; report: SelfCheckReport };

/** Answers a function that calls it off. */
function whenIdle(start: () => void): () => void {
  if (typeof requestIdleCallback === "function") {
    const request = requestIdleCallback(start, { timeout: LATEST_START_MS });
    return () => cancelIdleCallback(request);
  }
  const timer = setTimeout(start, FALLBACK_START_MS);
  return () => clearTimeout(timer);
}

async function attempt(target: SelfCheckTarget, signal: AbortSignal): Promise<SelfCheckState> {
  const loaded = await import("./run-self-check").catch(() => null);
  if (!loaded) return { stage: "not-run", reason: "The checker could not be loaded. Reload the page." };
  try {
    return { stage: "done", report: await loaded.runSelfCheck(target, signal) };
  } catch (error) {
    return { stage: "not-run", reason: error instanceof Error ? error.message : String(error) };
  }
}

/** Checks the round unasked once the page is usable. Nothing of the verifier is fetched before then. */
export function useSelfCheck(target: SelfCheckTarget): [state: SelfCheckState, retry: () => void] {
  const [state, setState] = useState<SelfCheckState>({ stage: "waiting" });
  const [tries, setTries] = useState(0);
  const check = useEffectEvent((signal: AbortSignal) => attempt(target, signal));

  useEffect(() => {
    const stop = new AbortController();
    let timer: ReturnType<typeof setTimeout> | undefined;
    function finish(last: SelfCheckState): void {
      if (!stop.signal.aborted) setState(last);
      stop.abort();
    }
    const callOff = whenIdle(() => {
      setState({ stage: "running" });
      timer = setTimeout(() => finish({ stage: "not-run", reason: "It took too long." }), PATIENCE_MS);
      void check(stop.signal).then(finish);
    });
    return () => {
      callOff();
      clearTimeout(timer);
      stop.abort();
    };
  }, [target.base, target.fingerprint, target.own?.memberId, tries]);

  return [state, () => setTries(tries + 1)];
}
