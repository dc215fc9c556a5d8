import { expect, it } from 'vitest';
import { editRecords, editSurface, library, settings } from '../../../../tests/support/surface-editing';
import { page, variable, widget, wire } from '../../../../tests/support/surfaces';
import { createRecord } from '../../base/record-kinds';
import { text } from '../../base/text';
import { sourceOfBytes } from '../../files/source';
import { hexOfHsv, hsvOf } from '../../ui/color-models';
import { surfaceCommands } from '../commands';
import { blankRecords } from '../document-kind';
import { writeModule } from '../formats/lemur/write';
import { readModule } from '../formats/module';
import { faultsOf } from '../language/faults';
import { scriptRecord } from '../language/records';
import { ROOT } from '../records';
import { deleteRecords, paste, refile, rename } from './actions';
import { clipOf, copyOf, readClip, writeClip } from './clips';
import { clipDrop, colorDrop } from './dropping';
import { EDITOR_SETTINGS } from './editor';
import { ModuleLibrary } from './module-library';
import { Names } from './names';
import { faultsByRecord, rowsOf, sizeOf, switchRow } from './outline';
import { setProperty, sharedProperties } from './properties';
import { PALETTE, sampleOf } from './samples';

const fader = (name: string, x: number, y: number, more = {}) => widget(name, 'fader', [x, y, 50, 100], {}, more);
const box = (name = 'Box', attributes = {}) => widget(name, 'container', [400, 100, 300, 300], attributes);
const script = (owner: string, source: string) =>
  createRecord(scriptRecord, `${owner} script`, { owner, name: 'act', runs: 'manual', source });
const osc = (owner: string) => variable(owner, 'x', { wires: [wire('osc')] });
const pasting = text('Paste', 'Einfügen');

it('makes the page Default for the first object, and adds every kind mapped and apart [LEM-2]', async () => {
  const { run, tree, names, stored, named, touch, sent } = await editRecords(blankRecords());
  run('add-object', 'fader');
  run('add-object', 'fader');
  expect([names(ROOT), names(tree.pages[0]!.id)]).toEqual([['Default'], ['Fader', 'Fader2']]);
  expect(named('Fader2').rect[0]).toBeGreaterThan(named('Fader').rect[0]! + named('Fader').rect[2]!);
  touch('down', named('Fader2').id, 0.5, 1);
  expect(sent()).toEqual([expect.stringContaining('B0 0F 7F'), expect.stringContaining('/Fader2/x f 1')]);
  stored.undo();
  stored.undo();
  expect(tree.pages).toEqual([]);
  for (const { kind } of PALETTE) run('add-object', kind);
  expect(sizeOf(tree).objects).toBe(PALETTE.length);
  expect(() => run('add-object', 'theremin')).toThrow('no kind of object called theremin');
});

it('moves and resizes in one step each, snaps, and leaves nothing after Escape [LEM-2]', async () => {
  const { editor, drag, hold, named, stored, run } = await editSurface(fader('A', 100, 100), fader('B', 300, 220));
  hold(120, 150, 160, 150);
  expect([editor.shown.tree.object('A')!.rect[0], named('A').rect[0]]).toEqual([140, 100]);
  editor.navigation.cancel();
  expect([editor.shown.tree.object('A')!.rect[0], stored.history.value.canUndo]).toEqual([100, false]);
  drag(120, 150, 143, 267);
  expect(named('A').rect).toEqual([123, 220, 50, 100]);
  drag(173, 320, 213, 450);
  expect(named('A').rect).toEqual([123, 220, 90, 230]);
  stored.undo();
  run('shove-left');
  run('stretch-down');
  expect(named('A').rect).toEqual([113, 220, 50, 101]);
  settings.set(EDITOR_SETTINGS.grid, true);
  drag(130, 250, 154, 283);
  settings.set(EDITOR_SETTINGS.grid, false);
  expect(named('A').rect).toEqual([140, 250, 50, 101]);
});

