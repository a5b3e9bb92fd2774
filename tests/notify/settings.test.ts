import { hostname } from "node:os";
import { expect, test } from "vitest";
import { senderAddress } from "../../lib/platform/mail/addresses.ts";
import { smtpOptions } from "../../lib/platform/mail/smtp-client.ts";
import { parseSettings } from "../../lib/platform/settings.ts";

test.each([
  [
    { EVENHAND_MAIL_FROM: "rota@a.example", EVENHAND_SMTP_URL: "smtp://me%40b.example:x@localhost" },
    "rota@a.example",
  ],
  [
    { EVENHAND_SMTP_URL: "smtp://me%40b.example:x@localhost", EVENHAND_URL: "https://c.example" },
    "me@b.example",
  ],
  [
    { EVENHAND_SMTP_URL: "smtp://apikey:x@localhost", EVENHAND_URL: "https://c.example" },
    "evenhand@c.example",
  ],
  [{ EVENHAND_SMTP_URL: "smtp://localhost" }, `evenhand@${hostname()}`],
])("with %j the sender is %s", (environment, sender) => {
  expect(senderAddress(parseSettings(environment))).toBe(sender);
});

test.each([
  "localhost",
  "http://me:secret@localhost",
  "smtp://me:secret%@localhost",
  "smtp://me:1/secret@localhost",
])("%s is refused without being repeated", (url) => {
  expect(() => parseSettings({ EVENHAND_SMTP_URL: url })).toThrow(/^EVENHAND_SMTP_URL must(?!.*secret)/);
});

test("a password leaves this machine only over TLS with a good certificate", () => {
  const strict = { requireTLS: true, tls: { rejectUnauthorized: true } };
  expect(smtpOptions("smtp://me:x@mail.example")).toMatchObject({ ...strict, port: 587, secure: false });
  expect(smtpOptions("smtps://me:x@127.0.0.1.example")).toMatchObject({ ...strict, port: 465, secure: true });
  expect(smtpOptions("smtp://me:x@127.0.0.1:25")).toMatchObject({ requireTLS: false, port: 25 });
});
