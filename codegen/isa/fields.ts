// The fields of an instruction word, and the sizes of lanes.

/** The size of a lane, in bits. */
export type LaneBits = 8 | 16 | 32 | 64;

/** The destination or transferred register, three sources, and the governing predicate. */
export type RegisterField = 'd' | 'n' | 'm' | 'a' | 'g';

/**
 * Letters of a bit pattern: the registers, a source's (i)ndex, another lane j, constant k, (r)otation, (s)hift,
 * (t)ype or pattern, and (c)ondition.
 */
export type Field = RegisterField | 'i' | 'j' | 'k' | 'r' | 's' | 't' | 'c';

export type Fields = Record<Field, number>;

/** The positions that stand for a 0 and a 1 which a register's number has, and the word leaves out. */
export const CONSTANT_BITS = [32, 33] as const;
