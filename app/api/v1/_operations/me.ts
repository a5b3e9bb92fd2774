import { z } from "zod";
import { getAccount } from "@/lib/accounts/get-account";
import { operation } from "../_http/operation";

export const ME_OPERATIONS = [
  operation({
    id: "getMe",
    summary: "The account that the token belongs to",
    method: "GET",
    path: "/me",
    answer: z.object({ id: z.uuid(), name: z.string(), login: z.string() }),
    handle: async ({ actor }) => ({ ...(await getAccount(actor)), id: actor.accountId }),
  }),
];
