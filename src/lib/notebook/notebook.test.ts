import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { page, pages, stroke, testNotebook } from '../../../tests/support/notebook-editing';
import { text } from '../base/text';
import type { DocRecord } from '../base/records';
import { estimateWidth } from '../canvas/text-layout';
import { Contents } from './contents';
import { missingParts } from './document-kind';
import { Drawing } from './drawing';
import { gridTolerance, rotationTolerance, snapAngle, snapPoint } from './snapping';

const action = text('Test', 'Test');
const line = [0, 0, 10, 10];

describe('a notebook', () => {
  it('stores a stroke in its page’s units, as one step of undo', async () => {
    const { editor, drag, strokes, stored } = await testNotebook(pages('AB'));
    editor.pageId.value = 'B';
    drag([
      [100, 100],
      [150, 120],
      [200, 100],
    ]);
    expect(strokes()).toMatchObject([{ layer: 'B 1' }]);
    expect(strokes()[0]!.points.slice(0, 2).map(Math.round)).toEqual([100, 100]);
    stored.undo();
    expect(strokes()).toEqual([]);
  });

  it('shows a draft without storing it, and drops it whole', async () => {
    const { editor, stored, strokes } = await testNotebook([...pages('A'), stroke('a', line)]);
    editor.notebook.amend((draft) => draft.remove('a'));
    editor.notebook.amend((draft) => draft.put(stroke('b', line)));
    expect([strokes().map(({ id }) => id), stored.get('b'), editor.view.scene.nodes.has('b')]).toEqual([
      ['b'],
      undefined,
      true,
    ]);
    editor.notebook.preview();
    expect([strokes().map(({ id }) => id), editor.view.scene.nodes.has('b')]).toEqual([['a'], false]);
  });

  it('leaves the ink of far pages out of the scene', async () => {
    const { editor } = await testNotebook([...pages('ABCDEF'), stroke('far', line, { layer: 'F 1' })]);
    await expect.poll(() => editor.drawing.isFilled('B')).toBe(true);
    expect(editor.view.scene.nodes.has('far')).toBe(false);
    editor.view.moveTo({ ...editor.drawing.cornerOf('F'), zoom: 1 });
    await expect.poll(() => editor.view.scene.nodes.has('far')).toBe(true);
  });

  it('gives back a page to ink whose page another tab deleted', () => {
    const records = [...pages('A'), stroke('orphan', line, { layer: 'B 1' })];
    const contents = new Contents([...records, ...missingParts(records)]);
    expect(contents.pages.value.map(({ id }) => contents.objectsOn(id).length)).toEqual([0, 1]);
  });

  it('gets a page again when two tabs have each deleted one of the last two', async () => {
    const { editor, contents } = await testNotebook(pages('AB'));
    editor.edit(action, (draft) => contents.all().forEach(({ id }) => draft.remove(id)));
    await expect.poll(() => contents.layersOf(editor.pageId.value).length).toBe(1);
  });

  it('has the same scene after any changes as when it is drawn afresh', () => {
    const NAMES = ['A', 'B', 'C'];
    const name = fc.constantFrom(...NAMES);
    const anyOf = <Other>(others: Other[], make: (name: string, other: Other) => DocRecord) =>
      fc.constantFrom(...NAMES.flatMap((each) => others.map((other) => make(each, other))));
    const record = fc.oneof(
      anyOf([0, 1, 2, 3], (id, order) => page(id, { order })[0]),
      anyOf(NAMES, (id, on) => ({ ...page(id)[1], page: on })),
      anyOf([0, 1, 2, 3, 4], (on, id) => stroke(`s${id}`, line, { layer: `${on} 1` })),
    );
    const itemsOf = (drawing: Drawing) => {
      for (const { id } of drawing.contents.pages.value) drawing.fillNow(id);
      return Object.fromEntries(
        [...drawing.scene.nodes].map(([id, { item, parent }]) => [id, [item, parent?.item.id]]),
      );
    };
    const step = fc.tuple(
      fc.uniqueArray(record, { selector: ({ id }) => id, maxLength: 4 }),
      fc.nat(4),
      fc.option(name),
    );
    fc.assert(
      fc.property(fc.array(step, { maxLength: 20, size: 'max' }), (steps) => {
        const drawing = new Drawing('a', new Contents(), estimateWidth);
        for (const [records, kept, filled] of steps) {
          drawing.contents.apply({ put: records.slice(0, kept), removed: records.slice(kept).map(({ id }) => id) });
          if (filled) drawing.fillNow(filled);
        }
        expect(itemsOf(drawing)).toEqual(
          itemsOf(new Drawing('b', new Contents(drawing.contents.all()), estimateWidth)),
        );
      }),
      { seed: 7, numRuns: 300 },
    );
  });
});

describe('snapping', () => {
  it('takes angles to 15 degrees within the tolerance [XPP-9]', async () => {
    const { shell, run } = await testNotebook();
    const snapped = (degrees: number) =>
      +((snapAngle(shell.settings, (degrees * Math.PI) / 180) * 180) / Math.PI).toFixed(6);
    expect([43, 42].map(snapped)).toEqual([45, 42]);
    shell.settings.set(rotationTolerance, 1);
    expect(snapped(37)).toBe(30);
    await run('snap-rotation');
    expect(snapped(37)).toBe(37);
  });

  it('takes points to the grid within the tolerance [XPP-9]', async () => {
    const { shell, run } = await testNotebook();
    const snapped = (x: number) => snapPoint(shell.settings, { x, y: x }).x;
    expect([30, 35].map(snapped)).toEqual([28.34, 35]);
    shell.settings.set(gridTolerance, 0);
    expect(snapped(30)).toBe(30);
    shell.settings.set(gridTolerance, 1);
    await run('snap-grid');
    expect(snapped(30)).toBe(30);
  });
});
