import { PrismaPg } from "@prisma/adapter-pg";
import pg from "pg";
import { type Prisma, PrismaClient } from "./generated/client.ts";
import { log } from "./log.ts";
import { processWide } from "./process-wide.ts";
import { errorCode, errorReason } from "./system-error.ts";

export type Transaction = Prisma.TransactionClient;

const POOL_SIZE = 10;
/** Requests queue for a connection when a whole organisation ranks at once. */
const CONNECTION_WAIT_MS = 30_000;
/** Room for the largest draw on a busy machine; Prisma's own limit is 5 s. */
const TRANSACTION_LIMIT_MS = 120_000;

interface Slot {
  connected?: { client: PrismaClient; pool: pg.Pool };
}

function slot(): Slot {
  return processWide<Slot>("database", () => ({}));
}

/** Points `database()` at a migrated database, for the whole process. */
export function connectDatabase(url: string): void {
  const pool = new pg.Pool({
    connectionString: url,
    max: POOL_SIZE,
    connectionTimeoutMillis: CONNECTION_WAIT_MS,
    keepAlive: true,
    // Prisma's adapter reads and writes timestamps as if the session were in UTC.
    onConnect: (connection) => connection.query("SET TIME ZONE 'UTC'"),
  });
  // A connection that breaks while lent out reports to its query too; unheard, it would end the process.
  pool.on("connect", (connection) => connection.on("error", () => {}));
  pool.on("error", (error) => {
    // An ended pool does not wait for its connections to close, so a Postgres stopped next may still cut them.
    if (!pool.ending) log.warn({ reason: errorReason(error) }, "Lost a database connection");
  });
  const client = new PrismaClient({
    adapter: new PrismaPg(pool),
    transactionOptions: { maxWait: CONNECTION_WAIT_MS, timeout: TRANSACTION_LIMIT_MS },
  });
  slot().connected = { client, pool };
}

export async function disconnectDatabase(): Promise<void> {
  const { connected } = slot();
  slot().connected = undefined;
  await connected?.client.$disconnect();
  await connected?.pool.end();
}

function requireConnected(): NonNullable<Slot["connected"]> {
  const { connected } = slot();
  if (!connected) throw new Error("No database is connected. Start the app with `evenhand serve`.");
  return connected;
}

export function database(): PrismaClient {
  return requireConnected().client;
}

/** The connections behind `database()`, which the job queue shares. */
export function connectionPool(): pg.Pool {
  return requireConnected().pool;
}

export function isUniqueViolation(error: unknown): boolean {
  return errorCode(error) === "P2002";
}
