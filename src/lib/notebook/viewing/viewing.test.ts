import { describe, expect, it } from 'vitest';
import { pages, stroke, testNotebook } from '../../../../tests/support/notebook-editing';
import { text } from '../../base/text';
import { visibleBox } from '../../canvas/camera';
import { box, encloses, intersects } from '../../canvas/geometry';
import type { NotebookEditor } from '../editor';
import { type Grid, gridLayout, ONE_COLUMN } from '../layout';
import { A4 } from '../records';
import { modesOf } from './modes';
import { pixelsPerInch, roomBeside, zoomStep } from './settings';
import { viewerOf } from './viewer';

const line = [10, 20, 110, 20];
const seenBy = ({ view }: NotebookEditor) => visibleBox(view.camera.value, view.size.value);
const inSight = (editor: NotebookEditor) =>
  [...editor.drawing.boxes.value].flatMap(([id, place]) => (intersects(place, seenBy(editor)) ? id : [])).join('');
const cornerOf = ({ view, drawing, page }: NotebookEditor) => {
  const { x, y } = view.toScreen(drawing.cornerOf(page.id));
  return [Math.round(x) + 0, Math.round(y) + 0];
};

describe('going through pages', () => {
  it('reaches the ends, a number and the annotated ones, and is disabled where it leads nowhere [XPP-10]', async () => {
    const { editor, run, press, unavailable, notices } = await testNotebook([
      ...pages('ABCDE'),
      stroke('b', line, { layer: 'B 1' }),
      stroke('d', line, { layer: 'D 1' }),
    ]);
    const disabled = () =>
      ['first', 'previous', 'previous-annotated', 'next-annotated', 'next', 'last'].filter((name) =>
        unavailable(`${name}-page`),
      );
    expect(disabled()).toEqual(['first', 'previous', 'previous-annotated']);
    const visited = [];
    for (const key of ['PageDown', 'Alt+PageDown', 'PageUp', 'Alt+PageUp', 'Home', 'End'])
      visited.push((await press(key), editor.page.id));
    expect([visited.join(''), disabled()]).toEqual(['BDCBAE', ['next-annotated', 'next', 'last']]);
    await run('go-to-page', 3);
    await run('go-to-page', 6);
    expect([editor.page.id, cornerOf(editor), notices()]).toEqual([
      'C',
      [16, 16],
      ['There is no page 6. The last is 5.'],
    ]);
  });

  it('follows the Hand, which stops at the paper unless there is scroll room or ink [XPP-10] [XPP-26] [CNV-3]', async () => {
    const { editor, run, drag, shell } = await testNotebook(pages('ABC'));
    await run('tool-hand');
    drag([
      [100, 100],
      [300, 300],
    ]);
    expect(cornerOf(editor)).toEqual([16, 16]);
    drag([
      [100, 700],
      [100, 50],
    ]);
    expect(editor.page.id).toBe('B');
    shell.settings.set(roomBeside, 100);
    editor.view.panBy({ x: 500, y: 0 });
    expect(cornerOf(editor)[0]).toBe(116);
    editor.edit(text('Write', 'Write'), (draft) => draft.put(stroke('beside', [-900, 0, -800, 0])));
    editor.view.panBy({ x: 5000, y: 0 });
    expect(seenBy(editor).minX).toBeLessThan(editor.drawing.cornerOf('A').x - 900);
  });

  it('goes to what Undo and Redo change, and stays put when pages come and go before it', async () => {
    const { editor, run, stored } = await testNotebook(pages('ABCD'));
    editor.edit(text('Write', 'Write'), (draft) => draft.put(stroke('c', [10, 800, 20, 810], { layer: 'C 1' })));
    for (const turn of [() => stored.undo(), () => stored.redo()]) {
      await run('first-page');
      turn();
      const { x, y } = editor.drawing.cornerOf('C');
      expect([editor.page.id, encloses(seenBy(editor), box(x + 10, y + 800, x + 20, y + 810))]).toEqual(['C', true]);
    }
    const corner = cornerOf(editor);
    stored.edit((draft) => ['A', 'A 1'].forEach((id) => draft.remove(id)));
    expect([editor.page.id, cornerOf(editor)]).toEqual(['C', corner]);
  });

  it('opens where it was left, in a window of any size', async () => {
    const { editor, run, workspace, stored, frames } = await testNotebook(pages('ABC'));
    await run('actual-size');
    await run('go-to-page', 2);
    editor.view.panBy({ x: 0, y: -100 });
    frames.pass(300);
    workspace.close(editor);
    const again = workspace.open(stored);
    again.view.size.value = { width: 1200, height: 500 };
    expect([again.page.id, cornerOf(again)[1], again.part(viewerOf).scale]).toEqual(['B', -84, expect.closeTo(1)]);
  });
});

