import "server-only";
import { decode, encode } from "next-auth/jwt";
import { cookies } from "next/headers";
import { z } from "zod";
import { instanceSecret } from "@/lib/platform/instance-secret";
import { requestOrigin } from "./origin";

const COOKIE = "evenhand.single-sign-on";
/** As long as next-auth keeps its state and nonce. */
const maxAge = 15 * 60;

const errandSchema = z.union([
  z.object({ purpose: z.literal("sign-in"), next: z.string() }),
  z.object({
    purpose: z.enum(["connect", "confirm"]),
    next: z.string(),
    accountId: z.string(),
    epoch: z.int().optional(),
  }),
]);

/**
 * Why a browser went to the single sign-on provider. It is encrypted, as "connect" stands for a checked password,
 * and it names the epoch, as that password may be changed before the browser is back.
 */
export type Errand = z.output<typeof errandSchema>;

export async function keepErrand(errand: Errand): Promise<void> {
  const value = await encode({ secret: await instanceSecret("auth"), salt: COOKIE, token: errand, maxAge });
  const { protocol } = await requestOrigin();
  (await cookies()).set(COOKIE, value, {
    httpOnly: true,
    sameSite: "lax",
    secure: protocol === "https:",
    maxAge,
  });
}

export async function takeErrand(): Promise<Errand | undefined> {
  const jar = await cookies();
  const token = jar.get(COOKIE)?.value;
  if (!token) return undefined;
  jar.delete(COOKIE);
  const kept = await decode({ secret: await instanceSecret("auth"), salt: COOKIE, token }).catch(() => null);
  return errandSchema.safeParse(kept).data;
}
