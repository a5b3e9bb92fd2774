import { useEffect, useEffectEvent, useState } from "react";
import { type ActionFailure, type ActionResult, callAction } from "./actions";

const TYPING_PAUSE_MS = 150;

export interface Previewed<Data> {
  /** The latest that the server gave. */
  data: Data;
  /** Why it gave none for the input as it is now. */
  failure: ActionFailure | null;
  /** An answer is awaited. */
  stale: boolean;
}

/** Asks the server what a form would do, whenever `input` changes. `initial` is its answer for the first. */
export function usePreview<Input, Data>(
  input: Input,
  initial: Data,
  ask: (input: Input) => Promise<ActionResult<Data>>,
): Previewed<Data> {
  const [shown, setShown] = useState({ input, data: initial, failure: null as ActionFailure | null });
  const stale = shown.input !== input;
  const askFor = useEffectEvent(ask);

  useEffect(() => {
    if (!stale) return;
    let wanted = true;
    const timer = setTimeout(async () => {
      const result = await callAction(() => askFor(input));
      if (!wanted) return;
      setShown(({ data }) =>
        result.ok ? { input, data: result.data, failure: null } : { input, data, failure: result },
      );
    }, TYPING_PAUSE_MS);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [input, stale]);

  return { data: shown.data, failure: shown.failure, stale };
}
