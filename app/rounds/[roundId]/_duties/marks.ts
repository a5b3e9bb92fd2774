import { listed } from "@/app/_ui/words";
import type { HeldChore } from "@/lib/rounds/duties/holders";

/** What sets a chore apart from one that was simply drawn: "pinned", "from Ann". */
export function marks({ pinned, from }: Partial<HeldChore>, hasLeft: boolean = false): string {
  const parts = [
    pinned && "pinned",
    from !== undefined && `from ${listed([from])}`,
    hasLeft && "needs someone",
  ];
  return parts.filter(Boolean).join(", ");
}
