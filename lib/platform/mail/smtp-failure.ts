import { z } from "zod";
import { errorReason } from "../system-error.ts";

export interface SmtpFailure {
  /** The recipient is refused for good; or this mail is refused for now; or no mail can be sent at present. */
  kind: "refused" | "deferred" | "unavailable";
  /** Safe to log and to store. */
  reason: string;
}

const errorSchema = z
  .object({
    code: z.string().optional(),
    command: z.string().optional(),
    response: z.string().optional(),
    responseCode: z.number().optional(),
  })
  .catch({});

const CLOSING = 421;
const SIGN_IN_NEEDED = 530;

export function smtpFailure(error: unknown): SmtpFailure {
  const { code, command, response, responseCode = 0 } = errorSchema.parse(error);
  if (!response) {
    const badAddress = code === "EENVELOPE" && command === "API";
    return { kind: badAddress ? "refused" : "unavailable", reason: errorReason(error) };
  }
  // Only the numbers of an answer are kept: its words may quote a link in the mail, or a password.
  const status = /^\d{3}[ -](\d\.\d{1,3}\.\d{1,3})\b/.exec(response)?.[1];
  const numbers = [responseCode || "nonsense", status].filter(Boolean).join(" ");
  const reason = `The mail server answered ${command} with ${numbers}`;
  const aboutThisMail = command === "RCPT TO" || command === "DATA";
  if (!aboutThisMail || [CLOSING, SIGN_IN_NEEDED].includes(responseCode))
    return { kind: "unavailable", reason };
  // 5.7.x is policy (RFC 3463), such as "relaying denied", which the host can put right.
  const forGood = command === "RCPT TO" && responseCode >= 500 && !status?.startsWith("5.7.");
  return { kind: forGood ? "refused" : "deferred", reason };
}