it('selects by Shift and marquee, orders, and moves into and out of containers [LEM-2]', async () => {
  const { drag, click, chosen, names, named, run } = await editSurface(fader('A', 20, 20), fader('B', 100, 20), box());
  click(120, 60);
  click(40, 60, { shift: true });
  expect(chosen()).toEqual(['B', 'A']);
  drag(5, 5, 130, 200);
  run('to-front');
  expect([chosen(), names()]).toEqual([['A'], ['B', 'Box', 'A']]);
  run('backward');
  expect(names()).toEqual(['B', 'A', 'Box']);
  drag(40, 60, 460, 170, { command: true });
  expect(named('A')).toMatchObject({ parent: 'Box', rect: [40, 30, 50, 100] });
  drag(460, 170, 260, 470, { command: true });
  expect(named('A')).toMatchObject({ parent: 'Main', rect: [240, 430, 50, 100] });
});

it('gives copies free names, with their code and mappings pointing at themselves [LEM-2]', async () => {
  const { drag, names, named, tree, run, tap, sent, editor } = await editSurface(
    fader('MyFader', 100, 100),
    osc('MyFader'),
    script('MyFader', 'MyFader.x = Other.x;'),
    fader('Other', 100, 400),
  );
  drag(120, 150, 220, 150, { alt: true });
  const { id } = named('MyFader2');
  expect([named('MyFader').rect[0], editor.selection.value]).toEqual([100, [id]]);
  expect(tree.ownedBy(id, scriptRecord)[0]!.source).toBe('MyFader2.x = Other.x;');
  tap(id, 0.5, 1);
  expect(sent()).toEqual([expect.stringContaining('/MyFader2/x f 1')]);
  run('copy');
  run('paste');
  run('cut');
  expect(names()).toEqual(['MyFader', 'Other', 'MyFader2']);
  run('paste');
  expect(names().at(-1)).toBe('MyFader3');
  const long = 'n'.repeat(64);
  expect(new Names([long]).take(long)).toBe(`${'n'.repeat(63)}2`);
  expect(() => rename(editor, named('Other'), `${long}n`)).toThrow('64');
  expect(() => rename(editor, named('Other'), 'MyFader')).toThrow('exists here already');
});

it('rewrites code when what it names is renamed or moved [LEM-2]', async () => {
  const source = "decl A = 2; // A.x\nreturn A + A.x + Box.B.level + findobject('A') + 'A';";
  const { editor, tree, named, stored } = await editSurface(
    fader('A', 20, 20),
    box(),
    fader('B', 20, 20, { parent: 'Box' }),
    variable('B', 'level', { expression: 'C.x' }),
    fader('C', 90, 20, { parent: 'Box' }),
    script(ROOT, source),
  );
  const code = () => [tree.get(' script')!.source, tree.get('B.level')!.expression];
  rename(editor, named('A'), 'Vol');
  rename(editor, tree.allOwnedBy('B')[0]!, 'gain');
  refile(editor, [named('B')], named('Main'), 'into');
  const after = ["decl A = 2; // A.x\nreturn A + Vol.x + B.gain + findobject('Vol') + 'A';", 'Box.C.x'];
  expect([code(), faultsOf(tree)]).toEqual([after, []]);
  expect(() => rename(editor, named('Vol'), 'Main out')).toThrow('act would have to say “Main out”');
  expect(code()).toEqual(after);
  for (let step = 0; step < 3; step++) stored.undo();
  expect(code()).toEqual([source, 'C.x']);
});

it('plays instead of moving while trying [LEM-2]', async () => {
  const { editor, drag, named, sent } = await editSurface(fader('A', 100, 100), osc('A'));
  editor.isTrying.value = true;
  drag(120, 180, 120, 50);
  expect([sent().at(-1), named('A').rect[1]]).toEqual([expect.stringContaining('/A/x f 1'), 100]);
});

it('adds, orders, duplicates and deletes pages [LEM-2]', async () => {
  const { run, names, editor, tree } = await editSurface(fader('A', 0, 0));
  run('duplicate-page');
  expect([names(ROOT), names(editor.page.value)]).toEqual([['Main', 'Main2'], ['A2']]);
  run('add-page');
  run('move-page-left');
  expect(names(ROOT)).toEqual(['Main', 'Page3', 'Main2']);
  editor.showPage('Main');
  run('delete-page');
  expect([tree.get('A'), tree.object(editor.page.value)!.name]).toEqual([undefined, 'Page3']);
});

