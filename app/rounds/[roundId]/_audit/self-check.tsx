"use client";

import { type ReactNode, useEffect, useEffectEvent, useRef, useState } from "react";
import { CheckList } from "@/app/_ui/check-list";
import { Disclosure } from "@/app/_ui/disclosure";
import { Notice } from "@/app/_ui/notice";
import { counted } from "@/app/_ui/words";
import type { SelfCheckReport, SelfCheckTarget } from "./run-self-check";

const RECEIPT_SOURCES = {
  browser: "Your own ballot was checked against the receipt that this browser made when you ranked.",
  server:
    "This browser holds no receipt of yours, so your ballot was checked against the server’s copy. The browser that you ranked in gives a stronger check.",
};

function Verdict({ report }: { report: SelfCheckReport | Error | null }): ReactNode {
  if (!report) return <span className="badge">Checking…</span>;
  if (report instanceof Error) return <span className="badge badge-warn">Not checked</span>;
  const count = (status: string): string =>
    counted(report.checks.filter((check) => check.status === status).length, "check");
  return report.ok ? (
    <span className="badge badge-accent">{count("passed")} passed</span>
  ) : (
    <span className="badge bg-danger-soft text-danger">{count("failed")} failed</span>
  );
}

/** Verifies the round in the viewer's browser. The verifier is fetched only once this card comes into view. */
export function SelfCheck(target: SelfCheckTarget): ReactNode {
  const card = useRef<HTMLDivElement>(null);
  const [report, setReport] = useState<SelfCheckReport | Error | null>(null);

  function check(): void {
    setReport(null);
    import("./run-self-check")
      .then(({ runSelfCheck }) => runSelfCheck(target))
      .then(setReport, (error: unknown) =>
        setReport(error instanceof Error ? error : new Error(String(error))),
      );
  }
  const onSeen = useEffectEvent(check);

  useEffect(() => {
    const observer = new IntersectionObserver((entries) => {
      if (!entries.some((entry) => entry.isIntersecting)) return;
      observer.disconnect();
      onSeen();
    });
    if (card.current) observer.observe(card.current);
    return () => observer.disconnect();
  }, []);

  return (
    <div ref={card}>
      <Disclosure
        open={(report && "ok" in report && !report.ok) || undefined}
        summary={
          <span className="flex flex-wrap items-center gap-x-3 gap-y-1">
            How do I know it was honest?{" "}
            <span role="status">
              <Verdict report={report} />
            </span>
          </span>
        }
      >
        {report instanceof Error ? (
          <>
            <Notice tone="warning">The check could not run. {report.message}</Notice>
            <button type="button" className="button self-start" onClick={check}>
              Try again
            </button>
          </>
        ) : (
          report && (
            <>
              <p className="text-muted">
                Your browser has just redone what it can of the draw.{" "}
                {report.receiptFrom && RECEIPT_SOURCES[report.receiptFrom]}
              </p>
              {report.superseded && (
                <Notice tone="warning">
                  The ballot that counted is not the last one sent from this browser. If you ranked again
                  somewhere else, that is why, and this page will pass there. If you did not, someone replaced
                  your ballot.
                </Notice>
              )}
              <CheckList checks={report.checks} />
            </>
          )
        )}
      </Disclosure>
    </div>
  );
}
