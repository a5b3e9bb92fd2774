/** The code that Node ("ENOENT"), Postgres ("57P03") or Prisma ("P2002") put on an error. */
export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && "code" in error && typeof error.code === "string" ? error.code : undefined;
}

/** An error as one line. A connection refused on several addresses has a code and no message. */
export function errorReason(error: unknown): string {
  const reason = error instanceof Error ? error.message || errorCode(error) || error.name : String(error);
  return reason.replace(/\s+/g, " ").trim();
}
