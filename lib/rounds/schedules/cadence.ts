export const CADENCES = ["week", "fortnight", "month"] as const;
export type Cadence = (typeof CADENCES)[number];

/** A day less than the shortest cycle, so that ranking closes before the next round opens. */
export const MOST_DAYS_TO_RANK: Record<Cadence, number> = { week: 6, fortnight: 13, month: 27 };
