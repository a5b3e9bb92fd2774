"use client";

import { type ReactNode, useCallback, useState } from "react";
import { Notice } from "@/app/_ui/layout/notice";
import { CheckList } from "@/app/_ui/lists/check-list";
import { type CheckStatus, verdictOf } from "@/lib/audit/verify/verification";
import type { Question, Report } from "./check.worker";
import { CheckedRounds } from "./checked-rounds";
import { DropZone } from "./drop-zone";
import { useAnswer } from "./use-answer";

const KIND_LABELS = {
  record: "Record",
  "full-record": "Full record",
  receipt: "Receipt",
  archive: "Archive",
};

function labelOf({ kinds, earlier }: Report, place: number): string {
  const kind = kinds[place];
  if (!kind) return "Not a file from Evenhand";
  return place === earlier ? `${KIND_LABELS[kind]}, taken as the copy kept earlier` : KIND_LABELS[kind];
}

function isSameFile(left: File, right: File): boolean {
  return left.name === right.name && left.size === right.size && left.lastModified === right.lastModified;
}

const STATUS_ORDER: CheckStatus[] = ["failed", "passed", "not-possible"];

function Findings({ report: { ok, checks, records } }: { report: Report }): ReactNode {
  const sorted = STATUS_ORDER.flatMap((wanted) => checks.filter(({ status }) => status === wanted));
  return (
    <>
      <section aria-labelledby="checks" className="stack">
        <h2 id="checks">Checks</h2>
        <div className="card">
          <CheckList checks={sorted} />
        </div>
      </section>
      <CheckedRounds records={records} ok={ok} />
    </>
  );
}

export function Checker(): ReactNode {
  const [question, setQuestion] = useState<Question>({ files: [], isShorterNewer: false });
  const { files } = question;
  const answer = useAnswer(question);
  const report = answer?.state === "checked" ? answer : null;

  const add = useCallback((added: File[]): void => {
    setQuestion(({ files: held }) => ({
      files: [...held.filter((file) => !added.some((other) => isSameFile(file, other))), ...added],
      isShorterNewer: false,
    }));
  }, []);

  return (
    <>
      <div className="stack">
        {files.length > 0 && (
          <ul aria-label="Files" className="rows">
            {files.map((file, place) => (
              <li key={place} className="row">
                <span>
                  <bdi className="font-medium">{file.name}</bdi>
                  {report && <span className="hint block">{labelOf(report, place)}</span>}
                </span>
                <button
                  type="button"
                  aria-label={`Remove ${file.name}`}
                  className="button button-quiet -me-3"
                  onClick={() => setQuestion({ files: files.toSpliced(place, 1), isShorterNewer: false })}
                >
                  Remove
                </button>
              </li>
            ))}
          </ul>
        )}
        <DropZone hasFiles={files.length > 0} onFiles={add} />
        <div aria-live="polite" className="empty:hidden">
          {files.length > 0 && !answer && <Notice>Checking…</Notice>}
          {answer && answer.state !== "checked" && (
            <Notice tone={answer.state === "unreadable" ? "error" : "info"}>{answer.message}</Notice>
          )}
          {report && (
            <Notice tone={report.ok ? "success" : "error"}>
              <b>{verdictOf(report.checks)}</b>
              {!report.ok && " Keep these files, and show them to the rest of your group."}
            </Notice>
          )}
        </div>
        {report?.kinds.filter((kind) => kind === "archive").length === 2 && (
          <Notice tone="warning">
            Did you get <bdi>{files[report.earlier!]?.name}</bdi> first? If not, the answer may be wrong.{" "}
            <button
              type="button"
              className="font-medium underline"
              onClick={() => setQuestion({ files, isShorterNewer: !question.isShorterNewer })}
            >
              I got it later
            </button>
          </Notice>
        )}
      </div>
      {report && <Findings report={report} />}
    </>
  );
}
