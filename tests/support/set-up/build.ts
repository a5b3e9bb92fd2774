export { ensureBuilt as setup } from "../server.ts";
