import type { ReactNode } from "react";
import { AutoRefresh } from "@/app/_ui/auto-refresh";
import { EmptyState } from "@/app/_ui/empty-state";
import { Form } from "@/app/_ui/form";
import { SubmitButton } from "@/app/_ui/submit-button";
import type { RunningRound } from "@/lib/rounds/get-round";
import { closeRoundAction } from "../actions";

export function Drawing({ round }: { round: RunningRound }): ReactNode {
  const retry = (
    <Form action={closeRoundAction.bind(null, round.id)}>
      <SubmitButton className="button">Finish the draw</SubmitButton>
    </Form>
  );
  return (
    <>
      <AutoRefresh seconds={2} />
      <EmptyState title="The draw is under way" action={round.seat.role === "organiser" && retry}>
        Rankings are frozen. The assignments appear here by themselves.
      </EmptyState>
    </>
  );
}
