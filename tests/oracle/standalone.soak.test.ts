// Modules of the larger libraries, beside QEMU.

import { test } from 'vitest';
import { WORKLOADS } from '../../bench/libraries/workloads.js';
import { scratchFolders } from '../support/processes.js';
import { expectRoundAgrees, SMALL_WORKLOADS } from '../support/rounds.js';

const newFolder = scratchFolders();

test.each(Object.keys(WORKLOADS).filter((name) => !SMALL_WORKLOADS.includes(name)))(
  "a round of %s gives QEMU's bytes",
  (name) => expectRoundAgrees(name, newFolder()),
);
