import type { ReactNode } from "react";
import { ConfirmButton } from "@/app/_ui/forms/confirm-button";
import { cancelRoundAction } from "../actions";

export function CancelButton({
  roundId,
  isDraft = false,
}: {
  roundId: string;
  isDraft?: boolean;
}): ReactNode {
  const label = isDraft ? "Discard the draft" : "Cancel the round";
  return (
    <ConfirmButton
      label={label}
      className="button button-quiet text-danger self-start"
      question={`${label}?`}
      confirm={label}
      danger
      action={cancelRoundAction.bind(null, roundId)}
    >
      {isDraft
        ? "Members have not seen it, and it leaves no trace."
        : "There will be no draw. The round stays in the group’s history, marked as cancelled."}
    </ConfirmButton>
  );
}
