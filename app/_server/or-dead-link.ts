import "server-only";
import { isEvenhandError } from "@/lib/error";

/** For the pages of invitations and join links, which say why a link no longer works. */
export async function orDeadLink<Preview>(preview: Promise<Preview>): Promise<Preview | { dead: string }> {
  try {
    return await preview;
  } catch (error) {
    if (isEvenhandError(error) && error.code === "not-found") return { dead: error.message };
    throw error;
  }
}
