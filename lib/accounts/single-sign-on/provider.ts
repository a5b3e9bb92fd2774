import { settings } from "../../platform/settings.ts";

export interface Provider {
  issuer: string;
  clientId: string;
  clientSecret: string | undefined;
  /** Completes "Continue with …". */
  name: string;
}

/** Null when the host has not set up single sign-on. */
export function provider(): Provider | null {
  const { EVENHAND_OIDC_ISSUER: issuer, EVENHAND_OIDC_CLIENT_ID: clientId, ...rest } = settings();
  if (!issuer || !clientId) return null;
  return {
    issuer: new URL(issuer).href,
    clientId,
    clientSecret: rest.EVENHAND_OIDC_CLIENT_SECRET,
    name: rest.EVENHAND_OIDC_NAME,
  };
}