describe('the view', () => {
  /** Five pages by their numbers, row after row. */
  function arranged(grid: Partial<Grid>) {
    const corners = gridLayout({ ...ONE_COLUMN, ...grid })(Array.from({ length: 5 }, () => A4));
    const [xs, ys] = (['x', 'y'] as const).map((axis) =>
      [...new Set(corners.map((each) => each[axis]))].sort((a, b) => a - b),
    );
    return ys!
      .map((y) => xs!.map((x) => corners.findIndex((each) => each.x === x && each.y === y) + 1 || '.').join(''))
      .join(' ');
  }

  it.each<[Partial<Grid>, string]>([
    [{}, '1 2 3 4 5'],
    [{ isPaired: true }, '12 34 5.'],
    [{ isPaired: true, offset: 1 }, '.1 23 45'],
    [{ isPaired: true, offset: 1, isRightToLeft: true }, '1. 32 54'],
    [{ isPaired: true, count: 3, flow: 'down' }, '125 34.'],
    [{ count: 3 }, '123 45.'],
    [{ count: 3, flow: 'down' }, '135 24.'],
    [{ fixed: 'rows' }, '12345'],
    [{ fixed: 'rows', count: 2, isBottomToTop: true }, '45. 123'],
  ])('lays out %o as %s [XPP-26]', (grid, expected) => expect(arranged(grid)).toBe(expected));

  it('zooms by a set step, to life size and to fit, within limits [XPP-26]', async () => {
    const { editor, run, shell } = await testNotebook(pages('AB'));
    const [viewer, zoom] = [editor.part(viewerOf), () => editor.view.camera.value.zoom];
    shell.settings.set(pixelsPerInch, 144);
    shell.settings.set(zoomStep, 50);
    await run('actual-size');
    expect(zoom()).toBeCloseTo(2);
    await run('zoom-in');
    expect(viewer.scale).toBeCloseTo(1.5);
    await run('zoom-to', 0);
    await run('zoom-out');
    expect(viewer.scale).toBeCloseTo(0.1);
    await run('fit-page');
    expect(zoom()).toBeCloseTo(968 / A4.height);
    await run('fit-width');
    editor.view.size.value = { width: 1232, height: 600 };
    expect(zoom()).toBeCloseTo(1200 / A4.width);
    await run('zoom-in');
    editor.view.size.value = { width: 800, height: 600 };
    expect(zoom()).toBeCloseTo(1800 / A4.width);
  });

  it('presents one page or pair at a time, by arrow keys too, and comes back as it was [XPP-26]', async () => {
    const { editor, run, press, workspace, unavailable } = await testNotebook(pages('ABCD'));
    await run('actual-size');
    await press('F5');
    await press('ArrowRight');
    editor.view.panBy({ x: 0, y: -5000 });
    expect([workspace.part(modesOf).current, inSight(editor)]).toEqual(['presentation', 'B']);
    await run('paired-pages');
    expect(inSight(editor)).toBe('AB');
    await press('ArrowDown');
    expect([inSight(editor), unavailable('next-page')]).toEqual(['CD', 'This is the last page.']);
    await press('Escape');
    expect([workspace.part(modesOf).current, editor.page.id, editor.part(viewerOf).scale]).toEqual([
      'normal',
      'C',
      expect.closeTo(1),
    ]);
  });

  it('turns with two fingers once that is switched on [CNV-5]', async () => {
    const { editor, run, pointer } = await testNotebook();
    const finger = (x: number, y: number) => pointer([0, 0], { type: 'touch', screen: { x, y } });
    const twist = () => {
      editor.navigation.down(1, finger(300, 300));
      editor.navigation.down(2, finger(500, 300));
      editor.navigation.move(2, [finger(300, 500)]);
      editor.navigation.up(2, finger(300, 500));
      editor.navigation.up(1, finger(300, 300));
      return editor.part(viewerOf).angle;
    };
    expect(twist()).toBe(0);
    await run('fingers-turn');
    expect(twist()).toBeCloseTo(Math.PI / 2);
  });

  it('turns to any angle, and ink lands under the pen [CNV-5]', async () => {
    const { editor, run, drag, strokes, unavailable } = await testNotebook();
    await run('turn-view-to', 22);
    await run('turn-view-right');
    const [from, to] = [0, 100].map((x) => editor.view.toScreen({ x, y: 0 }));
    expect((Math.atan2(to!.y - from!.y, to!.x - from!.x) * 180) / Math.PI).toBeCloseTo(37);
    drag([
      [200, 300],
      [260, 300],
    ]);
    expect(strokes()[0]!.points.slice(0, 2).map(Math.round)).toEqual([200, 300]);
    await run('view-upright');
    expect(unavailable('view-upright')).toBe('The view is upright.');
  });
});
