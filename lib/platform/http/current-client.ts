import { AsyncLocalStorage } from "node:async_hooks";
import { processWide } from "../process-wide.ts";

function storage(): AsyncLocalStorage<string> {
  return processWide("client", () => new AsyncLocalStorage<string>());
}

export function asClient<Result>(address: string, work: () => Result): Result {
  return storage().run(address, work);
}

/** The address that the request under way came from. Commands and jobs have none. */
export function clientAddress(): string | undefined {
  return storage().getStore();
}
