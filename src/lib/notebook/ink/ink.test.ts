import { describe, expect, it } from 'vitest';
import { pages, stroke, testNotebook } from '../../../../tests/support/notebook-editing';
import { range } from '../../base/numbers';
import type { DisplayList, PathOp } from '../../canvas/display-list';
import { box, contains, distanceToSegment, inflate } from '../../canvas/geometry';
import * as input from '../input/settings';
import { defaultColor, defaultSize, defaultTool } from '../input/tool-settings';
import { strokeLook } from '../looks/stroke';
import type { Stroke } from '../records';

type Book = Awaited<ReturnType<typeof testNotebook>>;
type At = [number, number];

const LINE: At[] = [
  [100, 100],
  [150, 100],
  [200, 100],
];
const near = (values: readonly number[]) => values.map((each) => Math.round(each * 100) / 100);
const axis = ({ points }: Stroke, part: number) => points.filter((_, at) => at % 2 === part);
const sum = (values: readonly number[]) => values.reduce((total, each) => total + each, 0);
const pathOf = ([op]: DisplayList): PathOp => (op!.op === 'group' ? pathOf(op!.ops) : (op as PathOp));

/** Along a line, with these pressures. */
function write({ editor: { navigation }, pointer, strokes }: Book, pressures: number[]) {
  const at = (index: number, pressure = pressures[index]) =>
    pointer([100 + 20 * index, 100], { type: 'pen', pressure });
  navigation.down(1, at(0));
  navigation.move(
    1,
    range(pressures.length - 1, 1).map((index) => at(index)),
  );
  navigation.up(1, at(pressures.length - 1, 0));
  return strokes().at(-1)!;
}

