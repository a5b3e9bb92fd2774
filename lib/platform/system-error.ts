/** The code that Node ("ENOENT"), Postgres ("57P03") or Prisma ("P2002") put on an error. */
export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && "code" in error && typeof error.code === "string" ? error.code : undefined;
}

/** Prisma, Postgres (in class 22, bad data) and `JSON.parse` quote what they were given, which may be a secret. */
function messageWithoutValues(error: Error): string {
  const { name, message } = error;
  if (name === "PrismaClientValidationError") return /Invalid `.+?` invocation/.exec(message)?.[0] ?? name;
  const quotes = /^(PrismaClient|DriverAdapter|SyntaxError)/.test(name) || errorCode(error)?.startsWith("22");
  return quotes
    ? message.replace(/"[^]*"/, '"…"').replace(/(Failing row contains|Key) \([^]*/, "$1 …")
    : message;
}

/** An error as one line. A connection refused on several addresses has a code and no message. */
export function errorReason(error: unknown): string {
  const reason =
    error instanceof Error ? messageWithoutValues(error) || errorCode(error) || error.name : String(error);
  return reason.replace(/\s+/g, " ").trim();
}
