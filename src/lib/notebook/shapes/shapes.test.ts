import { describe, expect, it } from 'vitest';
import { pages, stroke, testNotebook } from '../../../../tests/support/notebook-editing';
import { range } from '../../base/numbers';
import { distance } from '../../canvas/geometry';
import { hullOf } from '../../canvas/path';
import { deskOf } from '../instruments/desk';
import { CM } from '../instruments/instrument';
import { snapsToGrid } from '../snapping';
import { directionModifies, leastRecognised } from './settings';
import { DEGREE, pointsOf } from './vectors';

type At = [number, number];
const path = (...flat: number[]): At[] => pointsOf(flat).map(({ x, y }) => [x, y]);
const near = (...values: number[]) => values.map((value) => expect.closeTo(value, 1));

async function withTool(name: string) {
  const book = await testNotebook();
  book.editor.settings.set(snapsToGrid, false);
  await book.run(`tool-${name}`);
  return {
    ...book,
    last: () => book.strokes().at(-1)!,
    draw: (flat: number[], given = {}) => (book.drag(path(...flat), given), book.strokes().at(-1)!.points),
  };
}

describe('shapes', () => {
  it('draws rectangles, squares with Shift, and from the centre with Ctrl [XPP-19]', async () => {
    const { draw } = await withTool('rectangle');
    expect(draw([100, 100, 200, 150])).toEqual([100, 100, 200, 100, 200, 150, 100, 150, 100, 100]);
    expect(draw([200, 200, 100, 250], { shift: true })).toEqual([200, 200, 100, 200, 100, 300, 200, 300, 200, 200]);
    expect(draw([200, 200, 250, 220], { command: true })).toEqual([150, 180, 250, 180, 250, 220, 150, 220, 150, 180]);
  });

  it('draws ellipses and circles with the nib chosen last, as one step each [XPP-19]', async () => {
    const { draw, run, last, stored, strokes } = await withTool('highlighter');
    for (const name of ['tool-ellipse', 'fill']) await run(name);
    expect(hullOf(draw([100, 100, 300, 150]))).toEqual({ minX: 100, minY: 100, maxX: 300, maxY: 150 });
    for (const point of pointsOf(draw([200, 200, 250, 220], { shift: true, command: true })))
      expect(distance(point, { x: 200, y: 200 })).toBeCloseTo(50, 2);
    expect(last()).toMatchObject({ tool: 'highlighter', width: 8.5, fill: 128 });
    expect(last().times).toHaveLength(last().points.length / 2);
    stored.undo();
    expect(strokes()).toHaveLength(1);
  });

  it('are cut by the eraser along a side, and come back step by step [XPP-5] [XPP-19]', async () => {
    const { draw, run, strokes, stored } = await withTool('rectangle');
    const whole = draw([100, 100, 300, 200]);
    await run('tool-eraser');
    draw([200, 100]);
    expect(strokes().flatMap(({ points }) => pointsOf(points))).toContainEqual({ x: expect.closeTo(196, -1), y: 100 });
    for (const { points, times } of strokes()) expect(times).toHaveLength(points.length / 2);
    stored.undo();
    expect(strokes().map(({ points }) => points)).toEqual([whole]);
    stored.undo();
    expect(strokes()).toEqual([]);
  });

  it('draws lines, arrows and axes, which are never filled [XPP-19]', async () => {
    const { draw, run, last } = await withTool('line');
    await run('fill');
    expect(draw([100, 100, 200, 102])).toEqual([100, 100, 200, 100]);
    expect(draw([100, 100, 200, 110])).toEqual([100, 100, 200, 110]);
    expect(draw([100, 100, 200, 110], { shift: true, command: true })).toEqual([0, 100, 200, 100]);
    await run('tool-arrow');
    const head = [200, 100, 189.45, 95.08, 200, 100, 189.45, 104.92, 200, 100];
    expect(draw([100, 100, 200, 100])).toEqual(near(100, 100, ...head));
    await run('tool-double-arrow');
    expect(draw([100, 100, 200, 100])).toEqual(
      near(100, 100, 110.55, 104.92, 100, 100, 110.55, 95.08, 100, 100, ...head),
    );
    await run('tool-axes');
    expect(draw([100, 100, 300, 200]).slice(8, 14)).toEqual([100, 100, 100, 200, 300, 200]);
    expect(draw([200, 200, 300, 250], { command: true }).slice(8, 18)).toEqual([
      200, 150, 200, 250, 200, 200, 100, 200, 300, 200,
    ]);
    expect(last().fill).toBe(-1);
  });

  it('snaps to the grid unless Alt is held, and leaves nothing of a click or a cancelled drag [XPP-19]', async () => {
    const { draw, editor, drag, hold, strokes } = await withTool('rectangle');
    editor.settings.set(snapsToGrid, true);
    expect(draw([30, 30, 141, 141]).slice(0, 6)).toEqual([28.34, 28.34, 141.7, 28.34, 141.7, 141.7]);
    expect(draw([30, 30, 141, 141], { alt: true }).slice(0, 2)).toEqual([30, 30]);
    drag(path(35, 35));
    hold(path(50, 50, 200, 200));
    expect(editor.view.decorations.value.has('construction')).toBe(true);
    editor.navigation.cancel();
    expect([strokes().length, editor.view.decorations.value.has('construction')]).toEqual([2, false]);
  });

  it('lets the first direction stand in for the keys [XPP-19]', async () => {
    const { draw, editor } = await withTool('rectangle');
    editor.settings.set(directionModifies, true);
    expect(draw([200, 200, 130, 200, 300, 250]).slice(4, 6)).toEqual([300, 300]);
    expect(draw([200, 200, 200, 130, 300, 250]).slice(0, 2)).toEqual([100, 150]);
    expect(draw([200, 200, 270, 200, 100, 150]).slice(0, 6)).toEqual([200, 200, 100, 200, 100, 150]);
  });
});

