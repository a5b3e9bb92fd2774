/** Who is asking. Only code that has checked a credential makes one. */
export interface Actor {
  accountId: string;
  name: string;
  /** That of the sign-in which she came by. Whatever adds a way in checks it again under the account's lock. */
  epoch?: number;
  /** After single sign-on: when she last proved to the provider who she is, in milliseconds since 1970. */
  provedAt?: number;
}
