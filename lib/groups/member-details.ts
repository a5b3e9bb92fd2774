import { z } from "zod";
import { invitationEmailSchema, roleSchema, shareSchema } from "./schemas.ts";

/** All of a new member but her name. */
export const memberDetailsSchema = z.object({
  email: invitationEmailSchema.optional(),
  role: roleSchema.optional(),
  share: shareSchema.optional(),
});

export interface MemberInput {
  name: string;
  email?: string | null;
  role?: string;
  /** In percent of a full share. */
  share?: number;
}
