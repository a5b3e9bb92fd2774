const HOME = "/";
const SITE = "http://evenhand.invalid";

/** Where to go after signing in. Anything that a browser could read as another site becomes the home page. */
export function returnPath(next: unknown): string {
  if (typeof next !== "string" || !next.startsWith("/") || !URL.canParse(next, SITE)) return HOME;
  const { origin, pathname, search, hash } = new URL(next, SITE);
  // "/.//example.com" is on this site, but tidies to a path that is not.
  return origin === SITE && !pathname.startsWith("//") ? pathname + search + hash : HOME;
}

/** The address of a page that leads on to `next` when it is done. */
export function withNext(page: string, next: unknown): string {
  const path = returnPath(next);
  return path === HOME ? page : `${page}?${new URLSearchParams({ next: path })}`;
}
