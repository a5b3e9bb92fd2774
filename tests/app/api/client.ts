import { expect } from "vitest";
import * as route from "../../../app/api/v1/[[...path]]/route.ts";
import type { Actor } from "../../../lib/accounts/actor.ts";
import { createApiToken } from "../../../lib/accounts/api-tokens.ts";
import { makeHousehold } from "../../support/people.ts";

type Method = Exclude<keyof typeof route, "dynamic">;

/** Calls the route's functions as Next would. A body that is text, bytes or a stream goes as it is. */
export function clientWith(token?: string) {
  return async (method: Method, path: string, body?: unknown, headers: Record<string, string> = {}) => {
    const isRaw = typeof body === "string" || body instanceof Uint8Array || body instanceof ReadableStream;
    const request = new Request(`http://localhost/api/v1${path}`, {
      method,
      body: isRaw ? body : JSON.stringify(body),
      headers: {
        "Content-Type": "application/json",
        ...(token && { Authorization: `Bearer ${token}` }),
        ...headers,
      },
      duplex: "half",
    } as RequestInit);
    const response = await route[method](request);
    expect(response.headers.get("Cache-Control")).toBe("no-store");
    const text = await response.text();
    const type = response.ok ? "application/json" : "application/problem+json";
    expect(response.headers.get("Content-Type")).toBe(response.status === 204 ? null : type);
    return { status: response.status, headers: response.headers, body: text && JSON.parse(text) };
  };
}

export type Client = ReturnType<typeof clientWith>;

export async function clientOf(actor: Actor) {
  return clientWith((await createApiToken(actor, { name: "Tests" })).token);
}

/** Ann organises, and Ben is a member. */
export async function apiHousehold(chores = ["Bins", "Cooking", "Dishes", "Laundry"]) {
  const { groupId, people } = await makeHousehold({ members: ["Ann", "Ben"], chores });
  const [ann, ben] = [await clientOf(people[0]!.actor), await clientOf(people[1]!.actor)];
  return { group: `/groups/${groupId}`, people, ann, ben };
}

export function problem(status: number, code: string, field?: string) {
  return { status, body: { type: "about:blank", status, code, ...(field && { field }) } };
}

export async function walk(client: Client, path: string, limit: number, between = async () => {}) {
  const items = [];
  for (let cursor = ""; ; await between()) {
    const { body } = await client("GET", `${path}?limit=${limit}${cursor}`);
    expect(body.items.length).toBeLessThanOrEqual(limit);
    items.push(...body.items);
    if (body.nextCursor === null) return items;
    cursor = `&cursor=${body.nextCursor}`;
  }
}
