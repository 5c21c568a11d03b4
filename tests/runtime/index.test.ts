import { expect, test } from 'vitest';
import * as library from '../../runtime/index.js';

test('the entry exports little', () => {
  expect(Object.keys(library).sort()).toEqual([
    'Machine',
    'SatlaneError',
    'assemble',
    'check',
    'decode',
    'disassemble',
    'load',
  ]);
});
