import { fork } from "node:child_process";
import path from "node:path";
import { fileURLToPath } from "node:url";
import type { PublishedOutcome } from "../../audit/record.ts";
import type { DrawMessage } from "./draw-process.ts";
import { recordProgress } from "./draw-progress.ts";
import { drawStored, isLongDraw, type StoredRound } from "./draw-stored.ts";

const HERE = path.parse(fileURLToPath(import.meta.url));
const STORING_PERCENT = 90;

function drawInProcess(round: StoredRound, onProgress: (percent: number) => void): Promise<PublishedOutcome> {
  const child = fork(path.join(HERE.dir, `draw-process${HERE.ext}`), {
    // Only `npm run dev` and the tests run the sources uncompiled.
    execArgv: HERE.ext === ".ts" ? ["--import", "tsx"] : [],
    serialization: "advanced",
  });
  return new Promise((resolve, reject) => {
    child.on("message", (message: DrawMessage) =>
      "outcome" in message ? resolve(message.outcome) : onProgress(message.percent),
    );
    child.once("error", reject);
    child.once("close", (code, signal) =>
      reject(new Error(`The draw's process ended early (${signal ?? code}).`)),
    );
    child.send(round);
  });
}

/**
 * For jobs. A long draw gets a process of its own, so the server keeps answering meanwhile and gets
 * the memory back afterwards.
 */
export async function drawAside(round: StoredRound): Promise<PublishedOutcome> {
  if (!isLongDraw(round.terms)) return drawStored(round);
  const roundId = round.terms.round.id;
  const outcome = await drawInProcess(round, (percent) => void recordProgress(roundId, percent));
  await recordProgress(roundId, STORING_PERCENT);
  return outcome;
}
