import type { ReactNode } from "react";
import type { ActionFailure } from "../forms/actions";

const TONES = {
  info: { role: undefined, colours: "bg-sunk" },
  success: { role: "status", colours: "bg-accent-soft text-accent" },
  warning: { role: undefined, colours: "bg-warn-soft text-warn" },
  error: { role: "alert", colours: "bg-danger-soft text-danger" },
} as const;

export function Notice({
  tone = "info",
  children,
}: {
  tone?: keyof typeof TONES;
  children: ReactNode;
}): ReactNode {
  const { role, colours } = TONES[tone];
  return (
    <div role={role} className={`w-full rounded-xl px-4 py-3 ${colours}`}>
      {children}
    </div>
  );
}

export function FailureNotice({ failure }: { failure: ActionFailure }): ReactNode {
  return (
    <Notice tone="error">
      {failure.error}{" "}
      {failure.code === "signed-out" && (
        <a href="/sign-in" target="_blank" className="font-medium underline">
          Sign in in a new tab, then try again here.
        </a>
      )}
    </Notice>
  );
}
