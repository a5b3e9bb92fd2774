import type { ReactNode } from "react";
import { Notice } from "@/app/_ui/layout/notice";
import type { Guarantee } from "@/lib/allocation/types";
import type { Terms } from "@/lib/audit/terms";
import { timesFairShare } from "../../_shared/guarantee-words";
import type { Mismatch } from "./costs";

interface PromiseNoticeProps {
  limit: NonNullable<Guarantee["fraction"]>;
  mismatch: Mismatch;
  chores: Terms["chores"];
  ranked: boolean;
}

/** Says why the round's limit does not cover the numbers that she typed. */
export function PromiseNotice({ limit, mismatch, chores, ranked }: PromiseNoticeProps): ReactNode {
  const [lighter, heavier] = [mismatch.lighter, mismatch.heavier].map((chore) => (
    <bdi key={chore}>“{chores[chore]?.copyOf ?? chores[chore]?.name}”</bdi>
  ));
  return (
    <Notice tone="warning">
      <strong>The promise of {timesFairShare(limit)} your fair share does not cover these numbers.</strong>{" "}
      They make {heavier} heavier than {lighter}, but{" "}
      {!ranked
        ? "you did not rank, so the draw took all chores to be alike. Rank them next time."
        : mismatch.tied
          ? "your ranking tied the two. Put them in order next time."
          : "you ranked the two the other way round."}
    </Notice>
  );
}
