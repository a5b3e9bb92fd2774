import "server-only";
import { notFound } from "next/navigation";
import { isEvenhandError } from "@/lib/common/error";

/** For pages: whatever the caller may not see does not exist. */
export async function orNotFound<Result>(read: Promise<Result>): Promise<Result> {
  try {
    return await read;
  } catch (error) {
    if (isEvenhandError(error) && (error.code === "not-found" || error.code === "forbidden")) notFound();
    throw error;
  }
}

/** For the pages of invitations and join links, which say why a link no longer works. */
export async function orDeadLink<Preview>(preview: Promise<Preview>): Promise<Preview | { dead: string }> {
  try {
    return await preview;
  } catch (error) {
    if (isEvenhandError(error) && error.code === "not-found") return { dead: error.message };
    throw error;
  }
}
