import type { Browser, Page } from '@playwright/test';

/** A redraw is over once nothing on the page has changed for this long. */
const QUIET_MS = 250;

/** From the key or click that `act` makes to the page's last change, with its layout. That is not before `awaited` is there. */
export async function timeRedraw(page: Page, act: () => Promise<void>, awaited = 'body'): Promise<number> {
  const watch = await page.evaluateHandle(() => {
    const times = { start: 0, end: 0 };
    for (const type of ['keydown', 'pointerdown'])
      addEventListener(type, ({ timeStamp }) => (times.start = timeStamp), true);
    let frame = 0;
    const observer = new MutationObserver(() => {
      const changedAt = performance.now();
      cancelAnimationFrame(frame);
      // The wait for the next frame is the screen's, and does not count.
      frame = requestAnimationFrame(() => {
        const before = performance.now();
        document.body.getBoundingClientRect();
        times.end = changedAt + performance.now() - before;
      });
    });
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

/** From the key or click that `act` makes until the page shows the run's result. */
export async function timeUntilIdle(page: Page, act: () => Promise<void>): Promise<number> {
  const watch = await page.evaluateHandle(() => {
    let start = 0;
    for (const type of ['keydown', 'pointerdown']) addEventListener(type, ({ timeStamp }) => (start = timeStamp), true);
    const main = document.querySelector('main')!;
    const elapsed = new Promise<number>((resolve) => {
      const look = (): unknown => main.ariaBusy === 'false' && resolve(performance.now() - start);
      new MutationObserver(look).observe(main, { attributeFilter: ['aria-busy'] });
    });
    return { elapsed };
  });
  await act();
  return watch.evaluate(({ elapsed }) => elapsed);
}

/** What the worker's heap and buffers hold, once the garbage is collected. */
export async function megabytesOfWorker(browser: Browser): Promise<number> {
  const devTools = await browser.newBrowserCDPSession();
  const { targetInfos } = await devTools.send('Target.getTargets');
  const { targetId } = targetInfos.find(({ type }) => type === 'worker')!;
  const { sessionId } = await devTools.send('Target.attachToTarget', { targetId, flatten: false });
  const askWorker = async (method: string): Promise<Record<string, number>> => {
    const reply = new Promise<Record<string, number>>((resolve) => {
      devTools.on('Target.receivedMessageFromTarget', ({ message }) => {
        const { result } = JSON.parse(message) as { result?: Record<string, number> };
        if (result !== undefined) resolve(result);
      });
    });
    await devTools.send('Target.sendMessageToTarget', { sessionId, message: JSON.stringify({ id: 1, method }) });
    return reply;
  };
  await askWorker('HeapProfiler.collectGarbage');
  await askWorker('HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize } = await askWorker('Runtime.getHeapUsage');
  await devTools.detach();
  return (usedSize + backingStorageSize) / 1e6;
}
