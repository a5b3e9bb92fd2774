import { kindOf } from "@/lib/audit/verify/read";
import { readRecords } from "@/lib/audit/verify/history-checks";

export interface ParsedFile {
  /** Its place among the chosen files. */
  place: number;
  name: string;
  json: unknown;
}

export interface SortedFiles {
  subject: ParsedFile;
  receipt?: ParsedFile;
  earlier?: ParsedFile;
}

const KINDS_BY_BREADTH = [undefined, "record", "full-record", "archive"];

/** The file that holds the most is the one to check. */
function byBreadth(left: ParsedFile, right: ParsedFile): number {
  return (
    KINDS_BY_BREADTH.indexOf(kindOf(right.json)) - KINDS_BY_BREADTH.indexOf(kindOf(left.json)) ||
    roundIds(right).length - roundIds(left).length
  );
}

function roundIds({ json }: ParsedFile): string[] {
  return readRecords(json).value?.map(({ terms }) => terms.round.id) ?? [];
}

function areOtherRounds(subject: ParsedFile, earlier: ParsedFile): boolean {
  return kindOf(subject.json) !== "archive" && new Set([...roundIds(subject), ...roundIds(earlier)]).size > 1;
}

/** Gives each file its part, or says what to add or remove. Which of two archives came first only their owner knows. */
export function sortFiles(files: ParsedFile[], isShorterNewer: boolean): SortedFiles | { advice: string } {
  const receipts = files.filter(({ json }) => kindOf(json) === "receipt");
  const others = files.filter((file) => !receipts.includes(file)).sort(byBreadth);
  const [subject, earlier] = isShorterNewer ? others.reverse() : others;
  if (receipts.length > 1) return { advice: "Check one receipt at a time. Remove the others." };
  if (!subject) return { advice: "That is a receipt. Now add the record of its round." };
  if (others.length > 2)
    return { advice: "Two records or archives can be compared at a time. Remove the others." };
  if (earlier && kindOf(earlier.json) === undefined) {
    return { advice: `${earlier.name} is not a record, a receipt or an archive. Remove it.` };
  }
  if (earlier && areOtherRounds(subject, earlier)) {
    return {
      advice: "These records are of different rounds. Remove one, or check the group’s archive instead.",
    };
  }
  return { subject, receipt: receipts[0], earlier };
}
