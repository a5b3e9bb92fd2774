import type { ErrorCode } from "@/lib/common/error";

export const HTTP_STATUS: Record<ErrorCode, number> = {
  "invalid-input": 400,
  "duplicate-name": 400,
  "unknown-chore": 400,
  "repeated-chore": 400,
  "unknown-mechanism": 400,
  "invalid-quotas": 400,
  "invalid-decline": 400,
  "invalid-rota": 400,
  "invalid-shares": 400,
  "invalid-seed": 400,
  "signed-out": 401,
  forbidden: 403,
  "not-found": 404,
  conflict: 409,
  "too-large": 413,
  "rate-limited": 429,
  unavailable: 503,
};
