/** Every limit on size, in one place. Input past one of them is refused. */
export const LIMITS = {
  membersPerRound: 1_000,
  choresPerRound: 2_000,
  /** A rota has a period for each member, so this is a year of weeks. */
  membersPerRota: 52,
  daysToDeadline: 366,
  membersPerGroup: 2_000,
  choresPerGroup: 4_000,
  copiesPerChore: 100,
  schedulesPerGroup: 10,
  absencesPerMember: 50,
  daysPerAbsence: 366,
  pendingHandOversPerMember: 50,
  /** In percent of a full share. */
  largestShare: 400,
  apiTokensPerAccount: 20,
  apiPageSize: 500,
  requestBodyBytes: 2 * 1024 * 1024,
  /** A table of chores, members or rankings, also after unpacking. */
  tableBytes: 20 * 1024 * 1024,
  noteLength: 300,
  nameLength: 100,
  loginLength: 254,
  passwordMinLength: 8,
  passwordLength: 200,
  inputFileBytes: 100 * 1024 * 1024,
} as const;
