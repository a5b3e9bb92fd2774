export interface RoundProps {
  params: Promise<{ roundId: string }>;
}
