import { writeFileSync } from 'node:fs';
import type { CDPSession, Page } from '@playwright/test';
import { percentile, range } from '../../src/lib/base/numbers';
import type { DocRecord } from '../../src/lib/base/records';
import { tactusFormat } from '../../src/lib/files/tactus-format';
import { notebookFile } from '../../src/lib/notebook/document-kind';
import { isStroke } from '../../src/lib/notebook/records';
import { freePort, type Scratch } from '../../tests/support/processes';
import { busyDuring } from '../canvas/workload';
import type { Comparison } from '../comparison';
import { withBrowser } from '../mapping/browser';
import { handwriting } from './workload';

const [ROUNDS, WARM_UP, STROKES, SAMPLES, LONG_SAMPLES] = [7, 1, 5, 30, 2000];
/** In ms: long enough for what waits until the hand rests, such as the page's preview. */
const REST = 800;

interface Desk {
  readonly page: Page;
  /** At a step along a row of loops. */
  pen(type: 'mousePressed' | 'mouseMoved' | 'mouseReleased', step: number, row: number): Promise<unknown>;
}

async function settled(page: Page): Promise<void> {
  await page.waitForTimeout(150);
  await page.locator('[role=application][data-settled]').waitFor({ timeout: 120_000 });
}

async function open(page: Page, scratch: Scratch, records: readonly DocRecord[]): Promise<Desk> {
  writeFileSync(scratch.path('notes.tactus'), tactusFormat.write!(notebookFile('Notes', records)));
  await page.goto((await scratch.serve(['--no-open', '--port', await freePort()])).link);
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    page.getByRole('button', { name: 'Open file' }).click(),
  ]);
  await chooser.setFiles(scratch.path('notes.tactus'));
  await settled(page);
  await page.waitForFunction(() => navigator.serviceWorker.controller !== null, undefined, { timeout: 120_000 });
  const { x, y, width, height } = (await page.getByRole('application').boundingBox())!;
  const session = await page.context().newCDPSession(page);
  const pen: Desk['pen'] = (type, step, row) =>
    session.send('Input.dispatchMouseEvent', {
      type,
      x: x + width / 2 - 300 + ((2 * step) % 600) + 6 * Math.cos(step / 2),
      y: y + height / 2 - 80 + 12 * (row + 3 * Math.floor(step / 300)) + 12 * Math.sin(step / 2),
      pointerType: 'pen',
      force: 0.6 + 0.3 * Math.sin(step / 5),
      button: 'left',
      buttons: type === 'mouseReleased' ? 0 : 1,
    });
  return { page, pen };
}

/** In ms, of all the browser's processes together. */
async function processorTime(browser: CDPSession): Promise<number> {
  const { processInfo } = await browser.send('SystemInfo.getProcessInfo');
  return 1000 * processInfo.reduce((sum, { cpuTime }) => sum + cpuTime, 0);
}

async function move({ pen }: Desk, first: number, count: number, row: number): Promise<void> {
  for (const step of range(count, first)) await pen('mouseMoved', step, row);
}

/** For each stroke of a word, from the pen's landing until all is stored and drawn. */
async function strokeCost(desk: Desk, browser: CDPSession, row: number): Promise<{ page: number; all: number }> {
  const { onCore, result } = await busyDuring(desk.page, async () => {
    const before = await processorTime(browser);
    for (const first of range(STROKES).map((stroke) => stroke * (SAMPLES + 5))) {
      await desk.pen('mousePressed', first, row);
      await move(desk, first + 1, SAMPLES, row);
      await desk.pen('mouseReleased', first + SAMPLES, row);
    }
    await desk.page.waitForTimeout(REST);
    await settled(desk.page);
    return (await processorTime(browser)) - before;
  });
  return { page: onCore / STROKES, all: result / STROKES };
}

/** The main thread's time for a sample near the start of a long stroke, and near its end. */
async function sampleCosts(desk: Desk): Promise<[early: number, late: number]> {
  const count = 200;
  const cost = async (first: number): Promise<number> =>
    (await busyDuring(desk.page, () => move(desk, first, count, 0))).onCore / count;
  await desk.pen('mousePressed', 0, 0);
  const early = await cost(1);
  await Promise.all(range(LONG_SAMPLES - count, count + 1).map((step) => desk.pen('mouseMoved', step, 0)));
  return [early, await cost(LONG_SAMPLES + 1)];
}

/** By processor time and by turns, so that other programs hardly change the ratios. */
export function benchStroke(): Promise<Comparison[]> {
  return withBrowser(async (scratch, newPage) => {
    const records = handwriting();
    const blank = records.filter((record) => !isStroke(record));
    const [full, empty] = [await open(await newPage(), scratch, records), await open(await newPage(), scratch, blank)];
    const browser = await full.page.context().browser()!.newBrowserCDPSession();
    const rounds = [];
    for (const row of range(WARM_UP + ROUNDS))
      rounds.push({ full: await strokeCost(full, browser, row), empty: await strokeCost(empty, browser, row) });
    const counted = rounds.slice(WARM_UP);
    const median = (which: 'full' | 'empty', part: 'page' | 'all'): number =>
      percentile(
        counted.map((round) => round[which][part]),
        0.5,
      );
    const [early, late] = await sampleCosts(empty);
    const compare = (what: string, part: 'page' | 'all'): Comparison => ({
      what: `A stroke on a full page: ${what}`,
      unit: 'ms',
      ours: median('full', part),
      peerName: 'On an empty page',
      peer: median('empty', part),
      atMost: 1.2,
    });
    return [
      compare('main thread', 'page'),
      compare('all processes', 'all'),
      {
        what: 'A pen sample after 2,000 others: main thread',
        unit: 'ms',
        ours: late,
        peerName: 'At the stroke’s start',
        peer: early,
        atMost: 1.2,
      },
    ];
  });
}