describe('writing', () => {
  it('has five widths for each nib, line styles for the pen only, and a fill [XPP-14]', async () => {
    const { run, drag, strokes, unavailable } = await testNotebook();
    for (const tool of ['pen', 'highlighter'])
      for (const size of ['very-fine', 'fine', 'medium', 'thick', 'very-thick']) {
        await run(`tool-${tool}`);
        await run(`size-${size}`);
        drag(LINE);
      }
    expect(strokes().map(({ width }) => width)).toEqual([0.42, 0.85, 1.41, 2.26, 5.67, 1, 2.83, 8.5, 19.84, 30]);
    expect(unavailable('line-dot')).toMatch('has this option');
    for (const name of ['tool-pen', 'line-dashdot', 'fill', 'size-down']) await run(name);
    await run('fill-opacity', 0.2);
    drag(LINE);
    expect(strokes().at(-1)).toMatchObject({ dash: [6, 3, 0.5, 3], fill: 51, width: 2.26 });
  });

  it('takes colours by name, number and code, and refuses others [XPP-14]', async () => {
    const { run, drag, strokes, notices } = await testNotebook();
    for (const given of ['Light blue', 'grün', 3, '#F80', 12]) {
      await run('color', given);
      drag(LINE);
    }
    for (const name of ['color-next', 'color-previous', 'color-next']) {
      await run(name);
      drag(LINE);
    }
    expect(strokes().map(({ color }) => color.slice(1))).toEqual(
      '00c0ff 008000 ff0000 ff8800 ff8800 000000 ffffff 000000'.split(' '),
    );
    expect(notices()).toEqual([expect.stringContaining('“12” is no colour')]);
  });

  it('restyles the selection, keeping its pressure, and leaves the pen alone [XPP-14]', async () => {
    const { run, editor, strokes, stored } = await testNotebook([
      ...pages('A'),
      stroke('a', [0, 0, 4, 0, 8, 0], { width: 2, widths: [1, 3] }),
      stroke('b', [0, 9, 8, 9], { tool: 'highlighter', order: 1 }),
    ]);
    await run('tool-hand');
    editor.select(strokes());
    for (const name of ['color-red', 'line-dash', 'fill', 'size-very-thick']) await run(name);
    expect(strokes()).toMatchObject([
      { color: '#ff0000', dash: [6, 3], fill: 128, width: 5.67 },
      { color: '#ff0000', dash: [], fill: 128, width: 30 },
    ]);
    expect(near(strokes()[0]!.widths.map((each) => each / 5.67))).toEqual([0.5, 1.5]);
    expect(editor.toolbox.inkOf().color).toBe('#000000');
    stored.undo();
    expect(strokes()[0]!.width).toBe(2);
  });

  it('goes back to the default tool, which can be chosen [XPP-14]', async () => {
    const { run, editor, shell } = await testNotebook();
    for (const name of ['color-red', 'size-thick', 'tool-eraser', 'tool-default']) await run(name);
    expect(editor.toolbox.tool.value.kind).toBe('pen');
    expect(editor.toolbox.inkOf()).toMatchObject({ color: '#000000', width: 1.41 });
    shell.settings.set(defaultTool, 'highlighter');
    shell.settings.set(defaultColor, '#00ff00');
    shell.settings.set(defaultSize, 'fine');
    await run('tool-default');
    expect(editor.toolbox.inkOf()).toMatchObject({ tool: 'highlighter', color: '#00ff00', width: 2.83 });
  });

  it('follows pressure, shaped, inferred or off, and never writes invisibly [XPP-14] [XPP-28] [CNV-4]', async () => {
    const book = await testNotebook();
    const shares = (...pressures: number[]) => near(write(book, pressures).widths.map((each) => each / 1.41));
    expect(shares(0.25, 0.25, 1, 1)).toEqual([0.65, 1.17, 1.7].map((each) => expect.closeTo(each, 1)));
    expect(shares(0, 0.001, 0.001)).toEqual([0.3, 0.3]);
    expect([shares(0, 0, 0), shares(0.5, 0.5, 0.5)]).toEqual([[], []]);
    book.shell.settings.set(input.pressureCurve, 0.5);
    expect(shares(0.04, 0.04)).toEqual([0.58]);
    book.shell.settings.set(input.pressureMode, 'off');
    expect(shares(0.1, 0.9)).toEqual([]);
    book.shell.settings.set(input.pressureMode, 'inferred');
    const lastWidth = (step: number) => (
      book.drag(range(12).map((at) => [100 + step * at, 100])),
      book.strokes().at(-1)!.widths.at(-1)!
    );
    expect(lastWidth(1)).toBeGreaterThan(1.5 * lastWidth(30));
  });

  it('leaves a dot of two points, and drops stray taps if asked [XPP-14] [XPP-28]', async () => {
    const { drag, strokes, shell, frames, editor, pointer } = await testNotebook();
    drag([[50, 60]]);
    expect(strokes()[0]!.points).toEqual([50, 60, 50, 60]);
    shell.settings.set(input.dropsTaps, true);
    frames.pass(1000);
    drag([[50, 60]]);
    expect(strokes()).toHaveLength(1);
    drag(LINE);
    editor.navigation.down(1, pointer([150, 90]));
    editor.navigation.up(1, pointer([150, 90]));
    expect(strokes()).toHaveLength(3);
  });

  it('rounds the bends of a quick stroke, and keeps its ends and corners [XPP-14]', async () => {
    const { drag, strokes } = await testNotebook();
    drag(range(13).map((at) => [200 + 40 * Math.cos((at * Math.PI) / 6), 200 + 40 * Math.sin((at * Math.PI) / 6)]));
    const [xs, ys] = [axis(strokes()[0]!, 0), axis(strokes()[0]!, 1)];
    const headings = xs.slice(1).map((x, at) => Math.atan2(ys[at + 1]! - ys[at]!, x - xs[at]!));
    expect(Math.min(...headings.slice(1).map((each, at) => Math.cos(each - headings[at]!)))).toBeGreaterThan(0.98);
    expect([xs[0], xs.at(-1)]).toEqual([240, 240]);
    drag([...LINE, [200, 150]]);
    expect(strokes()[1]!.points).toEqual([...LINE.flat(), 200, 150]);
  });

  it('stores just what it showed, and draws little of a long stroke for a new part [XPP-14]', async () => {
    const { hold, editor, strokes, run } = await testNotebook();
    await run('line-dash');
    const release = hold(range(3000).map((at) => [50 + at / 6, 300 + 80 * Math.sin(at / 20)]));
    const { display, growth } = editor.view.decorations.value.get('ink')!;
    const corner = editor.drawing.cornerOf('A');
    const tip = inflate(box(545, 200, 550, 400), 2);
    const part = pathOf(
      growth!.displayIn(box(tip.minX + corner.x, tip.minY + corner.y, tip.maxX + corner.x, tip.maxY + corner.y)),
    );
    const whole = pathOf(display);
    /** The points near the tip, each with its place in the pattern of dashes. */
    const dashed = ({ path: { points } }: PathOp) => {
      let length = 0;
      return range(points.length / 2 - 1, 1).flatMap((at) => {
        const [x, y] = [points[2 * at]!, points[2 * at + 1]!];
        length += Math.hypot(x - points[2 * at - 2]!, y - points[2 * at - 1]!);
        return contains(tip, { x, y }) ? [[x, y, Math.cos((2 * Math.PI * length) / 9)]] : [];
      });
    };
    expect(part.path.points.length).toBeLessThan(whole.path.points.length / 10);
    expect(dashed(part)).toEqual(dashed(whole).map(([x, y, phase]) => [x, y, expect.closeTo(phase!, 1)]));
    release();
    const stored = pathOf(strokeLook(strokes()[0]!));
    expect({ ...stored, path: Array.from(stored.path.points).slice(0, -4) }).toEqual({
      ...whole,
      path: Array.from(whole.path.points).slice(0, stored.path.points.length - 4),
    });
  });

  it.for([
    ['mean', 'none'],
    ['velocity', 'none'],
    ['none', 'deadZone'],
    ['none', 'inertia'],
  ] as const)('steadies a shaky line by %s and %s, up to its end [XPP-28]', async ([averaging, preprocessor]) => {
    const { drag, strokes, shell } = await testNotebook();
    const shake = () => {
      drag(range(61).map((at) => [100 + at, 100 + [0, 1.5, 0, -1.5][at % 4]!]));
      const ys = axis(strokes().at(-1)!, 1).slice(8, -2);
      return Math.max(...ys) - Math.min(...ys);
    };
    const raw = shake();
    shell.settings.set(input.averaging, averaging);
    shell.settings.set(input.preprocessor, preprocessor);
    shell.settings.set(input.velocitySigma, 1);
    shell.settings.set(input.inertiaMass, 10);
    expect(shake()).toBeLessThan(raw / 2);
    expect(strokes().at(-1)!.points.slice(-2)).toEqual([160, 100]);
    shell.settings.set(input.catchesUp, false);
    shake();
    expect(strokes().at(-1)!.points.at(-2)).toBeLessThan(159.5);
  });

  it('keeps the tip of a sharp turn in a dead zone [XPP-28]', async () => {
    const { drag, strokes, shell } = await testNotebook();
    shell.settings.set(input.preprocessor, 'deadZone');
    const reach = () => (drag([...LINE, [150, 101]]), Math.max(...axis(strokes().at(-1)!, 0)));
    expect(reach()).toBe(200);
    shell.settings.set(input.keepsCusps, false);
    expect(reach()).toBeLessThan(199);
  });

  it('draws no line down the page when that is turned under the pen', async () => {
    const { hold, run, strokes, editor, frames, contents } = await testNotebook(pages('AB'));
    hold(LINE, { type: 'pen' });
    const screen = editor.view.toScreen({
      x: editor.drawing.cornerOf('A').x + 200,
      y: editor.drawing.cornerOf('A').y + 100,
    });
    await run('next-page');
    frames.pass(1000);
    const modifiers = { shift: false, alt: false, command: false };
    editor.navigation.up(1, { type: 'pen', screen, button: 0, pressure: 0, time: frames.now(), ...modifiers });
    expect([strokes(), contents.objectsOn('A')]).toMatchObject([[], [{ points: LINE.flat() }]]);
  });

  it('records the pause before a stroke and the time to each point [XOJ-5]', async () => {
    const { drag, strokes } = await testNotebook();
    drag(LINE);
    drag(LINE);
    expect(strokes().map(({ times }) => times)).toEqual([
      [0, 10, 10],
      [510, 10, 10],
    ]);
  });
});

