import { maximinShare } from "@/lib/allocation/maximin/maximin-share";

export interface ShareQuestion {
  costs: number[];
  memberCount: number;
}

export interface ShareAnswer {
  lower: number;
  upper: number;
}

const TIME_LIMIT_MS = 2_000;

addEventListener("message", ({ data }: MessageEvent<ShareQuestion>) => {
  const { lower, upper } = maximinShare(data.costs, data.memberCount, { timeLimitMs: TIME_LIMIT_MS });
  postMessage({ lower, upper } satisfies ShareAnswer);
});
