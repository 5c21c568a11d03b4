// Apart from the strategies themselves, so that checking an option loads no code generator.

export const STRATEGY_NAMES = ['branch', 'minmax', 'mask', 'range', 'packed', 'pairs', 'pairs-mask', 'bigint'] as const;

export type StrategyName = (typeof STRATEGY_NAMES)[number];
