import { setTimeout as delay } from "node:timers/promises";
import { database } from "./database.ts";

const PATIENCE_MS = 5_000;

export async function databaseAnswers(): Promise<boolean> {
  try {
    const answer = database().$queryRaw`SELECT 1`.then(() => true);
    return await Promise.race([answer, delay(PATIENCE_MS, false, { ref: false })]);
  } catch {
    return false;
  }
}
