import { test } from 'vitest';
import { expectOthersRecorded } from '../../support/every-form.js';

test('every other form of SVE leaves the states that QEMU left, on every tier', () =>
  expectOthersRecorded(({ isa }) => isa === 'sve'));
