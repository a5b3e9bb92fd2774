import "server-only";
import { notFound } from "next/navigation";
import { isEvenhandError } from "@/lib/error";

/** For pages: whatever the caller may not see does not exist. */
export async function orNotFound<Result>(read: Promise<Result>): Promise<Result> {
  try {
    return await read;
  } catch (error) {
    if (isEvenhandError(error) && (error.code === "not-found" || error.code === "forbidden")) notFound();
    throw error;
  }
}
