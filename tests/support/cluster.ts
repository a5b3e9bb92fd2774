import { randomBytes } from "node:crypto";
import { withConnection } from "../../lib/platform/postgres/connection.ts";

export const MIGRATED = "migrated";

function clusterUrl() {
  const url = process.env.EVENHAND_TEST_CLUSTER;
  if (!url) throw new Error("No Postgres is running. Name the file NAME.db.test.ts or NAME.built.test.ts.");
  return url;
}

/** Runs a statement in the shared cluster, from outside any test's database. */
export function inCluster(sql: string) {
  return withConnection(clusterUrl(), (client) => client.query(sql));
}

/** `options` are those of CREATE DATABASE. Answers the new database's address. */
export async function createDatabase(options = "", name = `test_${randomBytes(6).toString("hex")}`) {
  await inCluster(`CREATE DATABASE ${name} ${options}`);
  return Object.assign(new URL(clusterUrl()), { pathname: `/${name}` }).href;
}

export function createMigratedDatabase() {
  return createDatabase(`TEMPLATE ${MIGRATED}`);
}

/** An empty database, as a host would provide one: its owner is no superuser. */
export async function createOwnedDatabase() {
  const name = `owner_${randomBytes(4).toString("hex")}`;
  await inCluster(`CREATE USER ${name} PASSWORD '${name}'`);
  const { host } = new URL(await createDatabase(`OWNER ${name}`, name));
  return `postgresql://${name}:${name}@${host}/${name}`;
}
