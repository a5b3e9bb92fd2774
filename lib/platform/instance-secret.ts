import { randomBytes } from "node:crypto";
import { database } from "./database.ts";

const secretsByDatabase = new WeakMap<object, Map<string, string>>();

/** 32 random bytes in hex, made at first use and then the same for every server on this database. */
export async function instanceSecret(name: string): Promise<string> {
  const client = database();
  const secrets = secretsByDatabase.get(client) ?? new Map<string, string>();
  secretsByDatabase.set(client, secrets);
  const known = secrets.get(name);
  if (known) return known;

  // Whoever inserts first wins, and everybody reads the winner back.
  const candidate = { name, value: randomBytes(32).toString("hex") };
  await client.instanceSecret.createMany({ data: [candidate], skipDuplicates: true });
  const { value } = await client.instanceSecret.findUniqueOrThrow({ where: { name } });
  secrets.set(name, value);
  return value;
}
