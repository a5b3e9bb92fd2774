import type { NoticeKind } from "@/lib/outbox/kinds";

/** Each ends the words "Mail me". */
export const NOTICE_LABELS: Record<NoticeKind, string> = {
  "round-open": "When a round opens",
  reminder: "When I have not ranked yet",
  "your-chores": "When my chores have been drawn",
  "round-skipped": "When a repeating round that I organise cannot open",
};
