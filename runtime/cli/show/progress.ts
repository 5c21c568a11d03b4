const BAR_WIDTH = 30;
const REDRAW_MILLISECONDS = 100;

/** A one-line progress bar on standard error. It draws only on a terminal. */
export class Progress {
  private drawnAt = -Infinity;

  /** `fraction` is undefined where the total is unknown. */
  show(fraction: number | undefined, label: string): void {
    if (!process.stderr.isTTY || performance.now() - this.drawnAt < REDRAW_MILLISECONDS) return;
    this.drawnAt = performance.now();
    const filled = Math.round((fraction ?? 0) * BAR_WIDTH);
    const bar =
      fraction === undefined ? '' : `[${'#'.repeat(filled).padEnd(BAR_WIDTH, '-')}] ${Math.floor(fraction * 100)}% `;
    process.stderr.write(`\r${(bar + label).slice(0, (process.stderr.columns || 80) - 1)}\x1b[K`);
  }

  clear(): void {
    if (this.drawnAt > -Infinity) process.stderr.write('\r\x1b[K');
    this.drawnAt = -Infinity;
  }
}
