/** Quick work shows nothing. */
const MS_BEFORE_FIRST_UPDATE = 500;
const MS_BETWEEN_UPDATES = 100;
const ERASE_LINE = '\r\x1b[K';

/** One line on a terminal that says how far long work has come. */
export class Progress {
  private dueAt = performance.now() + MS_BEFORE_FIRST_UPDATE;
  private isShown = false;

  update(describe: () => string): void {
    if (!process.stderr.isTTY || performance.now() < this.dueAt) return;
    this.dueAt = performance.now() + MS_BETWEEN_UPDATES;
    this.isShown = true;
    process.stderr.write(ERASE_LINE + describe());
  }

  /** Makes way for other output. */
  clear(): void {
    if (this.isShown) process.stderr.write(ERASE_LINE);
    this.isShown = false;
  }
}
