import { isEvenhandError } from "../../lib/common/error.ts";

/** The EvenhandError that the action throws. Any other outcome fails the test. */
export function refusalOf(action) {
  try {
    action();
  } catch (error) {
    if (isEvenhandError(error)) return error;
    throw error;
  }
  throw new Error("Expected a refusal, but the input was accepted.");
}
