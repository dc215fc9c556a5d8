import { describe, expect, it, vi } from 'vitest';
import { pages, stroke, testNotebook } from '../../../../tests/support/notebook-editing';
import { range } from '../../base/numbers';
import type { RawPointer } from '../../canvas/navigation';
import { BUTTON } from '../../canvas/tool';
import { inputHooks } from './hooks';
import * as input from './settings';
import { BUTTON_STYLES, BUTTON_TOOLS } from './tool-settings';

type At = [number, number];

const LINE: At[] = [
  [100, 100],
  [150, 100],
  [200, 100],
];
const [PEN, TOUCH] = [{ type: 'pen' }, { type: 'touch' }] as const;

async function desk(records = pages('A')) {
  const book = await testNotebook(records);
  const { navigation, view } = book.editor;
  /** Fingers land side by side, each moves by its own way in pixels, and all lift. */
  function fingers(...ways: At[]) {
    book.frames.pass(1000);
    const starts = ways.map((_, at) => book.pointer([100 + 50 * at, 300], TOUCH));
    const ends = starts.map((start, at) => ({
      ...start,
      screen: { x: start.screen.x + ways[at]![0], y: start.screen.y + ways[at]![1] },
    }));
    starts.forEach((start, at) => navigation.down(10 + at, start));
    ends.forEach((end, at) => navigation.move(10 + at, [end]));
    ends.forEach((end, at) => navigation.up(10 + at, end));
  }
  const history = () => [book.stored.history.value.canUndo, book.stored.history.value.canRedo];
  return { ...book, navigation, view, fingers, history, settings: book.shell.settings };
}

describe('hands', () => {
  it('lets fingers draw until a pen is seen, and has a switch [CNV-4] [XPP-28]', async () => {
    const { fingers, strokes, navigation, pointer, view, run, shell } = await desk();
    const isOn = () => shell.commands.get('/notebook/pen-only')!.checked();
    fingers([0, -80]);
    expect([strokes().length, isOn()]).toEqual([1, false]);
    const { y } = view.camera.value;
    navigation.move(1, [{ ...pointer([9, 9], PEN), time: 5000 }]);
    navigation.move(1, [pointer([9, 9], PEN)]);
    fingers([0, -80]);
    expect([strokes().length, isOn()]).toEqual([1, true]);
    expect(view.camera.value.y).toBeGreaterThan(y);
    await run('pen-only');
    fingers([0, -80]);
    expect([strokes().length, isOn()]).toEqual([2, false]);
  });

  it.for(['rests', 'bounces'])('leaves nothing of a palm that %s before the pen [CNV-4]', async (how) => {
    const { hold, navigation, pointer, strokes, stored, history, view } = await desk();
    const camera = view.camera.value;
    const lift = hold([[300, 300]], TOUCH, 7);
    if (how === 'bounces') lift();
    navigation.down(1, pointer(LINE[0]!, PEN));
    navigation.move(7, [pointer([300, 250], TOUCH)]);
    navigation.up(1, pointer(LINE[2]!, PEN));
    lift();
    expect(strokes()).toMatchObject([{ points: [100, 100, 200, 100] }]);
    expect(view.camera.value).toEqual(camera);
    stored.undo();
    expect(history()[0]).toBe(false);
  });

  it('has nothing to redo of a withdrawn palm, and ignores broad touches and those near a pen [XPP-28]', async () => {
    const { drag, navigation, pointer, strokes, history, settings } = await desk();
    settings.set(input.touchDrawing, 'always');
    const touchBesidePen = () => {
      navigation.move(1, [pointer([9, 9], PEN)]);
      navigation.down(2, pointer([50, 50], TOUCH));
      navigation.up(2, pointer([50, 50], TOUCH));
    };
    drag(LINE, { ...TOUCH, breadth: 150 });
    expect(strokes()).toEqual([]);
    drag(LINE, TOUCH);
    touchBesidePen();
    expect([strokes(), history()]).toEqual([[], [false, false]]);
    settings.set(input.ignoresHand, false);
    touchBesidePen();
    expect(strokes()).toHaveLength(1);
  });

  it('leaves nothing of a pinch that starts as one finger, and can have zoom and scrolling off [XPP-28]', async () => {
    const { fingers, strokes, history, view, settings } = await desk();
    const { zoom } = view.camera.value;
    fingers([0, 0], [60, 0]);
    const camera = view.camera.value;
    expect(camera.zoom).toBeGreaterThan(zoom);
    expect([strokes(), history(), view.decorations.value.has('ink')]).toEqual([[], [false, false], false]);
    settings.set(input.pinchZooms, false);
    settings.set(input.touchScrolls, false);
    fingers([0, -50], [60, -50]);
    expect(view.camera.value).toEqual(camera);
  });

  it('runs any command for taps and swipes, and keeps the view still [CNV-4]', async () => {
    const { fingers, settings, shell, view, editor, strokes } = await desk();
    const [run, camera] = [vi.spyOn(shell.commands, 'run'), view.camera.value];
    settings.set(input.GESTURES.get('left')!, '/notebook/tool-eraser');
    fingers([0, 0], [3, 0]);
    fingers([0, 0], [0, 0], [0, 0]);
    fingers([0, 0], [0, 0], [0, 0], [0, 0]);
    fingers([-90, 0], [-90, 9], [-90, 0]);
    expect(run.mock.calls.flat()).toEqual(['/app/undo', '/app/redo', '/notebook/tool-eraser']);
    expect([view.camera.value, strokes(), editor.toolbox.tool.value.kind]).toEqual([camera, [], 'eraser']);
  });

  it('offers fingers to a feature first, the second too', async () => {
    const { fingers, editor, settings } = await desk();
    const ended: string[] = [];
    settings.set(input.touchDrawing, 'never');
    editor.part(inputHooks).claims.add(() => ({
      release: () => ended.push('first'),
      join: () => ({ release: () => ended.push('second') }),
    }));
    fingers([0, 0], [0, 0]);
    expect(ended).toEqual(['second', 'first']);
  });
});

