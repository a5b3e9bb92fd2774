import { PASSWORD as password } from "../../../support/people.ts";
import { ANYONE, MEMBER, NOBODY, UNSEATED } from "../roles.ts";
import { actionsIn, form, page, route } from "../row.ts";

const invite = actionsIn("invite/[token]/actions.ts");
const join = actionsIn("join/[token]/actions.ts");
const mail = actionsIn("mail/actions.ts");

const newcomer = () => form({ name: "Gus", login: "gus", password });
const FORGED = { note: "forged", refusedAs: "not-found" };
const DEAD = { refusalText: "This link no longer works", refusedAs: "not-found" };

/** Here the token in the link is the right, so each is also tried with one that was never issued. */
export const LINK_ROWS = [
  page("/invite/[inviteToken]", ANYONE, { ...DEAD, shows: ["names"] }),
  page("/invite/[forgedToken]", NOBODY, DEAD),
  invite("acceptAction", UNSEATED, (g) => [g.inviteToken], { refusedAs: "conflict", shows: ["names"] }),
  invite("acceptAction", NOBODY, (g) => [g.forgedToken], FORGED),
  invite("acceptAsNewcomerAction", ANYONE, (g) => [g.inviteToken, newcomer()], {
    hashes: true,
    shows: ["names"],
  }),
  invite("acceptAsNewcomerAction", NOBODY, (g) => [g.forgedToken, newcomer()], FORGED),

  page("/join/[joinToken]", ANYONE, { ...DEAD, shows: ["names"] }),
  page("/join/[forgedToken]", NOBODY, DEAD),
  join("joinAction", UNSEATED, (g) => [g.joinToken, newcomer()], { refusedAs: "conflict", shows: ["names"] }),
  join("joinAction", NOBODY, (g) => [g.forgedToken, newcomer()], FORGED),
  join("joinAsNewcomerAction", ANYONE, (g) => [g.joinToken, newcomer()], { hashes: true, shows: ["names"] }),
  join("joinAsNewcomerAction", NOBODY, (g) => [g.forgedToken, newcomer()], FORGED),

  page("/shared/[shareToken]", ANYONE, { shows: ["names"] }),
  page("/shared/[forgedToken]", NOBODY, FORGED),
  route("GET /shared/[shareToken]/record.json", ANYONE, { shows: ["names"] }),
  route("GET /shared/[forgedToken]/record.json", NOBODY, FORGED),
  route("GET /calendar/[calendarToken]/chores.ics", ANYONE, { shows: ["names"] }),
  route("GET /calendar/[forgedToken]/chores.ics", NOBODY, FORGED),

  page("/mail/confirm?token=[confirmToken]", MEMBER, { refusalText: "This link is for another account" }),
  mail("confirmAddressAction", MEMBER, (g) => [g.confirmToken], { refusedAs: "forbidden" }),
  mail("confirmAddressAction", NOBODY, (g) => [g.forgedToken], FORGED),
  mail("requestResetAction", ANYONE, (g) => [form({ email: g.deputyEmail })]),
  page("/mail/reset?token=[resetToken]", ANYONE, DEAD),
  page("/mail/reset?token=[forgedToken]", NOBODY, DEAD),
  mail("resetAction", ANYONE, (g) => [g.resetToken, form({ password })], { hashes: true, shows: ["names"] }),
  mail("resetAction", NOBODY, (g) => [g.forgedToken, form({ password })], FORGED),
  page("/mail/unsubscribe?token=[unsubscribeToken]", ANYONE, DEAD),
  page("/mail/unsubscribe?token=[forgedToken]", NOBODY, DEAD),
  mail("unsubscribeAction", ANYONE, (g) => [g.unsubscribeToken]),
  mail("unsubscribeAction", NOBODY, (g) => [g.forgedToken], FORGED),
  route("GET /mail/one-click?token=[unsubscribeToken]", ANYONE, { admittedAs: "to /mail/unsubscribe" }),
  route("POST /mail/one-click?token=[unsubscribeToken]", ANYONE),
  route("POST /mail/one-click?token=[forgedToken]", NOBODY, FORGED),
];
