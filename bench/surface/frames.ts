import { writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Page } from '@playwright/test';
import { percentile, range } from '../../src/lib/base/numbers';
import type { DocRecord } from '../../src/lib/base/records';
import { freePort, type Scratch } from '../../tests/support/processes';
import { surfaceRecords, variable, widget, wire } from '../../tests/support/surfaces';
import type { Comparison } from '../comparison';
import { withBrowser } from '../mapping/browser';

const [FINGERS, FRAMES, ROUNDS, WARM_UP] = [10, 120, 5, 2];
const [FEW, MANY] = [50, 1000];
const BUDGET_MS = 4;
const FRAME_MS = 1000 / 60;
const IDLE_MS = 2000;
const KINDS = ['fader', 'knob', 'customButton', 'text', 'multiSlider'];
/** The outermost events in which a thread runs the app's code. */
const SCRIPT = new Set(['FunctionCall', 'RunMicrotasks', 'HandlePostMessage']);

interface TraceEvent {
  readonly name: string;
  readonly pid: number;
  readonly tid: number;
  /** In µs of the thread's own clock, which other programs do not advance. */
  readonly tts?: number;
  readonly tdur?: number;
}

/** Ten faders along the top, and the others in rows beneath. Each sends OSC. */
const objects = (count: number): DocRecord[] =>
  range(count).flatMap((at) => {
    const [name, cell] = [`Object${at}`, at - FINGERS];
    const kind = cell < 0 ? 'fader' : KINDS[cell % KINDS.length]!;
    const rect = cell < 0 ? [80 * at + 5, 5, 70, 190] : [20 * (cell % 40), 200 + 16 * Math.floor(cell / 40), 19, 15];
    return [
      widget(name, kind, rect, kind === 'text' ? { content: `${at}` } : { label: cell < 0 }, { order: at }),
      ...(kind === 'text' ? [] : [variable(name, 'x', { wires: [wire('osc')] })]),
    ];
  });

async function settled(page: Page): Promise<void> {
  await page.waitForTimeout(1500);
  await page.locator('[role=application][data-settled]').waitFor({ timeout: 120_000 });
}

/** In ms: what the page, the engine's worker and the drawing worker spend in scripts during `work`. */
async function scriptTime(page: Page, work: () => Promise<unknown>): Promise<number> {
  const browser = page.context().browser()!;
  await browser.startTracing(page, { categories: ['devtools.timeline', 'v8.execute'] });
  await work();
  const { traceEvents } = JSON.parse(String(await browser.stopTracing())) as { traceEvents: TraceEvent[] };
  const ends = new Map<string, number>();
  let sum = 0;
  for (const { pid, tid, tts = 0, tdur = 0 } of traceEvents
    .filter(({ name }) => SCRIPT.has(name))
    .sort((a, b) => a.tts! - b.tts!)) {
    const end = ends.get(`${pid} ${tid}`) ?? 0;
    sum += Math.max(0, tts + tdur - Math.max(tts, end));
    ends.set(`${pid} ${tid}`, Math.max(end, tts + tdur));
  }
  return sum / 1000;
}

/** Gives the function that measures a frame in which all fingers move. */
async function open(page: Page, scratch: Scratch, count: number): Promise<() => Promise<number>> {
  const file = scratch.path(`${count}.tactus`);
  writeFileSync(
    file,
    JSON.stringify({ formatVersion: 1, kind: 'surface', title: 'Many', records: surfaceRecords(...objects(count)) }),
  );
  const session = await page.context().newCDPSession(page);
  await session.send('Emulation.setTouchEmulationEnabled', { enabled: true, maxTouchPoints: FINGERS });
  await page.goto(
    (await scratch.serve(['--no-open', '--port', await freePort(), '--osc-port', await freePort()])).link,
  );
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    page.getByRole('button', { name: 'Open file' }).click(),
  ]);
  await chooser.setFiles(file);
  await page.waitForFunction(() => navigator.serviceWorker.controller !== null, undefined, { timeout: 120_000 });
  await settled(page);
  const { x, y, width, height } = (await page.getByRole('application').boundingBox())!;
  const touch = (type: 'touchStart' | 'touchMove' | 'touchEnd', frame: number): Promise<unknown> =>
    session.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: range(type === 'touchEnd' ? 0 : FINGERS).map((id) => ({
        id,
        x: x + width / 2 + ((80 * id - 360) * height) / 600,
        y: y + ((100 + 70 * Math.sin(frame / 8 + id)) * height) / 600,
      })),
    });
  const moves = await page.evaluateHandle(() => {
    const seen = { count: 0 };
    addEventListener('pointermove', () => seen.count++);
    return seen;
  });
  return async () => {
    await touch('touchStart', 0);
    const before = await moves.evaluate(({ count }) => count);
    const time = await scriptTime(page, async () => {
      // At a screen's rate. Waiting for each answer would spread one move over two frames.
      await Promise.all(range(FRAMES, 1).map((frame) => sleep(frame * FRAME_MS).then(() => touch('touchMove', frame))));
    });
    // A busy browser merges moves.
    const frames = ((await moves.evaluate(({ count }) => count)) - before) / FINGERS;
    await touch('touchEnd', 0);
    await settled(page);
    return time / frames;
  };
}

/** By processor time and by turns, so that other programs hardly change the ratios. */
export function benchFrames(): Promise<Comparison[]> {
  return withBrowser(async (scratch, newPage) => {
    const page = await newPage();
    const [many, few] = [await open(page, scratch, MANY), await open(await newPage(), scratch, FEW)];
    const rounds: [number, number][] = [];
    while (rounds.length < WARM_UP + ROUNDS) rounds.push([await many(), await few()]);
    const [ours, peer] = [0, 1].map((at) =>
      percentile(
        rounds.slice(WARM_UP).map((round) => round[at]!),
        0.5,
      ),
    ) as [number, number];
    const idle = await scriptTime(page, () => page.waitForTimeout(IDLE_MS));
    const what = '1,000 objects and ten fingers: script time a frame';
    return [
      { what, unit: 'ms', ours, peerName: 'Budget', peer: BUDGET_MS, atMost: 1 },
      { what, unit: 'ms', ours, peerName: `With ${FEW} objects`, peer, atMost: 2 },
      {
        what: 'Left alone: script time a frame',
        unit: 'ms',
        ours: (idle * FRAME_MS) / IDLE_MS,
        peerName: 'Played',
        peer: ours,
      },
    ];
  });
}
