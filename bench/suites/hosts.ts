// What a load costs through a host's own memory, beyond the host's callback.

import { assemble, Machine, type HostMemory } from '../../runtime/index.js';
import { checkResult, compare } from '../measure.js';
import { printTable, saveJson, targetRow } from '../report.js';
import type { Suite } from '../suite.js';

const BASE = 0xffff_8000_0000_0000n;
const CALLS = 1000;
const LOADS = ['ldr q0, [x0], 0', 'ld1 {v0.16b}, [x0]', 'ld1h z0.h, p0/z, [x0, x1, lsl 1]', 'ld1b z0.b, p0/z, [x0]'];

export const hosts: Suite = async ({ out, vl = [128, 512] }) => {
  const rows: string[][] = [];
  for (const length of vl) {
    for (const text of LOADS) {
      const memory: HostMemory = {
        read: (address, into) => void (into[0] = address === BASE ? 7 : 0),
        write: () => undefined,
      };
      const cpu = new Machine({ vl: length, scope: 'all', memory });
      const [word] = assemble(text);
      const into = new Uint8Array(length / 8);
      cpu.x[0] = BASE;
      cpu.p[0].setLanes(8, true);
      const repeated = (action: () => void) => () => {
        for (let count = 0; count < CALLS; count++) action();
      };
      const works = [repeated(() => cpu.exec(word)), repeated(() => memory.read(BASE, into))];
      const [whole, callback] = await compare(
        works.map((work) => ({ work, units: CALLS, warmup: 200 })),
        { rounds: 4, time: 50 },
      );
      checkResult(cpu.z[0].u8[0] === 7 && cpu.x[0] === BASE, text);
      rows.push(targetRow(`${text} at VL ${length}`, whole.nanoseconds - callback.nanoseconds, ' ns', ['<=', 150]));
    }
  }
  printTable("A load through the option memory, beyond the host's callback", rows);
  saveJson(out, 'hosts', rows);
};
