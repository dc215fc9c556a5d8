import { writeFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { percentile, range } from '../../src/lib/base/numbers';
import type { DocRecord } from '../../src/lib/base/records';
import { tactusFormat } from '../../src/lib/files/tactus-format';
import { newPage, notebookFile } from '../../src/lib/notebook/document-kind';
import { freePort, type Scratch } from '../../tests/support/processes';
import type { Comparison } from '../comparison';
import { withBrowser } from '../mapping/browser';
import { handwriting } from './workload';

const PATIENCE = { timeout: 180_000 };
const RUNS = 5;
const LONG_TASK_MS = 50;

interface Opening {
  readonly ms: number;
  /** 0 if none was long enough for the browser to report. */
  readonly longestTask: number;
}

/** Puts a notebook into the library, and gives its address. */
async function store(page: Page, scratch: Scratch, title: string, records: readonly DocRecord[]): Promise<string> {
  writeFileSync(scratch.path('notes.tactus'), tactusFormat.write!(notebookFile(title, records)));
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), page.keyboard.press('ControlOrMeta+o')]);
  await chooser.setFiles(scratch.path('notes.tactus'));
  await page.waitForFunction((wanted) => document.title.startsWith(wanted), title, PATIENCE);
  await page.locator('[role=application][data-settled]').waitFor(PATIENCE);
  return new URL(page.url()).hash;
}

/** From following its address in a freshly loaded app until the view is sharp for the last time. */
async function open(page: Page, address: string): Promise<Opening> {
  await page.evaluate(() => (location.hash = '/'));
  await page.reload();
  await page.getByRole('link', { name: 'Bridge connected' }).waitFor();
  await page.waitForTimeout(500);
  return page.evaluate(async (hash) => {
    let [shownAt, longestTask] = [0, 0];
    new PerformanceObserver((list) => {
      longestTask = Math.max(longestTask, ...list.getEntries().map(({ duration }) => duration));
    }).observe({ type: 'longtask' });
    new MutationObserver(() => (shownAt = document.querySelector('[data-settled]') ? performance.now() : 0)).observe(
      document.body,
      { subtree: true, attributeFilter: ['data-settled'] },
    );
    const start = performance.now();
    location.hash = hash;
    // The paper may be sharp before all its ink has come.
    while (!shownAt || performance.now() - shownAt < 700) await new Promise((resolve) => setTimeout(resolve, 100));
    return { ms: shownAt - start, longestTask };
  }, address);
}

export function benchOpening(): Promise<Comparison[]> {
  return withBrowser(async (scratch, newTab) => {
    const page = await newTab();
    await page.addInitScript('globalThis.__name = (work) => work');
    await page.goto(
      (await scratch.serve(['--no-open', '--port', await freePort(), '--osc-port', await freePort()])).link,
    );
    await page.getByRole('link', { name: 'Bridge connected' }).waitFor();
    const empty = await store(page, scratch, 'Empty', newPage({ ruling: 'lined' }));
    const full = await store(page, scratch, 'Full', handwriting());
    // The app caches itself meanwhile, which is not to be measured.
    await page.waitForFunction(() => navigator.serviceWorker.controller !== null, undefined, PATIENCE);
    const runs: Opening[][] = [];
    for (const run of range(RUNS)) runs[run] = [await open(page, full), await open(page, empty)];
    const median = (which: 0 | 1, figure: keyof Opening): number =>
      percentile(
        runs.map((run) => run[which]![figure]),
        0.5,
      );
    return [
      {
        what: 'First page of 10,000 stored strokes',
        unit: 'ms',
        ours: median(0, 'ms'),
        peerName: 'An empty notebook',
        peer: median(1, 'ms'),
        atMost: 2,
      },
      {
        what: 'Longest task while it opens, if over 50',
        unit: 'ms',
        ours: median(0, 'longestTask'),
        peerName: 'Budget',
        peer: LONG_TASK_MS,
        atMost: 1,
      },
    ];
  });
}
