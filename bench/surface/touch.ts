import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import type { CDPSession, Page } from '@playwright/test';
import { createRecord } from '../../src/lib/base/record-kinds';
import { destinationRecord } from '../../src/lib/engine/network/destination';
import { oscTargetId } from '../../src/lib/surfaces/wiring/osc';
import { freePort, type Scratch } from '../../tests/support/processes';
import { surfaceRecords, variable, widget, wire } from '../../tests/support/surfaces';
import type { Comparison } from '../comparison';
import { withBrowser } from '../mapping/browser';

const WARM_UP = 30;
const ROUNDS = 150;
/** In ms. Each pause is up to a frame longer, so that touches fall anywhere between two frames. */
const PAUSE = 30;
const FRAME = 1000 / 60;
const PATIENCE = 5000;

const median = (values: number[]): number => values.sort((a, b) => a - b)[values.length >> 1]!;

async function touchScreen(page: Page, link: string, isOurs: boolean): Promise<CDPSession> {
  const session = await page.context().newCDPSession(page);
  await session.send('Emulation.setTouchEmulationEnabled', { enabled: true });
  await page.goto(link);
  if (isOurs) await page.getByRole('status').getByText('Live').waitFor();
  return session;
}

/** The link for tablets, from the app that plays `file`. */
async function shareFromApp(scratch: Scratch, page: Page, file: string): Promise<string> {
  await page.goto(
    (await scratch.serve(['--no-open', '--port', await freePort(), '--osc-port', await freePort()])).link,
  );
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    page.getByRole('button', { name: 'Open file' }).click(),
  ]);
  await chooser.setFiles(file);
  await page.getByRole('button', { name: 'Tablets', exact: true }).click();
  const link = await page.getByRole('link', { name: 'Play in another window' }).getAttribute('href');
  await page.keyboard.press('Escape');
  // Caching the app would run beside the first touches.
  await page.waitForFunction(() => navigator.serviceWorker.controller !== null, undefined, { timeout: 120_000 });
  return link!;
}

/** From handing a touch to the browser until its UDP packet arrives. Tablets and the bare page take turns. */
export function benchTouch(): Promise<Comparison[]> {
  return withBrowser(async (scratch, newPage) => {
    const udp = createSocket('udp4');
    await once(udp.bind(0, '127.0.0.1'), 'listening');
    scratch.defer(() => udp.close());
    const { port } = udp.address();
    const records = surfaceRecords(
      createRecord(destinationRecord, oscTargetId(0), { port }),
      widget('Vol', 'fader', [350, 50, 100, 500]),
      variable('Vol', 'x', { wires: [wire('osc')] }),
    );
    const file = scratch.path('fader.tactus');
    writeFileSync(file, JSON.stringify({ formatVersion: 1, kind: 'surface', title: 'Fader', records }));

    const barePort = await freePort();
    const relay = scratch.start(process.execPath, ['--import', 'tsx', 'bench/peers/bare-touch.ts', barePort, port]);
    const run = await scratch.serve(['run', file, '--port', await freePort(), '--osc-port', await freePort()]);
    await relay.waitFor(/ready/);
    const screens = [
      await touchScreen(await newPage(), `http://127.0.0.1:${barePort}/`, false),
      await touchScreen(await newPage(), await shareFromApp(scratch, await newPage(), file), true),
      await touchScreen(await newPage(), /http:\S+/.exec(run.link)![0], true),
    ].map((session) => ({ session, touchStart: [] as number[], touchMove: [] as number[] }));
    await relay.waitFor(/linked/);

    for (let round = -WARM_UP; round < ROUNDS; round++) {
      for (const screen of screens) {
        for (const [type, y] of [
          ['touchStart', 250],
          ['touchMove', 500],
        ] as const) {
          await sleep(PAUSE + Math.random() * FRAME);
          const arrival = once(udp, 'message', { signal: AbortSignal.timeout(PATIENCE) }).then(() => performance.now());
          const start = performance.now();
          const [end] = await Promise.all([
            arrival,
            screen.session.send('Input.dispatchTouchEvent', { type, touchPoints: [{ x: 683, y }] }),
          ]);
          if (round >= 0) screen[type].push(end - start);
        }
        await screen.session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
      }
    }

    return ['the app', 'tactus run'].flatMap((host, at) =>
      (['touchStart', 'touchMove'] as const).map((type) => ({
        what: `Tablet and ${host}: ${type === 'touchStart' ? 'press' : 'move'} to UDP, median`,
        unit: 'ms',
        ours: median(screens[at + 1]![type]),
        peerName: 'Bare page and relay',
        peer: median(screens[0]![type]),
        atMost: 1.5,
      })),
    );
  });
}
