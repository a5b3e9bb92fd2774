import { createContext } from "react";
import type { ActionFailure } from "./action-result";

export interface FormStatus {
  pending: boolean;
  failure: ActionFailure | null;
}

export const FormContext = createContext<FormStatus>({ pending: false, failure: null });