describe('erasing', () => {
  async function withStroke(given: Partial<Stroke>, points = [0, 100, 200, 100]) {
    const book = await testNotebook([
      ...pages('A'),
      stroke('line', points, { order: 1, width: 1.5, ...given }),
      stroke('above', [300, 300, 310, 300], { order: 2 }),
    ]);
    await book.run('tool-eraser');
    return { ...book, left: () => book.strokes().filter(({ id }) => id !== 'above') };
  }

  it.for([
    ['standard', [{ points: [0, 100, 95, 100] }, { points: [105, 100, 200, 100] }]],
    ['strokes', []],
    ['whiteout', [{ id: 'line' }, { tool: 'eraser', color: '#ffffff', width: 8.5, points: [100, 100, 100, 100] }]],
  ] as const)('taps one long segment in the mode %s, as one step of undo [XPP-15]', async ([mode, expected]) => {
    const { run, drag, left, stored } = await withStroke({});
    await run(`eraser-${mode}`);
    drag([[100, 100]]);
    expect(left().map((each) => ({ ...each, points: near(each.points) }))).toMatchObject(expected);
    stored.undo();
    expect(left()).toMatchObject([{ id: 'line', points: [0, 100, 200, 100] }]);
  });

  it('keeps widths, moments, height and the link to a recording [XPP-15] [XOJ-5]', async () => {
    const given = { widths: [1.5, 3.5], times: [120, 100, 200], recording: 'talk', recordedAt: 1000 };
    const { drag, strokes } = await withStroke(given, [0, 100, 100, 100, 200, 100]);
    drag([[150, 100]]);
    drag([[50, 100]]);
    expect(strokes().map(({ times, widths, recordedAt }) => [near(times), widths, Math.round(recordedAt)])).toEqual([
      [[120, 45], [1.5], 1000],
      [[10, 45, 88], [1.5, 3.5], 1055],
      [[24, 88], [3.5], 1212],
      [[], [], 0],
    ]);
    expect(sum(strokes().flatMap(({ times }) => times))).toBeCloseTo(420);
  });

  it.for(['standard', 'strokes'])('leaves later ink its moments in the mode %s [XOJ-5]', async (mode) => {
    const { drag, strokes, run, stored } = await testNotebook([
      ...pages('A'),
      stroke('first', [0, 100, 200, 100], { order: 1, times: [120, 200] }),
      stroke('untimed', [0, 200, 200, 200], { order: 2 }),
      stroke('later', [0, 300, 200, 300], { order: 3, times: [50, 10] }),
    ]);
    await run(`eraser-${mode}`);
    drag([
      [100, 100],
      [100, 90],
      [200, 100],
    ]);
    expect(strokes().at(-1)!.times).toEqual([expect.toSatisfy((pause: number) => pause > 50), 10]);
    expect(sum(strokes().flatMap(({ times }) => times))).toBeCloseTo(380);
    stored.undo();
    expect(strokes().at(-1)!.times).toEqual([50, 10]);
  });

  it('cuts what a quick sweep crosses and nothing else, and Escape puts it back [XPP-15]', async () => {
    const zigzag = range(40).flatMap((at) => [50 + 5 * at, at % 2 ? 60 : 140]);
    const { hold, left, editor, stored } = await withStroke({}, zigzag);
    hold([
      [0, 90],
      [280, 110],
    ]);
    expect(left()).toHaveLength(40);
    const ends = left()
      .filter(({ id }) => id !== 'line')
      .map(({ points: [x, y] }) => distanceToSegment({ x: x!, y: y! }, 0, 90, 280, 110));
    expect(new Set(near(ends))).toEqual(new Set([5]));
    editor.navigation.cancel();
    expect(left()).toMatchObject([{ points: zigzag }]);
    expect(stored.history.value.canUndo).toBe(false);
  });

  it('leaves the remaining dashes where they were [XPP-15]', async () => {
    const { drag, left } = await withStroke({ dash: [6, 3] });
    drag([[100, 100]]);
    expect([near(left()[1]!.points), left()[1]!.dash]).toEqual([
      [108, 100, 200, 100],
      [6, 3],
    ]);
  });

  it('opens a filled shape without halving it, and deletes it by its fill [XPP-15]', async () => {
    const { drag, left, run } = await withStroke({ fill: 128 }, [0, 0, 99, 0, 99, 99, 0, 99, 0, 0]);
    drag([[99, 50]]);
    expect(left().map(({ points, fill }) => [near(points), fill])).toEqual([
      [[99, 55, 99, 99, 0, 99, 0, 0, 99, 0, 99, 45], 128],
    ]);
    await run('eraser-strokes');
    drag([[50, 50]]);
    expect(left()).toEqual([]);
  });

  it('rubs out a dot, and shows its outline when so set [XPP-15] [XPP-28]', async () => {
    const { drag, left, editor, shell } = await withStroke({}, [9, 9, 9, 9]);
    drag([[11, 9]]);
    expect(left()).toEqual([]);
    expect(editor.view.decorations.value.has('eraser')).toBe(true);
    shell.settings.set(input.eraserCursor, 'erasing');
    drag([[11, 9]]);
    expect(editor.view.decorations.value.has('eraser')).toBe(false);
  });
});
