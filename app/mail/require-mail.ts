import "server-only";
import { redirect } from "next/navigation";
import { connection } from "next/server";
import { mailIsOn } from "@/lib/outbox/outbox";

/** For pages that exist only with mail on. It waits for a request, so that a build does not fix the answer. */
export async function requireMail(otherwise: string): Promise<void> {
  await connection();
  if (!mailIsOn()) redirect(otherwise);
}
