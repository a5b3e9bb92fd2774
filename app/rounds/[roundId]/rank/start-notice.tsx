import type { ReactNode } from "react";
import { Notice } from "@/app/_ui/layout/notice";
import { counted } from "@/app/_ui/words";
import type { RankingStart } from "@/lib/rounds/ballots/get-ranking-start";
import type { RankingState } from "./use-ranking";

/** Where the ranking came from. It stays put as she edits, so that no row moves under her thumb. */
export function StartNotice({ start, ranking }: { start: RankingStart; ranking: RankingState }): ReactNode {
  const { overtaken, resumed, edit } = ranking;
  const news = start.added.length > 0 && `Look out for ${counted(start.added.length, "new chore")}.`;
  if (overtaken) {
    return (
      <Notice>
        You submitted a ranking after you began a draft on this device, so the submitted one was loaded.{" "}
        <button type="button" className="link" onClick={() => edit({ type: "replace", sorting: overtaken })}>
          Use the draft instead
        </button>
      </Notice>
    );
  }
  if (resumed || start.carriedFrom !== null) {
    return (
      <Notice tone="warning">
        {resumed ? (
          "Your draft was kept on this device."
        ) : (
          <>
            Carried over from “<bdi>{start.carriedFrom}</bdi>”.
          </>
        )}{" "}
        <strong>It does not count until you submit it.</strong> {news}
      </Notice>
    );
  }
  return start.ballot?.standing && <Notice>Your standing ranking is in. Submit to replace it. {news}</Notice>;
}
