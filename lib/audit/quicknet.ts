/** drand's quicknet: a public randomness beacon that signs a new round every 3 seconds. */
export const QUICKNET = {
  chain: "52db9ba70e0cc0f6eaf7803dd07447a1f5477735fd3f661792ba94600c84e971",
  publicKey:
    "83cf0f2896adee7eb8b5f01fcad3912212c437e0073e911fb90022d3e760183c8c4b450b6a0a6c3ac6a5776a2d1064510d1fec758c921cc22b0e17e63aaf4bcb5ed66304de9cf809bd274ca73bab4af5a6e9c76a4bc09e76eae8991ef5ece45a",
  genesisMs: 1_692_803_367_000,
  periodMs: 3_000,
} as const;

/** Keeps the beacon unknown until after the deadline, even if the server's clock is somewhat behind. */
const MARGIN_MS = 60_000;

export function beaconRoundFor(deadline: Date): number {
  const sinceGenesis = deadline.getTime() + MARGIN_MS - QUICKNET.genesisMs;
  return Math.max(0, Math.ceil(sinceGenesis / QUICKNET.periodMs)) + 1;
}

export function beaconTime(round: number): Date {
  return new Date(QUICKNET.genesisMs + QUICKNET.periodMs * (round - 1));
}
