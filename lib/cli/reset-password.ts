import { Command } from "commander";
import { resetPassword } from "../accounts/reset-password.ts";
import { withDatabase } from "../platform/with-database.ts";
import { dataDirOption } from "./options.ts";

export function resetPasswordCommand(): Command {
  return new Command("reset-password")
    .description("void an account's password and print a one-use code for choosing a new one")
    .argument("<login>", "the name or email address that the person signs in with")
    .addOption(dataDirOption())
    .action(async (typedLogin: string, { dataDir }: { dataDir?: string }): Promise<void> => {
      const { login, recoveryCode } = await withDatabase({ dataDir }, () => resetPassword(typedLogin));
      console.log(`“${login}” is signed out everywhere, and the old password no longer works.`);
      console.log(`Recovery code: ${recoveryCode}`);
      console.log(
        "Pass it on in private. It works once, under “Forgotten your password?” on the sign-in page.",
      );
    });
}