describe('splines', () => {
  it('mixes corners and smooth knots, and closes on the first [XPP-19]', async () => {
    const { drag, strokes, last } = await withTool('spline');
    for (const each of [path(100, 100), path(300, 100), path(200, 250, 140, 250)]) drag(each);
    expect(strokes()).toEqual([]);
    drag(path(102, 101));
    const points = pointsOf(last().points);
    expect([...last().points.slice(0, 4), ...last().points.slice(-2)]).toEqual([100, 100, 300, 100, 100, 100]);
    const knot = points.findIndex(({ x, y }) => x === 200 && y === 250);
    for (const side of [points[knot - 1]!, points[knot + 1]!])
      expect(Math.abs((side.y - 250) / (side.x - 200))).toBeLessThan(0.1);
  });

  it('is edited and ended by keys, by its last knot and by a change of tool [XPP-19]', async () => {
    const { drag, press, last, run, strokes, editor, pointer } = await withTool('spline');
    for (const each of path(100, 100, 200, 100, 300, 300)) drag([each]);
    const preview = () => JSON.stringify(editor.view.decorations.value.get('construction'));
    const before = preview();
    editor.navigation.move(1, [pointer([400, 200])]);
    expect(preview()).not.toBe(before);
    for (const key of ['Backspace', 'ArrowRight', 'ArrowDown', 'ArrowDown', 'Escape']) await press(key);
    expect([last().points, preview()]).toEqual([[100, 100, 201, 102], undefined]);

    const bulge = async (...keys: string[]) => {
      drag(path(100, 300));
      drag(path(200, 300, 240, 300));
      for (const key of [...keys, 'Enter']) await press(key);
      const { minY, maxY } = hullOf(last().points)!;
      return minY + maxY - 600;
    };
    expect(await bulge('R')).toBeCloseTo((4 / 9) * 40 * Math.sin(5 * DEGREE), 1);
    expect(await bulge('Shift+R', 'S', 'S', 'S', 'Shift+S')).toBeCloseTo((-4 / 9) * 44.1 * Math.sin(5 * DEGREE), 1);

    for (const each of path(50, 50, 90, 50, 90, 50, 50, 80, 90, 80)) drag([each]);
    await run('tool-pen');
    expect(strokes().slice(3)).toMatchObject([{ points: [50, 50, 90, 50] }, { points: [50, 80, 90, 80] }]);
  });
});

describe('recognising', () => {
  it('replaces strokes above the set size while it is on, and Undo gives them back [XPP-20]', async () => {
    const { draw, run, stored, last, editor } = await withTool('pen');
    const wobbly = [100, 100, 125, 101, 150, 99, 175, 101, 200, 100];
    const drawn = draw(wobbly);
    expect(drawn.length).toBeGreaterThan(4);
    await run('recognise');
    expect(draw(wobbly)).toHaveLength(4);
    stored.undo();
    expect(last().points).toEqual(drawn);
    await run('tool-highlighter');
    expect(draw(wobbly)).toHaveLength(4);
    editor.settings.set(leastRecognised, 110);
    expect(draw(wobbly)).toEqual(drawn);
  });
});

