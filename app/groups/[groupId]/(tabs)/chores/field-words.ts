import type { FieldName } from "@/lib/common/chore-fields";
import { LIMITS } from "@/lib/common/limits";

export type FieldWords = { label: string; hint: string } & (
  { control: "line" } | { control: "number"; most: number } | { control: "member"; nobody: string }
);

/** How each of a chore's fields appears, in the order of the form. */
export const FIELD_WORDS: Record<FieldName, FieldWords> = {
  note: { label: "Note", hint: "Optional. What does done look like?", control: "line" },
  count: {
    label: "Times a round",
    hint: "Each turn can go to a different person.",
    control: "number",
    most: LIMITS.copiesPerChore,
  },
  pinnedToId: {
    label: "Pinned to",
    hint: "They get it on top of their share. While they are away, it goes into the draw.",
    control: "member",
    nobody: "Nobody: the draw decides",
  },
};