it('has no shortcut twice', () => {
  const keys = surfaceCommands.flatMap(({ shortcuts = [], claims }) =>
    shortcuts.map((key) => `${key} ${Boolean(claims)}`),
  );
  expect(keys).toEqual([...new Set(keys)]);
});

it('aligns and sizes to the first selected, distributes, and groups [LEM-3]', async () => {
  const { editor, run, named, click, chosen, stored } = await editSurface(
    widget('A', 'fader', [0, 10, 40, 100]),
    widget('B', 'knob', [60, 200, 80, 50]),
    widget('C', 'fader', [300, 400, 20, 30]),
  );
  const after = (command: string, index: number) => {
    run(command);
    const values = ['A', 'B', 'C'].map((name) => named(name).rect[index]);
    stored.undo();
    return values;
  };
  editor.select(['B', 'C', 'A']);
  expect([after('align-left', 0), after('align-right', 0)]).toEqual([
    [60, 60, 60],
    [100, 60, 120],
  ]);
  expect([after('align-top', 1), after('align-bottom', 1)]).toEqual([
    [200, 200, 200],
    [150, 200, 220],
  ]);
  expect([after('same-width', 2), after('same-height', 3)]).toEqual([
    [80, 80, 80],
    [50, 50, 50],
  ]);
  expect([after('distribute-horizontal', 0), after('distribute-vertical', 1)]).toEqual([
    [0, 130, 300],
    [10, 230, 400],
  ]);
  editor.select(['A', 'B']);
  expect(run('distribute-vertical')).toContain('at least 3');
  run('group');
  click(700, 500);
  click(100, 225);
  expect(chosen()).toEqual(['B', 'A']);
  run('ungroup');
  click(100, 225);
  expect(chosen()).toEqual(['B']);
});

it('shows and sets what several objects share, and takes a dropped colour [LEM-3]', async () => {
  const { editor, tree, named, value } = await editSurface(
    fader('A', 0, 0),
    widget('B', 'knob', [100, 0, 50, 50]),
    widget('M', 'menu', [200, 0, 90, 40]),
  );
  const both = () => [named('A'), named('B')];
  const { fields } = sharedProperties(tree, both());
  expect([fields.rect0!.label.en, fields.rect1!.label.en, '@label' in fields, '@mode' in fields]).toEqual([
    'x ≠',
    'y',
    true,
    false,
  ]);
  setProperty(editor, both(), 'rect3', 70);
  expect(both().map(({ rect }) => rect[3])).toEqual([70, 70]);
  expect(() => setProperty(editor, both(), 'rect2', 0)).toThrow('Width');
  setProperty(
    editor,
    [named('A')],
    '@physic',
    Object.keys((sharedProperties(tree, [named('A')]).fields['@physic'] as { options: object }).options)[2],
  );
  setProperty(editor, [named('A')], '$friction', '1 / 4');
  expect(value('A', 'friction')).toBe(0.25);
  setProperty(editor, [named('M')], '@content', 'a\nb\na');
  expect(named('M').widget.content).toEqual(['a', 'b', 'a']);
  colorDrop(editor, '#ff0000').drop({ x: 120, y: 20 });
  expect(both().map(({ color }) => color)).toEqual(['#5aa9ff', '#ff0000']);
  for (const color of ['#000000', '#808080', '#12c4fe', '#ff0080']) expect(hexOfHsv(hsvOf(color))).toBe(color);
});

it('lists all in a tree, whose checkboxes stop sending and scripts [LEM-4]', async () => {
  const { editor, tree, tap, sent } = await editSurface(fader('A', 0, 0), osc('A'), script('A', 'nope();'));
  const rows = () => rowsOf(tree, () => true);
  expect(rows().map(({ depth, kind, name }) => `${depth} ${kind} ${name}`)).toEqual([
    '0 page Main',
    '1 object A',
    '2 variable x',
    '2 variable z',
    '2 script act',
  ]);
  expect([...faultsByRecord(tree, faultsOf(tree)).keys()]).toEqual(['A script', 'Main', 'A']);
  switchRow(editor, rows()[2]!);
  switchRow(editor, rows()[4]!);
  tap('A');
  expect([sent(), tree.get('A script')!.enabled]).toEqual([[], false]);
});

