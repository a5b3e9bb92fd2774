import type { ReactNode } from "react";
import type { ActionFailure } from "./action-result";
import { Notice } from "./notice";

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
