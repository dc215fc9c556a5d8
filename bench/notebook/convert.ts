import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { percentile } from '../../src/lib/base/numbers';
import type { Comparison } from '../comparison';
import { asXopp, handwriting } from './workload';

const ROUNDS = 7;

/** In ms, from its start to its end. */
function timeOf(program: string, ...args: string[]): number {
  const start = performance.now();
  const { status, error, stderr } = spawnSync(program, args, { encoding: 'utf8', timeout: 120_000 });
  if (status !== 0) throw new Error(`${program} failed: ${error?.message ?? stderr}`);
  return performance.now() - start;
}

export function benchConvert(): Comparison[] {
  const folder = mkdtempSync(join(tmpdir(), 'tactus-bench-'));
  const [notes, ourFile, peerFile] = [join(folder, 'notes.xopp'), join(folder, 'ours.pdf'), join(folder, 'peer.pdf')];
  const [ours, peer] = [[] as number[], [] as number[]];
  try {
    writeFileSync(notes, asXopp(handwriting()));
    for (let round = 0; round < ROUNDS; round++) {
      peer.push(timeOf('xournalpp', notes, `--create-pdf=${peerFile}`));
      ours.push(timeOf(process.execPath, 'cli/tactus.js', 'convert', notes, ourFile));
    }
    const peerName = 'xournalpp --create-pdf';
    return [
      {
        what: '10,000 strokes to PDF, whole process',
        unit: 'ms',
        ours: percentile(ours, 0.5),
        peerName,
        peer: percentile(peer, 0.5),
        atMost: 1,
      },
      {
        what: 'That PDF file',
        unit: 'kB',
        ours: statSync(ourFile).size / 1000,
        peerName,
        peer: statSync(peerFile).size / 1000,
      },
    ];
  } finally {
    rmSync(folder, { recursive: true });
  }
}
