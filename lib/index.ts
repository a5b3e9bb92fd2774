// The package's public interface. Whatever is exported here keeps working in every later release.
export { allocate, type Allocation, type Assignment } from "./allocation/allocate.ts";
export type { AllocateInput, Chore, Member, NamedRanking } from "./allocation/allocate-input.ts";
export { type MaximinOptions, type MaximinShare, maximinShare } from "./allocation/maximin/maximin-share.ts";
export { MECHANISM_NAMES, type MechanismName } from "./allocation/mechanisms/list.ts";
export type { QuotaChoice } from "./allocation/mechanisms/mechanism.ts";
export type { Guarantee } from "./allocation/types.ts";
export type { Check, CheckStatus, Verification } from "./audit/verify/verification.ts";
export { verifyArchive, verifyRecord } from "./audit/verify/verify.ts";
export { type ErrorCode, EvenhandError, isEvenhandError } from "./common/error.ts";
