import type { z } from "zod";

// Storage can be full or switched off. What is kept here is then lost with the page, and nothing else fails.

export function recall<Value>(key: string, schema: z.ZodType<Value>): Value | null {
  try {
    return schema.parse(JSON.parse(localStorage.getItem(`evenhand/${key}`) ?? ""));
  } catch {
    return null;
  }
}

/** Null forgets. Answers whether the browser kept it. */
export function remember(key: string, value: object | null): boolean {
  try {
    if (value === null) localStorage.removeItem(`evenhand/${key}`);
    else localStorage.setItem(`evenhand/${key}`, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}
