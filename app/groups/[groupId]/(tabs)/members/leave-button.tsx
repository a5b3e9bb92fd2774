import type { ReactNode } from "react";
import { ConfirmButton } from "@/app/_ui/forms/confirm-button";
import { leaveGroupAction } from "./actions";

export function LeaveButton({ groupId }: { groupId: string }): ReactNode {
  return (
    <ConfirmButton
      label="Leave the group"
      className="button button-danger self-start"
      question="Leave the group?"
      confirm="Leave"
      danger
      action={leaveGroupAction.bind(null, groupId)}
    >
      <p>
        You will no longer see it. Your standing ranking, days away, pinned chores and hand-over offers are
        cleared.
      </p>
      <p>
        Past rounds keep your name, and a round that is already open still gives you a share. Hand over any
        chores that you have left first.
      </p>
    </ConfirmButton>
  );
}
