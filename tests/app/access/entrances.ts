import { readFileSync } from "node:fs";
import path from "node:path";
import { OPERATIONS } from "../../../app/api/v1/_operations/registry.ts";
import { INSTALL_FOLDER } from "../../../lib/platform/install-folder.ts";
import { APP_FOLDER, appFiles, routesOf } from "../../support/app-routes.ts";

const EXPORTED_METHOD =
  /(?:^export (?:async function|function|const)|\bas) (GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS)\b/gm;

/** Drops the query and the names of an address's variable parts, so that the table can use its own. */
export function shapeOf(address: string) {
  return address.replace(/\?.*/, "").replace(/\[+[^\]]+\]+|\{\w+\}/g, "[]");
}

function withoutRouteGroups(folder: string) {
  return folder.replace(/\/\([^)]+\)/g, "") || "/";
}

interface ManifestEntry {
  filename: string;
  exportedName: string;
  workers: Record<string, unknown>;
}

/** Every server action in the build, with the address of a page that offers it. */
export function builtActions() {
  const file = path.join(INSTALL_FOLDER, ".next", "server", "server-reference-manifest.json");
  const { node, edge } = JSON.parse(readFileSync(file, "utf8"));
  return Object.entries<ManifestEntry>({ ...node, ...edge }).map(
    ([id, { filename, exportedName, workers }]) => ({
      id,
      entrance: `action ${filename} ${exportedName}`,
      page: withoutRouteGroups(Object.keys(workers)[0].replace(/^app|\/page$/g, "")),
    }),
  );
}

function routeHandlers() {
  return appFiles()
    .filter((file) => path.posix.basename(file) === "route.ts")
    .flatMap((file) => {
      const address = shapeOf(withoutRouteGroups(`/${path.posix.dirname(file)}`));
      const methods = [...readFileSync(path.join(APP_FOLDER, file), "utf8").matchAll(EXPORTED_METHOD)];
      if (methods.length === 0) throw new Error(`Cannot tell which methods app/${file} answers.`);
      return methods.map(([, method]) => `route ${method} ${address}`);
    });
}

/** Every way into the app, named as the table's rows name them. */
export function allEntrances() {
  return [
    ...routesOf("page.tsx").map((address) => `page ${shapeOf(address)}`),
    ...routeHandlers(),
    ...builtActions().map(({ entrance }) => entrance),
    ...OPERATIONS.map(({ method, path }) => `api ${method} ${shapeOf(path)}`),
  ];
}
