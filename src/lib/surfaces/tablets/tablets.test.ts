import 'fake-indexeddb/auto';
import { expect, it, onTestFinished } from 'vitest';
import { playSurface, surfaceRecords, variable, widget, wire } from '../../../../tests/support/surfaces';
import { createRecord } from '../../base/record-kinds';
import { type DocRecord, newId } from '../../base/records';
import { failureOf } from '../../base/text';
import { openStore } from '../../store';
import { Draft } from '../../store/draft';
import { surfaceFile } from '../document-kind';
import { scriptRecord } from '../language/records';
import { SurfaceTree } from '../tree';
import { TabletEditing } from './editing';
import { variableOf } from './edits';
import { dragged, objectUnder, originOf } from './layout';
import { draftValues } from './synchronising';

const fader = widget('Vol', 'fader', [0, 0, 50, 200]);

async function editing(...records: DocRecord[]) {
  const store = await openStore(newId());
  const stored = await store.library.create(surfaceFile('Test', surfaceRecords(fader, ...records)));
  onTestFinished(() => stored.settled().then(store.close));
  const tree = new SurfaceTree(stored.all());
  stored.onChange((changes) => tree.apply(changes));
  const edits = new TabletEditing(stored, tree, store.settings);
  /** Returns why it was refused. */
  const take = (edit: unknown, screen = 'tablet 1') => failureOf(() => edits.take(screen, edit))?.en;
  return { stored, tree, take };
}

it('stores a tablet’s edits as steps of undo, and lets it undo only its own [SRF-7]', async () => {
  const { stored, tree, take } = await editing(widget('Fader', 'fader', [0, 0, 9, 9]));
  stored.edit((draft) => draft.update(fader, { name: 'Main volume' }));
  const id = newId();
  const edits = [
    { type: 'add', id, kind: 'fader', parent: 'Main' },
    { type: 'change', object: id, name: 'rect', value: [5, 6, 70, 80] },
    { type: 'attribute', object: id, name: 'capture', value: false },
    { type: 'map', object: id, variable: 'x', kind: 'midi', values: { number: 7 } },
    { type: 'map', object: id, variable: 'x', kind: 'osc' },
  ];
  expect(edits.flatMap((edit) => take(edit) ?? [])).toEqual([]);
  expect(stored.get(id)).toMatchObject({ name: 'Fader2', rect: [5, 6, 70, 80], widget: { capture: false } });
  expect(variableOf(tree, id, 'x')?.wires).toMatchObject([{ kind: 'midi', number: 7 }]);
  take({ type: 'remove', object: id });
  expect([stored.get(id), tree.allOwnedBy(id)]).toEqual([undefined, []]);

  expect(take({ type: 'undo' }, 'tablet 2')).toMatch(/^A tablet can undo only/);
  take({ type: 'undo' });
  expect(variableOf(tree, id, 'x')).toBeDefined();
  expect(edits.flatMap(() => take({ type: 'undo' }) ?? [])).toEqual([]);
  expect(take({ type: 'undo' })).toMatch(/^A tablet can undo only/);
  expect([stored.get(id), stored.get('Vol')?.name]).toEqual([undefined, 'Main volume']);
});

it('refuses bad values, and all that would reach beyond the surface [SRF-7]', async () => {
  const script = createRecord(scriptRecord, 'script', { owner: 'Keys', source: 'keyout(0, 65, x);' });
  const { stored, take } = await editing(widget('Keys', 'pads', [0, 0, 9, 9]), script);
  const before = stored.all();
  const [elsewhere, on] = ['That can be changed only on the computer.', { object: 'Vol' }];
  const refusals: [unknown, string][] = [
    [null, elsewhere],
    [{ type: 'put', ...on, records: [script] }, elsewhere],
    [{ type: 'add', id: 'script', kind: 'fader', parent: 'Main' }, elsewhere],
    [{ type: 'add', id: newId(), kind: 'fader', parent: 'Vol' }, elsewhere],
    [{ type: 'change', object: 'script', name: 'name', value: 'x' }, 'no longer there'],
    [{ type: 'change', ...on, name: 'keysTarget', value: 0 }, elsewhere],
    [{ type: 'change', ...on, name: '__proto__', value: {} }, elsewhere],
    [{ type: 'change', ...on, name: 'name', value: 'Keys' }, 'another object'],
    [{ type: 'change', ...on, name: 'name', value: 'x'.repeat(65) }, '64 characters'],
    [{ type: 'change', ...on, name: 'rect', value: [0, 0, -1, 5] }, 'Width and height'],
    [{ type: 'change', ...on, name: 'rect', value: 'wide' }, 'Expected'],
    [{ type: 'attribute', ...on, name: 'kind', value: 'pads' }, elsewhere],
    [{ type: 'attribute', object: 'Keys', name: 'column', value: 16 }, 'keys or the mouse'],
    [{ type: 'map', ...on, variable: 'x', kind: 'keys', values: {} }, elsewhere],
    [{ type: 'map', ...on, variable: 'x', kind: 'osc', values: { kind: 'command' } }, elsewhere],
    [{ type: 'map', ...on, variable: 'x', kind: 'midi', values: { channel: 17 } }, 'Channel: Expected'],
    [{ type: 'remove', object: 'Main' }, elsewhere],
  ];
  for (const [edit, why] of refusals) expect(take(edit), JSON.stringify(edit)).toContain(why);
  expect(stored.all()).toEqual(before);
});

it('finds the object under a finger within containers, and drags it', () => {
  const { mirror } = playSurface(
    widget('Box', 'container', [100, 100, 200, 200]),
    widget('Note', 'text', [10, 10, 50, 50], {}, { parent: 'Box' }),
  );
  expect([50, 120, 250].map((at) => objectUnder(mirror, 'Main', { x: at, y: at })?.id)).toEqual([
    undefined,
    'Note',
    'Box',
  ]);
  expect(originOf(mirror, 'Note')).toEqual({ x: 110, y: 110 });
  expect(dragged([1, 1, 50, 50], { x: 9.6, y: -90 }, true)).toEqual([1, 1, 60, 8]);
});

it('offers played values once at rest, and is not dragged back when they are stored [LEM-5]', () => {
  const { tell, touch, tap, pass, news, edit, value, surface, sent } = playSurface(
    fader,
    variable('Vol', 'x', { wires: [wire('osc')] }),
    widget('Pad', 'pads', [100, 0, 50, 50], { column: 1, row: 1 }),
  );
  const rested = () => news.splice(0).flatMap((each) => (each.type === 'rested' ? each.values : []));
  tap('Vol', 0.5, 0.25);
  tell({ type: 'keep', isOn: true, fromNow: false }, 'tablet 1');
  pass(1000);
  expect(rested()).toEqual([]);

  tell({ type: 'keep', isOn: true, fromNow: false });
  touch('down', 'Pad', 0.5, 0.5, 1, 'tablet 1');
  pass(1000);
  const values = rested();
  expect(values).toEqual([{ owner: 'Vol', name: 'x', value: [0.25] }]);

  touch('down', 'Vol', 0.5, 0.75, 2, 'tablet 1');
  const draft = new Draft((id) => surface.tree.get(id));
  draftValues(surface.tree, values, draft);
  edit([...draft.changes.put]);
  expect([value('Vol'), sent().length]).toEqual([0.75, 2]);
  tell({ type: 'leave' }, 'tablet 1');
  pass(1000);
  expect(rested()).toEqual([{ owner: 'Vol', name: 'x', value: [0.75] }]);
});
