import type { Page } from '@playwright/test';

interface Answer {
  readonly id?: number;
  readonly result: { readonly usedSize: number; readonly backingStorageSize: number };
}

/** The script heaps of the only open page and of all its workers, after a full collection, in MB, and if asked their buffers. */
export async function heapOf(page: Page, withBuffers = false): Promise<number> {
  const devtools = await page.context().browser()!.newBrowserCDPSession();
  const { targetInfos } = await devtools.send('Target.getTargets');
  const threads = targetInfos.filter(({ type }) => type === 'page' || type === 'worker');
  if (!threads.some(({ url }) => url.includes('raster'))) throw new Error('The worker that draws was not found.');
  let [bytes, lastId] = [0, 0];
  const waiting = new Map<number | undefined, (answer: Answer) => void>();
  devtools.on('Target.receivedMessageFromTarget', ({ message }) => {
    const answer = JSON.parse(message) as Answer;
    waiting.get(answer.id)?.(answer);
  });
  // Playwright has no sessions for workers, so the browser passes the messages on.
  const ask = (sessionId: string, method: string): Promise<Answer> =>
    new Promise((resolve, reject) => {
      const id = ++lastId;
      waiting.set(id, resolve);
      devtools.send('Target.sendMessageToTarget', { sessionId, message: JSON.stringify({ id, method }) }).catch(reject);
    });
  for (const { targetId } of threads) {
    const { sessionId } = await devtools.send('Target.attachToTarget', { targetId, flatten: false });
    await ask(sessionId, 'HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize } = (await ask(sessionId, 'Runtime.getHeapUsage')).result;
    bytes += usedSize + (withBuffers ? backingStorageSize : 0);
  }
  await devtools.detach();
  return bytes / 1e6;
}