describe('pointers and buttons', () => {
  it.for<[keyof typeof BUTTON_TOOLS, Partial<RawPointer>]>([
    ['middle', { button: BUTTON.middle }],
    ['right', { button: BUTTON.right }],
    ['barrel', { ...PEN, button: BUTTON.right }],
    ['secondBarrel', { ...PEN, button: BUTTON.middle }],
    ['eraser', { ...PEN, button: BUTTON.eraser }],
    ['finger', TOUCH],
  ])('lends %s a tool of its own [XPP-28] [CNV-4]', async ([name, given]) => {
    const { drag, strokes, settings, frames } = await desk();
    settings.set(BUTTON_TOOLS[name], 'highlighter');
    drag(LINE, given);
    frames.pass(1000);
    drag(LINE);
    expect(strokes().map(({ tool }) => tool)).toEqual(['highlighter', 'pen']);
  });

  it('gives a button a colour and width of its own, and leaves the tool’s [XPP-28]', async () => {
    const { drag, strokes, settings } = await desk();
    const { isOwn, color, size } = BUTTON_STYLES.barrel;
    settings.set(BUTTON_TOOLS.barrel, 'pen');
    settings.set(color, '#008000');
    settings.set(size, 'thick');
    drag(LINE, { ...PEN, button: BUTTON.right });
    settings.set(isOwn, true);
    drag(LINE, { ...PEN, button: BUTTON.right });
    drag(LINE, PEN);
    expect(strokes().map((each) => `${each.color} ${each.width}`)).toEqual([
      '#000000 1.41',
      '#008000 2.26',
      '#000000 1.41',
    ]);
  });

  it('takes a kind of pointer for another, or for nothing [XPP-28]', async () => {
    const { drag, strokes, settings, view } = await desk([...pages('A'), stroke('old', [99, 99, 101, 101])]);
    settings.set(input.POINTER_CLASSES.mouse, 'eraser');
    drag(LINE);
    settings.set(input.POINTER_CLASSES.pen, 'off');
    drag(LINE, PEN);
    expect(strokes()).toEqual([]);
    settings.set(input.POINTER_CLASSES.mouse, 'pen');
    drag(LINE, { pressure: 1 });
    settings.set(input.POINTER_CLASSES.touch, 'mouse');
    drag(LINE, TOUCH);
    expect(strokes().map(({ widths }) => widths)).toEqual([[2.397, 2.397], []]);
    expect(view.decorations.value.has('eraser')).toBe(false);
  });

  it('skips a pen’s first events, and still takes a tap [XPP-28]', async () => {
    const { drag, strokes, settings } = await desk();
    settings.set(input.skippedEvents, 2);
    drag([[5, 5], [6, 90], ...LINE], PEN);
    drag([[7, 7]], PEN);
    expect(strokes().map(({ points }) => points)).toEqual([LINE.flat(), [7, 7, 7, 7]]);
  });

  it('has a barrel button wait for the tip, or not [XPP-28]', async () => {
    const { navigation, pointer, strokes, settings } = await desk();
    settings.set(BUTTON_TOOLS.barrel, 'pen');
    const wave = () => {
      const samples = [0, 1, 1, 0, 1, 1, 0].map((touches, at) =>
        pointer([10 * at, 50], { ...PEN, button: BUTTON.right, isTouching: touches === 1 }),
      );
      navigation.down(1, samples[0]!);
      navigation.move(1, samples.slice(1));
      navigation.up(1, samples.at(-1)!);
    };
    wave();
    settings.set(input.mergesButtons, false);
    wave();
    expect(strokes().map(({ points }) => [points[0], points.at(-2)])).toEqual([
      [10, 30],
      [40, 60],
      [0, 60],
    ]);
  });

  it('draws past the edge of the page only if so set [XPP-28]', async () => {
    const { drag, strokes, settings } = await desk();
    const outward: At[] = [
      [50, 50],
      [-10, 50],
    ];
    drag(outward);
    settings.set(input.drawsPastEdge, false);
    drag(outward);
    drag(outward.toReversed());
    expect(strokes().map(({ points }) => points.at(-2))).toEqual([-10, 0]);
  });
});