it('takes modules through a file and the library, to any level [LEM-4]', async () => {
  const { editor, tree, names, named } = await editSurface(fader('A', 0, 0), osc('A'), box(), script(ROOT, 'A.x = 1;'));
  const { records } = await readModule(sourceOfBytes('a.jzlib', writeModule(tree, ['A', ' script'])));
  editor.select(['Box']);
  paste(editor, copyOf(records), pasting);
  expect([names('Box'), tree.allOwnedBy('Box').map(({ name }) => name)]).toEqual([['A'], ['act']]);
  const modules = new ModuleLibrary(library);
  await modules.add(clipOf(tree, ['Box']), 'Modules');
  await modules.add(clipOf(tree, ['Main']), 'Modules');
  const [whole, part] = modules.entries.map(({ id }) => id);
  clipDrop(editor, modules.clipOf(part!)).drop({ x: 200, y: 400 });
  expect([names(named('Box2').id), named('Box2').rect]).toEqual([['A'], [50, 250, 300, 300]]);
  paste(editor, modules.clipOf(whole!), pasting);
  expect(names(ROOT)).toEqual(['Main', 'Main2']);
  const restore = modules.remove(part!);
  expect(modules.entries).toHaveLength(1);
  restore();
  expect(modules.clipOf(part!)).toHaveLength(4);
});

it('repairs a pasted text, and ignores any other', () => {
  const [sample] = sampleOf(PALETTE[0]!);
  const damaged = [
    { ...sample!, rect: 'wide' },
    { id: 'surface', type: 'surface' },
    { ...sample!, id: 'loop', parent: 'loop' },
  ];
  expect(readClip(writeClip(damaged))).toMatchObject([{ id: sample!.id, rect: [0, 0, 100, 100] }]);
  expect(['hello', '{"tactusSurface":', '{"tactusSurface":3}'].map(readClip)).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
});

it('mirrors an alias both ways, and all that its container comes to hold [LEM-4]', async () => {
  const { editor, run, named, tree, tap, value, sent, mirror, frames, names, drag, errors } = await editSurface(
    box(),
    fader('A', 20, 20, { parent: 'Box' }),
    osc('A'),
    page('Other'),
  );
  editor.select(['Box']);
  run('alias');
  const alias = named('Box2').id;
  const face = () => tree.within(alias).find(({ original }) => original === 'A')!;
  tap(face().id, 0.5, 1);
  expect([value('A'), sent()]).toEqual([1, [expect.stringContaining('/Box/A/x f 1')]]);
  tap('A', 0.5, 0);
  frames(2);
  expect(mirror.seen(face()).get('x')).toBe(0);
  editor.select(['Box']);
  run('add-tab');
  run('add-tab');
  run('add-object', 'knob');
  expect(tree.within(alias).map(({ name }) => name)).toEqual(['Tab1', 'A', 'Tab2', 'Knob']);
  tap(alias, 0.9, 0.97);
  expect(value('Box', 'tab')).toBe(1);
  const [x, y] = named('Box2').rect as [number, number];
  drag(x + 250, y + 250, 660, 380);
  expect([errors, names()]).toEqual([['A container cannot hold itself or its own alias.'], ['Box', 'Box2']]);
  deleteRecords(editor, ['Box']);
  expect(sizeOf(tree).objects).toBe(0);
});

it('adds, names and reorders tabs, and locks a container [LEM-19]', async () => {
  const { editor, run, named, names, tree, click, chosen } = await editSurface(
    box(),
    fader('A', 20, 20, { parent: 'Box' }),
  );
  editor.select(['Box']);
  run('add-tab');
  run('add-tab');
  rename(editor, named('Tab2'), 'EQ');
  refile(editor, [named('EQ')], named('Tab1'), 'before');
  expect([names('Box'), names(named('Tab1').id)]).toEqual([['EQ', 'Tab1'], ['A']]);
  click(440, 200);
  expect(chosen()).toEqual(['Box']);
  click(620, 120);
  click(440, 200);
  expect(chosen()).toEqual(['A']);
  setProperty(editor, [named('Box')], '@locked', true);
  expect(chosen()).toEqual([]);
  click(440, 200);
  expect([chosen(), rowsOf(tree, () => true).map(({ name }) => name)]).toEqual([['Box'], ['Main', 'Box', 'tab']]);
  setProperty(editor, [named('Box')], '@meta', false);
  expect(names('Box')).toEqual(['A']);
});
