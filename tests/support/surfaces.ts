import { type AnyValues, createPart, type Part } from '../../src/lib/base/fields';
import { createRecord } from '../../src/lib/base/record-kinds';
import type { DocRecord } from '../../src/lib/base/records';
import { finishNow } from '../../src/lib/base/slices';
import { OWN_SCREEN } from '../../src/lib/engine/performer';
import { Replay } from '../../src/lib/engine/replay';
import { formatEventLine, readEventLines } from '../../src/lib/protocols/event-lines';
import { blankRecords } from '../../src/lib/surfaces/document-kind';
import { surfacePerformer } from '../../src/lib/surfaces/live/performer';
import { FRAME_MS, type LiveSurface } from '../../src/lib/surfaces/live/surface';
import type { Input, News, PHASES } from '../../src/lib/surfaces/protocol';
import { objectRecord, type SurfaceObject, type VariableRecord, variableRecord } from '../../src/lib/surfaces/records';
import { Mirror } from '../../src/lib/surfaces/screen/mirror';
import { SurfaceTree } from '../../src/lib/surfaces/tree';
import { WIDGETS } from '../../src/lib/surfaces/widgets';
import { WIRES } from '../../src/lib/surfaces/wiring';

/** Its id is its name. It lies on the page "Main", unless told otherwise. */
export const widget = (
  name: string,
  kind: string,
  rect: number[],
  attributes: AnyValues = {},
  given: Partial<SurfaceObject> = {},
) =>
  createRecord(objectRecord, name, {
    name,
    parent: 'Main',
    rect,
    widget: createPart(WIDGETS.get(kind)!, attributes),
    ...given,
  });

export const page = (name: string, order = 0) => widget(name, 'page', [0, 0, 800, 600], {}, { parent: '', order });

export const wire = (kind: string, values: AnyValues = {}): Part => createPart(WIRES.get(kind)!, values);

export const variable = (owner: string, name: string, given: Partial<VariableRecord> = {}) =>
  createRecord(variableRecord, `${owner}.${name}`, { owner, name, ...given });

/** A new surface's records and the page "Main", with these in place of any that have the same id. */
export const surfaceRecords = (...records: DocRecord[]) => [
  ...new Map([...blankRecords(), page('Main'), ...records].map((record) => [record.id, record])).values(),
];

/** The real engine on a virtual clock, playing exactly these records, with one screen. */
export function playRecords(records: readonly DocRecord[]) {
  const [lines, notices, news] = [[] as string[], [] as string[], [] as News[]];
  const tell = (input: Input, screen = OWN_SCREEN) => replay.engine.hear(replay.projectId, screen, input);
  const mirror = new Mirror(new SurfaceTree(), tell);
  const replay: Replay = new Replay(
    records,
    {
      output: (event) => lines.push(formatEventLine(event).replace(/^\S+ /, '')),
      notice: ({ en }) => notices.push(en),
      show(screens, given) {
        // As it would cross a socket.
        const copy = JSON.parse(JSON.stringify(given)) as News;
        if (screens.includes(OWN_SCREEN) && news.push(copy)) mirror.hear(copy);
      },
    },
    surfacePerformer,
  );
  const surface = replay.engine.projects.get(replay.projectId)!.performer as LiveSurface;
  const pass = (ms: number) => replay.clock.advanceTo(replay.clock.now() + ms);
  /** At `x` and `y` of an object, from 0 to 1 from its bottom left. */
  const touch = (phase: (typeof PHASES)[number], id: string, x: number, y: number, finger = 0, screen = OWN_SCREEN) => {
    const line = surface.tree
      .lineTo(id)
      .slice(1)
      .map((each) => surface.objects.get(each.id)!.rect);
    const [left, top] = [0, 1].map((axis) => line.reduce((sum, rect) => sum + rect[axis]!, 0));
    const [, , width, height] = line.at(-1)!;
    tell({ type: 'touch', phase, finger, x: left! + x * width!, y: top! + (1 - y) * height! }, screen);
  };
  tell({ type: 'join', wantsRecords: true });
  return {
    replay,
    surface,
    mirror,
    news,
    notices,
    tell,
    touch,
    pass,
    frames: (count: number) => pass(count * FRAME_MS + 1e-6),
    tap(id: string, x = 0.5, y = 0.5) {
      touch('down', id, x, y);
      touch('up', id, x, y);
    },
    /** Event lines without their time, such as `osc * /Fader/x f 1`. */
    feed(...events: string[]) {
      const timed = events.map((line) => `${replay.clock.now()} ${line}`).join('\n');
      for (const event of finishNow(readEventLines(timed))) replay.feed(event);
    },
    edit: (put: DocRecord[], removed: string[] = []) => replay.engine.update(replay.projectId, { put, removed }),
    value: (id: string, name = 'x') => surface.objects.get(id)!.get(name),
    /** What has gone out since the last call, as event lines without their time. */
    sent: () => lines.splice(0),
  };
}

export const playSurface = (...records: DocRecord[]) => playRecords(surfaceRecords(...records));
