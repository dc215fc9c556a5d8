import { once } from 'node:events';
import { finishNow } from '../src/lib/base/slices';
import { within } from '../src/lib/base/text';
import type { Finding } from '../src/lib/base/validate';
import { Replay } from '../src/lib/engine/replay';
import { loadSandboxFor } from '../src/lib/engine/scripts/load';
import { decodeText } from '../src/lib/files/decode-text';
import { formatEventLine, readEventLines } from '../src/lib/protocols/event-lines';
import { loadRunnable, nameOf, readBytes, warn } from './io';
import { type Subcommand, UsageError } from './subcommand';

const DEFAULT_TAIL_MS = 1000;
const MAX_TAIL_MS = 86_400_000;
const LINES_PER_WRITE = 4096;

export const replay: Subcommand = {
  name: 'replay',
  summary:
    'Feeds recorded events (- is standard input) to a document on a virtual clock, and prints what comes out. Nothing is really sent.',
  operands: ['FILE', 'EVENTS'],
  options: { tail: { value: 'MS', help: `Stop this long after the last event (${DEFAULT_TAIL_MS}).` } },

  async run(call) {
    const [path, eventsPath] = call.operands as [string, string];
    if (path === '-' && eventsPath === '-') throw new UsageError('Only one of FILE and EVENTS can be standard input.');
    const tail = call.integer('tail', 0, MAX_TAIL_MS) ?? DEFAULT_TAIL_MS;
    const { file, performer } = await loadRunnable(path);
    const bytes = await readBytes(eventsPath);
    const report: Finding[] = [];
    const events = within(nameOf(eventsPath), () => finishNow(readEventLines(decodeText(bytes, report))));
    for (const { message } of report) warn(`${nameOf(eventsPath)}: ${message.en}`);

    await loadSandboxFor(file.records);
    const lines: string[] = [];
    const print = (): void => void process.stdout.write(lines.splice(0).join(''));
    const player = new Replay(
      file.records,
      {
        output: (event) => lines.push(`${formatEventLine(event)}\n`) >= LINES_PER_WRITE && print(),
        notice: (message) => warn(message.en),
      },
      performer,
    );
    for (const event of events) {
      player.feed(event);
      if (process.stdout.writableNeedDrain) await once(process.stdout, 'drain');
    }
    player.clock.advanceTo(player.clock.now() + tail);
    print();
  },
};
