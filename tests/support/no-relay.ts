/** Keeps tests from the real drand. `fetch` refuses port 1 outright, so nothing is contacted at all. */
export const NO_RELAY = { EVENHAND_DRAND_RELAYS: "http://127.0.0.1:1" };
