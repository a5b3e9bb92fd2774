export function periodQuery(period: number): string {
  return `?period=${period + 1}`;
}

export function periodPath(roundId: string, period: number): string {
  return `/rounds/${roundId}${periodQuery(period)}`;
}
