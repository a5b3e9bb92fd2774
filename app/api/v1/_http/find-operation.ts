import { EvenhandError } from "@/lib/common/error";
import { OPERATIONS } from "../_operations/registry";
import { BASE_PATH, type Operation } from "./operation";
import { HttpRefusal } from "./problem";

export const OPENAPI_PATH = `${BASE_PATH}/openapi.json`;

const ROUTES = OPERATIONS.map((operation) => ({
  operation,
  pattern: new RegExp(`^${BASE_PATH}${operation.path.replace(/\{(\w+)\}/g, "(?<$1>[^/]+)")}$`),
}));

export function wrongMethod(allowed: string[]): HttpRefusal {
  const Allow = (allowed.includes("GET") ? [...allowed, "HEAD"] : allowed).join(", ");
  return new HttpRefusal("method-not-allowed", `This path takes ${Allow}.`, { Allow });
}

export function findOperation(
  method: string,
  path: string,
): { operation: Operation; params: Record<string, string> } {
  const routes = ROUTES.filter(({ pattern }) => pattern.test(path));
  if (routes.length === 0)
    throw new EvenhandError("not-found", `There is no such path. ${OPENAPI_PATH} lists them.`);
  const route = routes.find(({ operation }) => operation.method === method);
  if (!route) throw wrongMethod(routes.map(({ operation }) => operation.method));
  return { operation: route.operation, params: { ...route.pattern.exec(path)?.groups } };
}
