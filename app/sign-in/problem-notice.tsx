import type { ReactNode } from "react";
import type { SearchParams } from "@/app/_server/search-params";
import { Notice } from "@/app/_ui/layout/notice";
import { provider } from "@/lib/accounts/single-sign-on/provider";
import { PROBLEMS } from "./problems";

/** Says why single sign-on sent her back to this page. */
export function ProblemNotice({ query }: { query: SearchParams }): ReactNode {
  const name = provider()?.name;
  const [, describe] = Object.entries(PROBLEMS).find(([problem]) => problem === query.problem) ?? [];
  return name && describe && <Notice tone="error">{describe(name)}</Notice>;
}
