/** Who is asking. Only code that has checked a credential makes one. */
export interface Actor {
  accountId: string;
  name: string;
}
