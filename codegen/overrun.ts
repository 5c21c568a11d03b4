// An access that leaves the array that its pointer came from.

export interface Overrun {
  /** The number of the argument whose array it is. */
  readonly argument: number;
  readonly side: 'before' | 'after';
  /** In bytes, from that end of the array. */
  readonly distance: number;
}

/** Compiled code keeps the worst overrun of an instruction with one `max`, so it holds each as its rank. */
export const OVERRUN_RANK = { perByte: 512, after: 256 } as const;

/** Farther is worse. The side and the argument only break ties. */
export const rankOf = ({ distance, side, argument }: Overrun): number =>
  distance * OVERRUN_RANK.perByte + (side === 'after' ? OVERRUN_RANK.after : 0) + argument;

export const overrunOfRank = (rank: number): Overrun => ({
  argument: rank % OVERRUN_RANK.after,
  side: rank % OVERRUN_RANK.perByte >= OVERRUN_RANK.after ? 'after' : 'before',
  distance: Math.floor(rank / OVERRUN_RANK.perByte),
});
