import { z } from "zod";
import { OPERATIONS, SHARED_SCHEMAS } from "../_operations/registry";
import { KEY_HEADER, keySchema } from "./idempotency";
import { BASE_PATH, type Operation } from "./operation";
import { PROBLEM_TYPE, problemSchema } from "./problem";

type Names = z.core.$ZodRegistry<{ id: string }>;

/** Read as input, an answer's objects allow further fields, which a later release may add. */
const AS_INPUT = { io: "input" } as const;

function uriOf(id: string): string {
  return `#/components/schemas/${id}`;
}

function contentOf(names: Names, schema: z.ZodType, id: string, type: string = "application/json"): object {
  if (!names.has(schema)) names.add(schema, { id });
  return { [type]: { schema: { $ref: uriOf(names.get(schema)!.id) } } };
}

function parametersOf({ method, path, query = z.object({}) }: Operation): object[] {
  const { properties = {}, required = [] } = z.toJSONSchema(query, AS_INPUT);
  const id = { in: "path", required: true, schema: { type: "string", format: "uuid" } };
  return [
    ...Array.from(path.matchAll(/\{(\w+)\}/g), ([, name]) => ({ name, ...id })),
    ...Object.entries(properties).map(([name, schema]) => ({
      name,
      in: "query",
      required: required.includes(name),
      schema,
    })),
    ...(method === "POST" ? [{ name: KEY_HEADER, in: "header", schema: z.toJSONSchema(keySchema) }] : []),
  ];
}

function describeOperation(names: Names, operation: Operation): object {
  const { id, summary, body, answer, status = 200, mayDefer } = operation;
  const title = id[0]!.toUpperCase() + id.slice(1);
  const content = answer && contentOf(names, answer, `${title}Answer`);
  return {
    operationId: id,
    summary,
    parameters: parametersOf(operation),
    requestBody: body && {
      required: !body.safeParse({}).success,
      content: contentOf(names, body, `${title}Body`),
    },
    responses: {
      [answer ? status : 204]: { description: "Done.", content },
      ...(mayDefer && { 202: { description: "Begun, and not yet finished.", content } }),
      default: {
        description: "Refused or failed.",
        content: contentOf(names, problemSchema, "Problem", PROBLEM_TYPE),
      },
    },
  };
}

function writeDocument(): object {
  const names: Names = z.registry();
  for (const [id, schema] of Object.entries(SHARED_SCHEMAS)) names.add(schema, { id });
  const paths: Record<string, Record<string, object>> = {};
  for (const operation of OPERATIONS)
    (paths[operation.path] ??= {})[operation.method.toLowerCase()] = describeOperation(names, operation);
  const { schemas } = z.toJSONSchema(names, { ...AS_INPUT, uri: uriOf });
  // Zod makes each one's address its `$id`, but an `$id` may not hold a fragment.
  for (const schema of Object.values(schemas)) delete schema.$id;
  return {
    openapi: "3.1.0",
    info: { title: "Evenhand", version: "1" },
    servers: [{ url: BASE_PATH }],
    security: [{ token: [] }],
    paths,
    components: { schemas, securitySchemes: { token: { type: "http", scheme: "bearer" } } },
  };
}

let document: string | undefined;

export function openApiDocument(): string {
  return (document ??= JSON.stringify(writeDocument()));
}
