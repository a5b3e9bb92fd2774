/** A rota has a period for each member, so this is a year of weeks. */
export const MEMBERS_PER_ROTA = 52;
