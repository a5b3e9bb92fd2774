import Link from "next/link";
import { type ReactNode, useLayoutEffect, useState } from "react";
import { createPortal } from "react-dom";
import { Notice } from "@/app/_ui/layout/notice";
import { counted } from "@/app/_ui/words";
import type { Check } from "@/lib/audit/verify/verification";
import type { SelfCheckReport } from "./run-self-check";

/** Shows its children above all else in the page's content, wherever it stands itself. */
function AtPageTop({ reveal, children }: { reveal?: boolean; children: ReactNode }): ReactNode {
  const [place] = useState(() => document.createElement("div"));
  useLayoutEffect(() => {
    document.querySelector("main")?.prepend(place);
    if (reveal) place.scrollIntoView({ block: "nearest" });
    return () => place.remove();
  }, [place, reveal]);
  return createPortal(children, place);
}

const HASH = /[0-9a-f]{64}/;

function WhatFailed({ failed: [first, ...others] }: { failed: Check[] }): ReactNode {
  const { statement, detail = "" } = first ?? {};
  return (
    <p>
      This should be true, but is not: “{statement}”
      {/* Hashes tell a person nothing. The list of checks has them. */}
      {!HASH.test(detail) && ` ${detail}`}
      {others.length > 0 && ` ${counted(others.length, "more check")} failed too.`}
    </p>
  );
}

export function FailureAlert({ report, base }: { report: SelfCheckReport; base: string }): ReactNode {
  const failed = report.checks.filter(({ status }) => status === "failed");
  // The one failure that may have an innocent cause.
  const onlySuperseded = report.superseded && failed.every(({ id }) => id === "receipt-ballot");
  return (
    <AtPageTop reveal>
      <Notice tone="error">
        <div className="flex flex-col gap-2">
          <h2>{onlySuperseded ? "Another ranking counted for you" : "This round failed its check"}</h2>
          {onlySuperseded ? (
            <p>
              The ranking that counted is not the last one sent from this browser. If you ranked again
              somewhere else, that is why, and this page will pass there.
            </p>
          ) : (
            <WhatFailed failed={failed} />
          )}
          <p>
            {onlySuperseded
              ? "If you did not, someone replaced your ranking."
              : "Do not rely on this round yet."}{" "}
            <a href={`${base}/record.json`} download className="font-semibold underline">
              Save the record
            </a>{" "}
            and tell the rest of the group. Anyone can{" "}
            <Link href="/check" prefetch={false} className="font-semibold underline">
              check the file
            </Link>
            , here or on another Evenhand server.
          </p>
        </div>
      </Notice>
    </AtPageTop>
  );
}

export function NotRunAlert({ reason, onRetry }: { reason: string; onRetry: () => void }): ReactNode {
  return (
    <AtPageTop>
      <div role="alert" className="print:hidden">
        <Notice tone="warning">
          <strong>This round has not been checked.</strong> {reason}{" "}
          <button type="button" className="font-semibold underline" onClick={onRetry}>
            Try again
          </button>
        </Notice>
      </div>
    </AtPageTop>
  );
}
