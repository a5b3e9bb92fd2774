import pg from "pg";
import { EvenhandError } from "../../common/error.ts";
import { errorCode, errorReason } from "../system-error.ts";

const CONNECT_TIMEOUT_MS = 10_000;
const CANNOT_CONNECT_NOW = "57P03";

function createClient(url: string): pg.Client {
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: CONNECT_TIMEOUT_MS });
  // The query under way fails with the same error.
  return client.on("error", () => {});
}

/** A connection of its own, outside the pool. */
export async function withConnection<Result>(
  url: string,
  work: (client: pg.Client) => Promise<Result>,
): Promise<Result> {
  const client = createClient(url);
  try {
    await client.connect().catch((error: unknown) => {
      const place = `"${client.database}" at ${client.host}:${client.port}`;
      throw new EvenhandError(
        "unavailable",
        `Cannot reach the database ${place} (${errorReason(error)}). Check DATABASE_URL and that Postgres is running.`,
      );
    });
    return await work(client);
  } finally {
    await client.end();
  }
}

/** "busy" is a Postgres that is starting up or shutting down. */
export async function probe(url: string): Promise<"ready" | "busy" | "absent"> {
  const client = createClient(url);
  try {
    await client.connect();
    return "ready";
  } catch (error) {
    return errorCode(error) === CANNOT_CONNECT_NOW ? "busy" : "absent";
  } finally {
    await client.end();
  }
}
