// A small emulator around satlane. It owns the program counter, the general registers and a paged memory, and runs
// branches and `svc` itself. Everything else goes to `cpu.exec`.
import { assemble, decode, Machine } from 'satlane';

const PAGE_BYTES = 4096n;

/** Pages appear only where `map` puts them. */
class PagedMemory {
  pages = new Map();

  map(address) {
    this.pages.set(address / PAGE_BYTES, new Uint8Array(Number(PAGE_BYTES)));
  }

  /** The parts of an access, which may cross pages. All are found first, so that a fault changes nothing. */
  pieces(address, length) {
    const found = [];
    for (let done = 0; done < length;) {
      const at = address + BigInt(done);
      const page = this.pages.get(at / PAGE_BYTES);
      if (!page) throw Object.assign(new Error('no page there'), { missing: at });
      const start = Number(at % PAGE_BYTES);
      found.push([done, page.subarray(start, start + length - done)]);
      done += found.at(-1)[1].length;
    }
    return found;
  }

  read(address, into) {
    for (const [done, piece] of this.pieces(address, into.length)) into.set(piece, done);
  }

  write(address, from) {
    for (const [done, piece] of this.pieces(address, from.length)) piece.set(from.subarray(done, done + piece.length));
  }
}

const memory = new PagedMemory();
const cpu = new Machine({ vl: 256, scope: 'all', memory });
const guest = { pc: 0n, x: new BigUint64Array(31), nzcv: 0, hasExited: false, pageFaults: 0 };

/** The host's own scalar core. This one knows only what the program below needs. */
function runScalar(word) {
  const [negative, zero] = [guest.nzcv & 8, guest.nzcv & 4];
  if (word === 0xd4000001) guest.hasExited = true;
  else if (word >>> 24 === 0x54) {
    const isTaken = { 0: zero, 1: !zero, 4: negative, 5: !negative }[word & 15];
    if (isTaken) guest.pc += BigInt(((word << 8) >> 13) * 4 - 4);
  } else throw new Error(`undefined instruction 0x${word.toString(16)}`);
}

/** Lends satlane the general registers for one instruction. The vector registers stay with it. */
function runOnSatlane(word) {
  cpu.x.set(guest.x);
  cpu.nzcv = guest.nzcv;
  cpu.exec(word);
  guest.x.set(cpu.x);
  guest.nzcv = cpu.nzcv;
}

const isForSatlane = new Map();
const fetched = new Uint32Array(1);

function step() {
  memory.read(guest.pc, new Uint8Array(fetched.buffer));
  const [word] = fetched;
  if (!isForSatlane.has(word)) isForSatlane.set(word, decode(word, { scope: 'all' })?.needsProgram === false);
  try {
    (isForSatlane.get(word) ? runOnSatlane : runScalar)(word);
    guest.pc += 4n;
  } catch (error) {
    if (error.code !== 'FAULT') throw error;
    // The instruction has changed no register, so it can run again once its page is there.
    memory.map(error.cause.missing);
    guest.pageFaults++;
  }
}

const [CODE, INPUT, OUTPUT] = [0x1000n, 0xffff_0000_0000_0000n, 0x7fff_0000_0fe0n];
const loop = assemble(`
  whilelo p0.h, x3, x2
  ld1h    z0.h, p0/z, [x1, x3, lsl 1]
  sqadd   z0.h, z0.h, z0.h
  st1h    z0.h, p0, [x0, x3, lsl 1]
  inch    x3
  whilelo p0.h, x3, x2`);
// Then `b.first` back to the load, and `svc #0`.
const words = Uint32Array.of(...loop, 0x54ffff64, 0xd4000001);
const samples = Int16Array.from({ length: 20 }, (_, at) => 1000 * at);
for (const address of [CODE, INPUT]) memory.map(address);
memory.write(CODE, new Uint8Array(words.buffer));
memory.write(INPUT, new Uint8Array(samples.buffer));
guest.pc = CODE;
guest.x.set([OUTPUT, INPUT, 20n]);
while (!guest.hasExited) step();

memory.read(OUTPUT, new Uint8Array(samples.buffer));
console.log(`${samples.slice(14).join(' ')} after ${guest.pageFaults} page faults`);