describe('the pen on the bus', () => {
  const answered = () => new Promise((resolve) => setTimeout(resolve));

  it('tells only what is listened to and has changed, once a frame', async () => {
    const { shell, drag, announced, navigation, pointer, frames } = await desk(pages('A', { width: 400 }));
    drag(LINE, PEN);
    await answered();
    expect(announced).toEqual([]);
    const heard = ['page', 'x', 'pressure', 'down'].map((part) => `/notebook/pen/${part}`);
    Object.assign(shell.engine.control, { audience: () => ({ heard, isLearning: false }) });
    const start = pointer([100, 100], { ...PEN, pressure: 0.25 });
    const samples = range(50, 151).map((x) => pointer([x, 100], { ...PEN, pressure: 0.25 }));
    navigation.down(1, start);
    await answered();
    for (const sample of samples) navigation.move(1, [sample]);
    frames.pass(20);
    navigation.up(1, samples.at(-1)!);
    expect(announced.map(({ address, args }) => `${address.slice(14)} ${Number(args[0]).toFixed(2)}`).join()).toBe(
      'page 1.00,x 0.25,pressure 0.25,down 1.00,x 0.50,pressure 0.00,down 0.00',
    );
  });

  it('offers Learn the part that a stroke means', async () => {
    const { shell, drag } = await desk(pages('AB'));
    const offer = vi.fn();
    Object.assign(shell.engine.control, { audience: () => ({ heard: [], isLearning: true }), offer });
    const from = (...rest: At[]): At[] => [[100, 100], ...rest];
    for (const way of [from(), LINE, from([110, 300]), from(...Array<At>(50).fill([100, 100])), from([100, 1200])]) {
      drag(way, PEN);
      await answered();
    }
    expect(offer.mock.calls.map(([{ address }]) => address.slice(14))).toEqual(['down', 'x', 'y', 'pressure', 'page']);
  });
});
