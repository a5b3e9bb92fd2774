"use client";

import { useRouter } from "next/navigation";
import { type ReactNode, useState } from "react";
import { Form } from "@/app/_ui/form";
import { SubmitButton } from "@/app/_ui/submit-button";
import { useHydrated } from "@/app/_ui/use-hydrated";
import type { Terms } from "@/lib/audit/terms";
import { castBallot } from "./cast-ballot";
import { FineOrder } from "./fine-order";
import { PileSorter } from "./pile-sorter";
import type { Sorting } from "./sorting";

interface RankingFormProps {
  terms: Terms;
  memberId: string;
  initial: Sorting;
}

export function RankingForm({ terms, memberId, initial }: RankingFormProps): ReactNode {
  const router = useRouter();
  const hydrated = useHydrated();
  const [sorting, setSorting] = useState(initial);
  const [fine, setFine] = useState(false);
  const View = fine ? FineOrder : PileSorter;

  return (
    <fieldset disabled={!hydrated} className="stack min-w-0">
      <legend className="sr-only">Your ranking</legend>
      <View chores={terms.chores} sorting={sorting} onChange={setSorting} />
      <Form
        action={() => castBallot(terms, memberId, sorting)}
        onSuccess={() => router.push(`/rounds/${terms.round.id}`)}
        className="border-line bg-page sticky bottom-0 -mx-4 flex flex-wrap gap-3 border-t px-4 py-3 sm:mx-0 sm:px-0"
      >
        <button type="button" className="button" onClick={() => setFine(!fine)}>
          {fine ? "Back to piles" : "Order more finely"}
        </button>
        <SubmitButton className="button button-primary grow">Submit ranking</SubmitButton>
      </Form>
    </fieldset>
  );
}
