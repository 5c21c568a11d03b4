import { test } from 'vitest';
import { expectVectorRoutineAgrees, ROUTINE_JOBS } from '../../../support/vector-routines.js';

test.each(ROUTINE_JOBS)('%s agrees with the reference in every mode', (...texts) =>
  expectVectorRoutineAgrees(texts, 8000),
);
