import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import type { Browser, Page } from '@playwright/test';
import { COMMAND, withPage } from '../support/page';
import { percentile, verdict } from './timing';

const SMALL = '(run* [x y] (appendo x y [1 2 3]))';
/** The houses puzzle over and over: a wide search that never ends. */
const ENDLESS = `${readFileSync('e2e/bench/programs/search-houses.clj', 'utf8')}
(defn againo [] (conde [succeed] [(againo)]))
(run* [row] (againo) (streeto row))`;
const VIEWS = ['Search', 'Streams', 'Unification', 'Laziness', 'Calls'];
const SAMPLES = 20;
/** A redraw is over once nothing on the page has changed for this long. */
const QUIET_MS = 250;
const STOP_AFTER_MS = 300;

/** Prints how the page does with a small program, and with a trace of ten million events. */
export async function measureScale(): Promise<void> {
  console.log('\n| What | Measured |\n| --- | --- |');
  row('`unfoldo run` on a small program, median', verdict(percentile(repeat(timeCommand), 0.5), 300, ' ms'));
  await withPage(async (app, browser) => {
    const { page } = app;
    await app.write(SMALL);
    const small = await samples(() => timeRedraw(page, () => page.keyboard.press('ControlOrMeta+Enter')));
    row('A small program on screen after Run, median', verdict(percentile(small, 0.5), 150, ' ms'));

    await app.run(ENDLESS);
    await app.button('Run further').click();
    await page.waitForTimeout(STOP_AFTER_MS);
    const stop = await timeRedraw(
      page,
      () => page.getByRole('button', { name: /^Stop/ }).click(),
      'main[aria-busy=false]',
    );
    row('Stop', verdict(stop, 200, ' ms'));

    await app.run(ENDLESS);
    while (await app.button('Run further').isVisible()) {
      await app.button('Run further').click();
      await page.locator('main[aria-busy=true]').waitFor();
      await page.locator('main[aria-busy=false]').waitFor();
    }
    await page.keyboard.press('Escape');
    for (const view of VIEWS) {
      const opening = await timeRedraw(page, () => app.showView(view), '[data-drawing] svg');
      const times = await stepAndJump(page, (await app.timeline.boundingBox())!);
      row(
        `${view}: a step or jump in ten million events, 95th percentile`,
        `${verdict(percentile(times, 0.95), 50, ' ms')}; opens in ${opening.toFixed(0)} ms`,
      );
      if (view === VIEWS[0])
        row('Memory of the tab with that trace', verdict(await megabytesOfTab(browser), 1000, ' MB'));
    }
  });
}

function row(what: string, measured: string): void {
  console.log(`| ${what} | ${measured} |`);
}

function repeat(measure: () => number): number[] {
  return Array.from({ length: SAMPLES }, measure);
}

async function samples(measure: (index: number) => Promise<number>): Promise<number[]> {
  const times = [];
  for (let index = 0; index < SAMPLES; index++) times.push(await measure(index));
  return times;
}

function timeCommand(): number {
  const start = performance.now();
  execFileSync(process.execPath, [COMMAND, 'run', '--language', 'clojure', '-'], { input: SMALL });
  return performance.now() - start;
}

/** Jumps to places spread over the recorded part of the timeline, and steps once from each. */
async function stepAndJump(
  page: Page,
  { x, y, width, height }: Record<'x' | 'y' | 'width' | 'height', number>,
): Promise<number[]> {
  const RECORDED_SHARE = 0.39;
  const STRIDE = 7;
  return samples((index) => {
    const share = (RECORDED_SHARE * (((index * STRIDE) % SAMPLES) + 1)) / SAMPLES;
    return timeRedraw(page, () =>
      index % 2 === 0 ? page.mouse.click(x + width * share, y + height / 2) : page.keyboard.press('ArrowRight'),
    );
  });
}

/** From the key or click that `act` makes to the page's last change, which is not before `awaited` is there. */
async function timeRedraw(page: Page, act: () => Promise<void>, awaited = 'body'): Promise<number> {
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

/** The resident memory of the largest renderer process, which holds the page and its worker. */
async function megabytesOfTab(browser: Browser): Promise<number> {
  const { processInfo } = await (await browser.newBrowserCDPSession()).send('SystemInfo.getProcessInfo');
  const renderers = processInfo.filter(({ type }) => type === 'renderer');
  return Math.max(...renderers.map(({ id }) => Number(execFileSync('ps', ['-o', 'rss=', '-p', String(id)])) / 1024));
}
