function fromSetUp(name: string) {
  const value = process.env[name];
  if (!value) throw new Error(`${name} is not set. It comes from tests/support/set-up/browser.ts.`);
  return value;
}

/** The server that the browser tests run against. */
export const served = {
  /** As the browser sees it. Only the browser can resolve this host name. */
  get baseUrl() {
    return fromSetUp("EVENHAND_TEST_BASE_URL");
  },
  /** For `fetch` and Playwright's `request`, which run in Node. */
  get loopbackUrl() {
    return fromSetUp("EVENHAND_TEST_URL");
  },
  get databaseUrl() {
    return fromSetUp("EVENHAND_TEST_DATABASE_URL");
  },
};
