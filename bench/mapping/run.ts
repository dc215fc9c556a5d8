import { writeDocument } from '../../tests/support/documents';
import { findProgram } from '../../tests/support/machine';
import { pureData } from '../../tests/support/peers';
import { freePort, Scratch } from '../../tests/support/processes';
import type { Comparison } from '../comparison';
import { doublingRecords, Driver, type Figures } from './driver';

/** `tactus run`, UDP in to UDP out, beside a bare echo and a tuned Pure Data. */
export async function benchRun(): Promise<Comparison[]> {
  const scratch = new Scratch();
  try {
    const driver = await Driver.open(scratch);
    const ports = [await freePort(), await freePort()];
    await scratch.serve(['run', writeDocument(scratch, doublingRecords(driver.port)), '--osc-port', ports[0]!]);
    await scratch
      .start(process.execPath, ['--import', 'tsx', 'bench/peers/udp-echo.ts', ports[1]!, driver.port])
      .waitFor(/ready/);
    if (findProgram('pd')) await pureData(scratch, (ports[2] = await freePort()), driver.port, ['-sleepgrain', '0.1']);
    else console.error('Pure Data (pd) is not installed, so its rows are left out.');

    const [ours, echo, pd] = (await driver.compare(ports)) as [Figures, Figures, Figures?];
    const delay = { what: 'tactus run: median delay', unit: 'ms', ours: ours.median };
    const rate = { what: 'tactus run: rate', unit: 'messages/s', ours: ours.rate };
    return [
      { ...delay, peerName: 'Node UDP echo', peer: echo.median, atMost: 1.5 },
      { what: 'tactus run: 99th percentile', unit: 'ms', ours: ours.p99, peerName: 'Node UDP echo', peer: echo.p99 },
      { ...rate, peerName: 'Node UDP echo', peer: echo.rate },
      ...(pd
        ? [
            { ...delay, peerName: 'Pure Data', peer: pd.median, atMost: 1 },
            { ...rate, peerName: 'Pure Data', peer: pd.rate, atLeast: 1 },
          ]
        : []),
    ];
  } finally {
    await scratch.dispose();
  }
}
