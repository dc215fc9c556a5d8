import { cpus } from 'node:os';
import { benchBoards } from './canvas/boards';
import { type Comparison, formatTable } from './comparison';
import { benchDecoding } from './hid/decoding';
import { benchLoad } from './hid/load';
import { benchBrowser, benchFirstScreen } from './mapping/browser';
import { benchCodec } from './mapping/codec';
import { benchMemory, benchScaling } from './mapping/engine';
import { benchImport, benchReplay } from './mapping/import';
import { benchLarge } from './mapping/large';
import { benchRules } from './mapping/rules';
import { benchRun } from './mapping/run';
import { benchPdf } from './notebook/pdf';
import { benchAnkiImport } from './study/import';
import { benchGrader } from './study/grader';
import { benchNextCard } from './study/next-card';

const BENCHMARKS: Readonly<Record<string, () => Promise<Comparison[]> | Comparison[]>> = {
  'mapping/run': benchRun,
  'mapping/browser': benchBrowser,
  'mapping/codec': benchCodec,
  'mapping/rules': benchRules,
  'mapping/scaling': benchScaling,
  'mapping/replay': benchReplay,
  'mapping/import': benchImport,
  'mapping/large': benchLarge,
  'mapping/memory': benchMemory,
  'mapping/first-screen': benchFirstScreen,
  'hid/decoding': benchDecoding,
  'hid/load': benchLoad,
  'surface/touch': async () => (await import('./surface/touch')).benchTouch(),
  'surface/frames': async () => (await import('./surface/frames')).benchFrames(),
  'canvas/boards': benchBoards,
  'notebook/stroke': async () => (await import('./notebook/stroke')).benchStroke(),
  'notebook/convert': async () => (await import('./notebook/convert')).benchConvert(),
  'notebook/opening': async () => (await import('./notebook/opening')).benchOpening(),
  'notebook/pdf': benchPdf,
  'study/import': benchAnkiImport,
  'study/board': async () => (await import('./study/board')).benchBoard(),
  'study/next-card': benchNextCard,
  'study/grader': benchGrader,
};

const wanted = process.argv[2];
const chosen = Object.entries(BENCHMARKS).filter(([name]) => !wanted || `${name}/`.startsWith(`${wanted}/`));
if (chosen.length === 0) {
  console.error(`There is no benchmark "${wanted}". There are: ${Object.keys(BENCHMARKS).join(', ')}.`);
  process.exit(2);
}

const comparisons: Comparison[] = [];
for (const [name, run] of chosen) {
  console.error(`Measuring ${name}…`);
  comparisons.push(...(await run()));
}
const machine = `${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}`;
// An open store would keep the process alive.
process.stdout.write(`\n${machine}\n\n${formatTable(comparisons)}\n`, () => process.exit());
