import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PDFDocument, rgb, StandardFonts } from '@cantoo/pdf-lib';
import type { Browser, Page } from '@playwright/test';
import { percentile, range } from '../../src/lib/base/numbers';
import { ROOT } from '../../tests/support/machine';
import { addOutline, type Chapter } from '../../tests/support/pdf-files';
import { freePort, type Scratch } from '../../tests/support/processes';
import { heapOf } from '../canvas/heap';
import type { Comparison } from '../comparison';
import { withBrowser } from '../mapping/browser';

const ROUNDS = 5;
const [LINES, WORDS_PER_LINE] = [44, 13];
/** Nothing more is on its way after this long, in ms. */
const QUIET_MS = 1500;

declare global {
  interface Window {
    pdfTimes: { chosen: number; picture: number; settled: number };
  }
}

/** Lecture notes on A4: on each page a heading, 44 lines, a plot and a link. The contents list every fifth page. */
async function lectureNotes(count: number, seed: number): Promise<Uint8Array> {
  const words = readFileSync(join(ROOT, 'docs/architecture.md'), 'utf8').match(/[a-z]{2,9}/g)!;
  const word = (): string => words[(seed = (seed * 48_271) % 2_147_483_647) % words.length]!;
  const pdf = await PDFDocument.create();
  const font = await pdf.embedFont(StandardFonts.TimesRoman);
  const pages = range(count).map(() => pdf.addPage());
  for (const [at, page] of pages.entries()) {
    page.setFont(font);
    page.drawText(`${at + 1} ${word()} ${word()}`, { x: 70, y: 780, size: 18 });
    const lines = range(LINES).map(() => range(WORDS_PER_LINE).map(word).join(' '));
    page.drawText(lines.join('\n'), { x: 70, y: 750, size: 11, lineHeight: 13 });
    const curve = range(150).map((x) => `${3 * x} ${(50 * Math.sin(x / 9 + at)).toFixed(1)}`);
    page.drawSvgPath(`M${curve.join('L')}`, { x: 70, y: 110, borderColor: rgb(0, 0, 0.7) });
    const link = { Type: 'Annot', Subtype: 'Link', Rect: [70, 745, 120, 760], Dest: [pages[at >> 1]!.ref, 'Fit'] };
    page.node.addAnnot(pdf.context.register(pdf.context.obj(link)));
  }
  addOutline(
    pdf,
    pages,
    range(count / 5).map((at): Chapter => [word(), 5 * at + 1]),
  );
  return pdf.save({ objectsPerTick: Infinity });
}

/** Notes when a file is chosen, when a drawn PDF page last went to the rasteriser, and when the view last came to rest. */
function instrument(): void {
  const times = (window.pdfTimes = { chosen: 0, picture: 0, settled: 0 });
  const [{ click }, { postMessage }] = [HTMLInputElement.prototype, Worker.prototype];
  HTMLInputElement.prototype.click = function () {
    this.addEventListener('input', () => Object.assign(times, { chosen: performance.now(), picture: 0 }));
    click.call(this);
  };
  Worker.prototype.postMessage = function (this: Worker, ...given: Parameters<typeof postMessage>) {
    if ((given[0] as { path?: string[] } | undefined)?.path?.[0] === 'setPicture') times.picture = performance.now();
    postMessage.apply(this, given);
  } as typeof postMessage;
  new MutationObserver(() => (times.settled = performance.now())).observe(document, {
    subtree: true,
    attributeFilter: ['data-settled'],
  });
}

/** In ms, from choosing the file until its first page shows sharp. */
async function timeToShow(page: Page, path: string): Promise<number> {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), page.keyboard.press('ControlOrMeta+o')]);
  await chooser.setFiles(path);
  await page.waitForFunction(
    (quiet) => {
      const { picture, settled } = window.pdfTimes;
      return picture > 0 && settled > picture && performance.now() - settled > quiet;
    },
    QUIET_MS,
    { polling: 250, timeout: 120_000 },
  );
  return page.evaluate(() => window.pdfTimes.settled - window.pdfTimes.chosen);
}

/** In a new profile: the session's first PDF file, and then another, for which all code has loaded. */
async function measure(browser: Browser, scratch: Scratch, [first, second]: string[]): Promise<number[]> {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, locale: 'en', serviceWorkers: 'block' });
  await page.addInitScript('globalThis.__name = (work) => work');
  await page.addInitScript(instrument);
  const bridge = await scratch.serve(['--no-open', '--port', await freePort()]);
  await page.goto(bridge.link);
  await page.getByRole('link', { name: 'Bridge connected' }).waitFor();
  // The first key of a session starts the sound output, whatever is open.
  await page.keyboard.press('Shift');
  await page.waitForTimeout(500);
  const figures = [await timeToShow(page, first!), await heapOf(page, true), await timeToShow(page, second!)];
  await page.close();
  await bridge.stop();
  return figures;
}

export function benchPdf(): Promise<Comparison[]> {
  return withBrowser(async (scratch, newPage) => {
    const blank = await newPage();
    const browser = blank.context().browser()!;
    await blank.close();
    const sides = [1000, 10].map((count) => ({
      count,
      paths: [1, 2].map((seed) => scratch.path(`${count}-${seed}.pdf`)),
      runs: [] as number[][],
    }));
    for (const { count, paths } of sides)
      for (const [at, path] of paths.entries()) writeFileSync(path, await lectureNotes(count, at + 1));
    for (let round = 0; round < ROUNDS; round++)
      for (const { paths, runs } of sides) runs.push(await measure(browser, scratch, paths));
    const row = (at: number, what: string, unit: string): Comparison => {
      const [ours, peer] = sides.map(({ runs }) =>
        percentile(
          runs.map((figures) => figures[at]!),
          0.5,
        ),
      ) as [number, number];
      return { what, unit, ours, peerName: '10 pages', peer, atMost: 2 };
    };
    return [
      row(0, 'Open a PDF of 1,000 pages, to its first page', 'ms'),
      row(2, 'The same as the session’s second PDF', 'ms'),
      row(1, 'Heaps and buffers with a PDF of 1,000 pages', 'MB'),
    ];
  });
}
