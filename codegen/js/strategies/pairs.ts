// A 64-bit lane as two words of an Int32Array. The low words give a carry, and the high words decide overflow
// by the same sign tests as a 32-bit lane: see `overflowBit`.
import { widestLane } from '../../isa/shapes.js';
import { laneByLane } from '../lane-by-lane.js';
import type { Strategy } from '../strategy.js';
import { branchClamps } from './branch.js';
import { maskClamps } from './mask.js';

export const pairs: Strategy = {
  name: 'pairs',
  summary: '64-bit lanes as Int32Array pairs, with a branch',
  covers: (form) => widestLane(form) === 64,
  segment: laneByLane(branchClamps),
};

export const maskedPairs: Strategy = {
  name: 'pairs-mask',
  summary: '64-bit lanes as Int32Array pairs, with a sign mask',
  covers: pairs.covers,
  segment: laneByLane(maskClamps),
};
