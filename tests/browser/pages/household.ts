import type { Browser } from "@playwright/test";
import { makeHousehold } from "../../support/people.ts";
import { CHORES } from "../../support/rounds.ts";
import { newPerson, PHONE, signInAs } from "./people.ts";

/** Ann organises, Ben is on a phone, and each is signed in, in a browser of their own. */
export async function joinHousehold(browser: Browser) {
  const { groupId, people } = await makeHousehold({ chores: CHORES });
  const [ann, ben, cy] = await Promise.all(
    people.map(async ({ name, actor }) =>
      signInAs(await newPerson(browser, name === "Ben" ? PHONE : {}), actor),
    ),
  );
  return { ann, ben, cy, groupId };
}

export type Household = Awaited<ReturnType<typeof joinHousehold>>;

export async function leave({ ann, ben, cy }: Household) {
  await Promise.all([ann, ben, cy].map((page) => page.context().close()));
}
