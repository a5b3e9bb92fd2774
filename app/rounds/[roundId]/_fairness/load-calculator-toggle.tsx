"use client";

import { lazy, type ReactNode, Suspense, useState } from "react";
import type { LoadCalculatorProps } from "./load-calculator";

const LoadCalculator = lazy(async () => ({ default: (await import("./load-calculator")).LoadCalculator }));

/** Fetches the calculator only for those who ask, which keeps the result page light. */
export function LoadCalculatorToggle(props: LoadCalculatorProps): ReactNode {
  const [wanted, setWanted] = useState(false);
  if (!wanted) {
    return (
      <button type="button" className="button self-start" onClick={() => setWanted(true)}>
        Weigh my load
      </button>
    );
  }
  return (
    <Suspense fallback={<p className="hint">Loading…</p>}>
      <LoadCalculator {...props} />
    </Suspense>
  );
}
