// The directives that choose a section, as GNU as follows them.
import { APPLE } from '../../support/conventions.js';
import type { Layout, TextSection } from '../layout.js';

const CODE = /^\.(text|init|fini)(\.|$)|^__TEXT,__text$/i;
const UNLOADED = /^\.(debug|note|comment|eh_frame|llvm_|gnu\.(lto|warning)|ARM\.attributes|stab)|^__(DWARF|LD),/i;

export class Sections {
  private readonly byKey: Map<string, TextSection>;
  private previous: TextSection | undefined;
  private readonly stack: [current: TextSection, previous: TextSection | undefined][] = [];

  constructor(private readonly layout: Layout) {
    this.byKey = new Map([['.text 0', layout.current]]);
  }

  /** Whether `name` is such a directive. `numberOf` evaluates a subsection. */
  follow(name: string, operands: readonly string[], numberOf: (text: string) => number): boolean {
    const { layout } = this;
    if (name === '.pushsection') this.stack.push([layout.current, this.previous]);
    if (name === '.popsection') [layout.current, this.previous] = this.stack.pop() ?? [layout.current, this.previous];
    else if (name === '.previous') [layout.current, this.previous] = [this.previous ?? layout.current, layout.current];
    else if (name === '.subsection') this.enter(layout.current.name, numberOf(operands[0] ?? '0'), layout.current.kind);
    else if (/^\.(text|data|bss|rodata|const|cstring|literal\d+)$/.test(name))
      this.enter(name, numberOf(operands[0] ?? '0'), name === '.text' ? 'code' : 'data');
    else if (name === '.section' || name === '.pushsection') {
      const [first = '', ...rest] = operands.map((text) => text.replaceAll('"', ''));
      const whole = /^__/.test(first) ? `${first},${rest[0]}` : first;
      const isCode =
        CODE.test(whole) || rest.some((text) => /^[awMSGTR]*x[awMSGTR]*$|pure_instructions|#execinstr/i.test(text));
      const subsection = name === '.pushsection' && /^\d/.test(operands[1] ?? '') ? numberOf(operands[1]) : 0;
      const isNew = this.enter(
        whole.replace(/^(__TEXT,__text|\.text)$/i, '.text'),
        subsection,
        isCode ? 'code' : UNLOADED.test(whole) ? 'ignored' : 'data',
      );
      if (isNew) layout.current.isAside = name === '.pushsection';
      if (isNew && rest.includes('comdat')) layout.current.group = rest[rest.indexOf('comdat') - 1];
      if (/^__(TEXT|DATA),/.test(whole)) layout.convention = APPLE;
    } else return false;
    return true;
  }

  /** Those that another subsection follows, so that their code could run on into it. */
  continued(): TextSection[] {
    const last = new Map<string, number>();
    const numbered = [...this.byKey].map(([key, section]) => ({
      section,
      number: Number(key.slice(section.name.length)),
    }));
    for (const { section, number } of numbered)
      if (section.size > 0) last.set(section.name, Math.max(number, last.get(section.name) ?? 0));
    return numbered
      .filter(({ section, number }) => number < (last.get(section.name) ?? 0))
      .map(({ section }) => section);
  }

  private enter(name: string, subsection: number, kind: TextSection['kind']): boolean {
    const key = `${name} ${subsection}`;
    const { layout } = this;
    const known = this.byKey.get(key);
    this.previous = layout.current;
    this.byKey.set(key, (layout.current = known ?? layout.section(name, kind)));
    return !known;
  }
}
