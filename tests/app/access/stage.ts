import { freePort } from "../../../lib/platform/postgres/embedded.ts";
import { startProvider } from "../../support/oidc.ts";
import { PASSWORD } from "../../support/people.ts";
import { startServer } from "../../support/server.ts";
import { startSmtp } from "../../support/smtp.ts";
import { makeGroup, makePerson } from "./fixture.ts";
import { callAction, type Caller } from "./requests.ts";
import type { Role } from "./roles.ts";
import { form } from "./row.ts";
import { takeSnapshot } from "./snapshot.ts";

async function signIn(origin: string, login: string) {
  const args = ["/", form({ login, password: PASSWORD })];
  const { verdict, headers } = await callAction(
    { origin },
    "action app/sign-in/actions.ts signInAction",
    args,
  );
  if (verdict !== "ok") throw new Error(`Could not sign in: ${verdict}.`);
  const cookies = headers.getSetCookie().map((cookie) => cookie.split(";")[0]);
  return cookies.join("; ");
}

/** The built server with mail and single sign-on turned on, two groups, and a caller in every role. */
export async function setStage(databaseUrl: string) {
  const [ours, theirs] = [await makeGroup("Quince"), await makeGroup("Medlar")];
  const people = { ...ours.people, outsider: await makePerson("olive"), neighbour: theirs.people.organiser };

  const [smtp, provider, port] = await Promise.all([startSmtp(), startProvider({}), freePort()]);
  const origin = `http://127.0.0.1:${port}`;
  provider.open([origin]);
  const server = await startServer(["--port", String(port)], {
    env: {
      ...provider.settings,
      DATABASE_URL: databaseUrl,
      EVENHAND_URL: origin,
      EVENHAND_SMTP_URL: smtp.url,
      EVENHAND_MAIL_FROM: "chores@example.org",
    },
  });

  const callers = { "signed out": { origin } } as Record<Role, Caller>;
  for (const [role, { login, apiToken }] of Object.entries(people))
    callers[role as Role] = { origin, cookie: await signIn(origin, login), token: apiToken.token };
  const snapshot = await takeSnapshot(databaseUrl);

  async function stop() {
    await server.stop();
    await Promise.all([snapshot.close(), smtp.stop(), provider.stop()]);
  }
  return { ours, theirs, callers, restore: snapshot.restore, stop };
}
