import type { RoundRecord } from "@/lib/audit/record";
import { type AnyRecord, type Kind, kindOf } from "@/lib/audit/verify/read";
import type { Verification } from "@/lib/audit/verify/verification";
import { verifyFiles } from "@/lib/audit/verify/verify";
import { EvenhandError, isEvenhandError } from "@/lib/common/error";
import { LIMITS } from "@/lib/common/limits";
import { decodeText } from "@/lib/files/decode-text";
import { parseStrictJson } from "@/lib/files/json/parse-strict-json";
import { type ParsedFile, sortFiles } from "./sort-files";

export interface Question {
  files: File[];
  isShorterNewer: boolean;
}

export interface Report extends Verification {
  state: "checked";
  records: RoundRecord[];
  /** What each chosen file says it is. */
  kinds: (Kind | undefined)[];
  /** The place of the file that was taken as the earlier copy. */
  earlier: number | undefined;
}

export type Answer = Report | { state: "unsorted" | "unreadable"; message: string };

async function parseFile(file: File, place: number): Promise<ParsedFile> {
  const { name } = file;
  if (file.size > LIMITS.inputFileBytes) {
    throw new EvenhandError(
      "too-large",
      `${name} is larger than the limit of ${LIMITS.inputFileBytes / 2 ** 20} MB.`,
    );
  }
  const bytes = await file.arrayBuffer().catch(() => {
    throw new EvenhandError(
      "invalid-input",
      `${name} cannot be read. It may be a folder, or have moved or changed.`,
    );
  });
  return { place, name, json: parseStrictJson(decodeText(new Uint8Array(bytes), name), name) };
}

/** Rankings stay in the worker: the page has no use for them. */
function withoutRankings(record: AnyRecord): RoundRecord {
  if (record.kind === "record") return record;
  return Object.assign({ ...record, kind: "record" as const }, { openings: undefined });
}

async function answer({ files, isShorterNewer }: Question): Promise<Answer> {
  const parsed: ParsedFile[] = [];
  for (const [place, file] of files.entries()) parsed.push(await parseFile(file, place));
  const sorted = sortFiles(parsed, isShorterNewer);
  if ("advice" in sorted) return { state: "unsorted", message: sorted.advice };
  const { subject, receipt, earlier } = sorted;
  const { ok, checks, records } = verifyFiles({
    subject: subject.json,
    receipt: receipt?.json,
    earlier: earlier?.json,
  });
  const kinds = parsed.map(({ json }) => kindOf(json));
  return {
    state: "checked",
    ok,
    checks,
    records: records.map(withoutRankings),
    kinds,
    earlier: earlier?.place,
  };
}

addEventListener("message", ({ data }: MessageEvent<Question>) => {
  answer(data).then(
    (reply) => postMessage(reply),
    (error: unknown) => {
      if (isEvenhandError(error))
        postMessage({ state: "unreadable", message: error.message } satisfies Answer);
      else reportError(error);
    },
  );
});
