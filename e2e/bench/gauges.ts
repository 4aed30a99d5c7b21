import { execFileSync } from 'node:child_process';
import type { Browser, Page } from '@playwright/test';

/** A redraw is over once nothing on the page has changed for this long. */
const QUIET_MS = 250;
/** Chromium hands freed memory back a little later. */
const RELEASE_MS = 3000;

/** From the key or click that `act` makes to the page's last change, which is not before `awaited` is there. */
export async function timeRedraw(page: Page, act: () => Promise<void>, awaited = 'body'): Promise<number> {
  const watch = await page.evaluateHandle(() => {
    const times = { start: 0, end: 0 };
    for (const type of ['keydown', 'pointerdown'])
      addEventListener(type, ({ timeStamp }) => (times.start = timeStamp), true);
    const observer = new MutationObserver(() => (times.end = performance.now()));
    observer.observe(document.body, { subtree: true, childList: true, attributes: true, characterData: true });
    return { times, observer };
  });
  await act();
  await page.locator(awaited).first().waitFor();
  await page.waitForFunction(
    ([{ times }, quiet]) =>
      !document.querySelector('[aria-busy=true]') && performance.now() - Math.max(times.start, times.end) > quiet,
    [watch, QUIET_MS] as const,
  );
  return watch.evaluate(({ times, observer }) => (observer.disconnect(), times.end - times.start));
}

/** The resident memory of the largest renderer process, which holds the page and its worker, less the garbage. */
export async function megabytesOfTab(page: Page, browser: Browser): Promise<number> {
  for (const worker of page.workers()) await worker.evaluate('gc(), gc()');
  await page.waitForTimeout(RELEASE_MS);
  const { processInfo } = await (await browser.newBrowserCDPSession()).send('SystemInfo.getProcessInfo');
  const renderers = processInfo.filter(({ type }) => type === 'renderer');
  return Math.max(...renderers.map(({ id }) => Number(execFileSync('ps', ['-o', 'rss=', '-p', String(id)])) / 1024));
}
