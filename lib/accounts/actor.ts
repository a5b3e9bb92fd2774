/** Who is asking. Only code that has checked a credential makes one. */
export interface Actor {
  accountId: string;
  name: string;
  /** After single sign-on: when she last proved to the provider who she is, in milliseconds since 1970. */
  provedAt?: number;
}