describe('setsquare and compass', () => {
  /** With its pivot at (300, 300). */
  async function withGuide(name: string, tool = 'pen') {
    const book = await withTool(tool);
    const desk = book.editor.part(deskOf);
    await book.run(name);
    desk.change(() => ({ at: { x: 300, y: 300 } }));
    const state = () => {
      const { at, angle, size } = desk.placed.value!;
      return [at.x, at.y, angle / DEGREE, size];
    };
    return { ...book, desk, state };
  }

  it('rules straight and radial lines with any tool that draws, and leaves the rest alone [XPP-23]', async () => {
    const { draw, run, desk, hold } = await withGuide('setsquare');
    expect(draw([250, 305, 420, 340, 400, 280])).toEqual([250, 300, 420, 300]);
    expect(draw([300, 305, 580, 305])).toEqual(near(300, 300, 300 + 8 * CM, 300));
    // The angle is held inside the protractor.
    expect(draw([410, 410, 340, 320])).toEqual([300, 300, 330, 330]);
    expect(draw([300, 380, 330, 390]).slice(0, 2)).toEqual([300, 380]);
    expect(draw([250, 280, 400, 305]).slice(0, 2)).toEqual([250, 280]);
    await run('tool-ellipse');
    desk.change(() => ({ angle: 90 * DEGREE }));
    const release = hold(path(295, 300, 280, 300 + 2 * CM));
    expect(desk.reading.value!.length).toBeCloseTo(2);
    release();
    expect(draw([295, 250, 280, 400])).toEqual([300, 250, 300, 400]);
  });

  it('guides arcs, sectors, circles and radii [XPP-23]', async () => {
    const { draw, run, last } = await withGuide('compass');
    const round = (degrees: number) =>
      range(degrees / 30 + 1).flatMap((at) => [
        300 - 80 * Math.cos(30 * at * DEGREE),
        300 - 80 * Math.sin(30 * at * DEGREE),
      ]);
    const quarter = draw(round(90));
    for (const point of pointsOf(quarter)) expect(distance(point, { x: 300, y: 300 })).toBeCloseTo(3 * CM, 2);
    expect([...quarter.slice(0, 2), ...quarter.slice(-2)]).toEqual(near(300 - 3 * CM, 300, 300, 300 - 3 * CM));
    await run('fill');
    expect([draw(round(90)), last().fill]).toEqual([[300, 300, ...quarter, 300, 300], 128]);
    const circle = draw(round(420));
    expect([...circle.slice(0, 2), ...circle.slice(-2)]).toEqual(near(300 - 3 * CM, 300, 300 - 3 * CM, 300));
    expect(draw([320, 303, 250, 310, 500, 290])).toEqual(near(300, 300, 300 + 3 * CM, 300));
  });

  it('is moved, turned, scaled and marked by keys [XPP-23]', async () => {
    const { press, state, last, desk } = await withGuide('setsquare');
    const after = async (...keys: string[]) => {
      for (const key of keys) await press(key);
      return state();
    };
    const [x, y] = [300 + 0.25 * CM, 300 - 0.025 * CM];
    expect(await after('ArrowRight', 'Alt+ArrowUp', 'R', 'Alt+Shift+R')).toEqual(near(x, y, -4.8, 8));
    expect(await after('S', 'S', 'Shift+S', 'Alt+S', 'Alt+R')).toEqual(near(x, y, -5, 8.888));
    desk.change(() => ({ angle: -90 * DEGREE }));
    const slid = await after('Shift+ArrowRight', 'M');
    expect(slid).toEqual(near(x, y - 0.25 * CM, -90, 8.888));
    expect(last().points.slice(4, 6)).toEqual(near(x, y - 0.25 * CM));
    expect((await after(...range(6).map(() => 'S')))[3]).toBe(15);
  });

  it('is moved by the Hand and a finger, and turned and scaled by two [XPP-23]', async () => {
    const { drag, hold, state, run, editor, pointer, strokes } = await withGuide('setsquare', 'hand');
    const touch = { type: 'touch' } as const;
    drag(path(300, 350, 310, 370));
    expect(state()).toEqual(near(310, 320, 0, 8));
    await run('tool-pen');
    drag(path(310, 370, 300, 350), touch);
    expect(state()).toEqual(near(300, 300, 0, 8));

    const twoFingers = (first: At, second: At[]) => {
      const release = hold([first], touch);
      hold(second, touch, 2)();
      editor.navigation.move(1, [pointer(first, touch)]);
      release();
      return state();
    };
    expect(twoFingers([300, 350], path(350, 350, 300, 402))).toEqual(near(350, 351, 90, 8));
    // The second finger lies beside it.
    expect(twoFingers([300, 350], path(400, 350, 300, 522.5)).slice(2)).toEqual(near(90, 12));
    expect(strokes()).toEqual([]);
  });

  it('aligns itself with a line that it is moved onto [XPP-23]', async () => {
    const { drag, state, editor } = await withGuide('setsquare', 'hand');
    editor.notebook.stored.edit((draft) => draft.put(stroke('line', [100, 196, 500, 212])));
    drag(path(300, 350, 300, 252));
    expect(state()).toEqual(near(299.92, 204, 2.29, 8));
  });

  it('shows one at a time, stays on its page, and goes with it [XPP-23]', async () => {
    const { run, editor, stored, drag, strokes, press } = await testNotebook(pages('AB'));
    const { placed } = editor.part(deskOf);
    for (const name of ['setsquare', 'compass', 'next-page']) await run(name);
    expect(placed.value).toMatchObject({ page: 'A', instrument: { label: { en: 'Compass' } } });
    const { x, y } = placed.value!.at;
    drag(path(x - 80, y, x - 80, y + 50), { alt: true });
    expect(strokes()[0]!.points.slice(0, 2)).toEqual(near(x - 80, y));
    await press('M');
    expect(editor.toolbox.tool.value.kind).toBe('highlighter');
    stored.edit((draft) => ['A', 'A 1'].forEach((id) => draft.remove(id)));
    expect([placed.value, editor.view.decorations.value.has('instrument')]).toEqual([undefined, false]);
  });
});
