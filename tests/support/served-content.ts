const REFERENCE = /^\$/;
/** Next's request id, and the nonce of the Content-Security-Policy. */
const NEW_EACH_TIME = /^([\w-]{21}[hmv]?|[\w+/]{22}==)$/;

function isPlainData(value: unknown): boolean {
  if (Array.isArray(value)) return value.every(isPlainData);
  return typeof value === "number" || (typeof value === "string" && !REFERENCE.test(value));
}

/** Lists of plain data stay whole, so that their order counts. */
function leavesOf(value: unknown): string[] {
  if (typeof value === "string") return REFERENCE.test(value) || NEW_EACH_TIME.test(value) ? [] : [value];
  if (value === null || typeof value !== "object" || isPlainData(value)) return [JSON.stringify(value)];
  return Object.values(value).flatMap(leavesOf);
}

function payloadIn(html: string) {
  const pushes = html.matchAll(/__next_f\.push\((\[1,".*?"\])\)<\/script>/gs);
  return [...pushes].map(([, push]) => JSON.parse(push)[1]).join("");
}

/**
 * All that a page or an RSC payload says, without what differs between two renderings of the same thing:
 * how React cut it into rows, and their numbers and order.
 */
export function contentOf(body: string) {
  const isHtml = body.startsWith("<!DOCTYPE");
  const rows = (isHtml ? payloadIn(body) : body).split("\n").map((row) => row.replace(/^[0-9a-f]*:/, ""));
  const leaves = rows.flatMap((row) => (/^[[{"]/.test(row) ? leavesOf(JSON.parse(row)) : []));
  return { markup: isHtml ? /<main.*<\/main>/s.exec(body)?.[0] : null, leaves: [...new Set(leaves)].sort() };
}
