import type { Cadence } from "@/lib/schedules/selection";

export const CADENCE_WORDS: Record<Cadence, string> = {
  week: "Every week",
  fortnight: "Every two weeks",
  month: "Every month",
};

export function zoneInWords(timeZone: string): string {
  return `${timeZone.replaceAll("_", " ")} time`;
}
