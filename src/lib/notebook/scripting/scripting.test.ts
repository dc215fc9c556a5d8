import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { pages, stroke, testNotebook } from '../../../../tests/support/notebook-editing';
import { createRecord } from '../../base/record-kinds';
import type { DocRecord } from '../../base/records';
import { Log } from '../../commands/log';
import { copyOfIncluded } from '../../plugins/copying';
import { INCLUDED } from '../../plugins/included';
import { CONSOLE, PluginManager } from '../../plugins/manager';
import { folderOfZip, readPackage } from '../../plugins/package';
import { layerRecord, textRecord } from '../records';
import { pointerHighlight } from './pointer-highlight';
import { serveToPlugins } from './service';

async function withPlugins(ids: string[], records: readonly DocRecord[] = pages('AB')) {
  const stage = { export: vi.fn(async () => undefined), captureScreen: vi.fn(async () => undefined) };
  const all = await testNotebook(records, { stage });
  const [log, { shell }] = [new Log(), all];
  serveToPlugins(all.workspace);
  // Each test has a manager of its own, which must not hear of the next test's plug-ins.
  const follow = vi.spyOn(shell.settings, 'follow');
  const manager = new PluginManager({ shell, log, language: () => 'en' }, async () => undefined, INCLUDED);
  const stop = follow.mock.results[0]!.value as () => void;
  follow.mockRestore();
  onTestFinished(async () => {
    for (const { config } of manager.installed.enabled) manager.installed.setEnabled(config.id, false);
    await manager.settled();
    stop();
  });
  for (const id of ids) manager.installed.setEnabled(id, true);
  await manager.settled();
  const settled = async (work: unknown) => void (await work, await manager.settled());
  return {
    ...all,
    stage,
    manager,
    press: (shortcut: string) => settled(all.press(shortcut)),
    run: (address: string, ...args: string[]) => settled(shell.commands.run(`/plug-ins/${address}`, args)),
    async evaluate(code: string) {
      await settled(manager.evaluate(CONSOLE, `{ const notebook = tactus.service('notebooks'); ${code} }`));
      return log.lines.value.at(-1)!.text.en;
    },
  };
}

describe('the included plug-ins', () => {
  it('are listed, described and off, and have their commands only while on [XPP-29]', async () => {
    const { manager, shell } = await withPlugins([]);
    const { installed } = manager;
    expect(installed.all.map(({ state, config }) => [state, config.description !== undefined])).toEqual(
      Array(8).fill(['off', true]),
    );
    installed.setEnabled('colour-cycle', true);
    await manager.settled();
    expect(shell.commands.forShortcut('Alt+C', 'notebooks')).toMatchObject({ menu: 'plug-ins' });
    expect(shell.commands.forShortcut('Alt+C', 'study')).toBeUndefined();
    installed.setEnabled('colour-cycle', false);
    await manager.settled();
    expect(shell.commands.forShortcut('Alt+C', 'notebooks')).toBeUndefined();
    expect(() => installed.add(INCLUDED[0]!)).toThrow(/comes with Tactus/);
  });

  it('cycle the colour, highlight the pointer and switch the paper [XPP-29]', async () => {
    const { press, editor, workspace, manager, contents } = await withPlugins([
      'colour-cycle',
      'pointer-highlight',
      'toggle-grid',
    ]);
    const seen = [];
    manager.installed.configure('colour-cycle', { colours: 'red, #123456' });
    for (let turn = 0; turn < 3; turn++) seen.push((await press('Alt+C'), editor.toolbox.inkOf().color));
    expect(seen).toEqual(['#ff0000', '#123456', '#ff0000']);

    const rulings = () => contents.pages.value.map(({ ruling }) => ruling);
    await press('Alt+G');
    expect(rulings()).toEqual(['graph', 'plain']);
    await press('Alt+G');
    expect(rulings()).toEqual(['plain', 'plain']);

    await press('Alt+X');
    expect(workspace.part(pointerHighlight).value).toEqual({ color: '#ffff00', radius: 30, opacity: 0.4 });
    manager.installed.setEnabled('pointer-highlight', false);
    await manager.settled();
    expect(workspace.part(pointerHighlight).value).toBeUndefined();
  });

  it('export and capture, which no script may do unasked [XPP-29]', async () => {
    const { press, run, stage, evaluate } = await withPlugins(['quick-export', 'screen-capture']);
    for (const key of 'PSNT') await press(`Alt+Shift+${key}`);
    await run('screen-capture/file');
    expect(await evaluate(`notebook.export('pdf')`)).toMatch(/once in each command/);
    expect(stage.export.mock.calls).toMatchObject(['pdf', 'svg', 'png'].map((format) => [{}, { options: { format } }]));
    expect(stage.captureScreen.mock.calls).toMatchObject([
      [{}, 'clipboard'],
      [{}, 'file'],
    ]);
  });

  it('copy, hide and add layers, each in one step [XPP-29]', async () => {
    const upper = createRecord(layerRecord, 'A 2', { page: 'A', order: 5, name: 'Notes' });
    const { press, contents, editor, stored, notices } = await withPlugins(
      ['layer-actions'],
      [...pages('AB'), upper, stroke('s', [0, 0, 9, 9], { layer: 'A 2' })],
    );
    await press('Alt+Shift+C');
    expect([editor.page.id, contents.layersOf('B').map(({ name }) => name), contents.countOn('B')]).toEqual([
      'B',
      ['', '', 'Notes'],
      1,
    ]);
    await press('Alt+Shift+C');
    expect(notices()).toEqual(['Layer actions: There is no next page.']);
    await press('Alt+Shift+H');
    expect([editor.drawing.hidden.value.size, editor.layer.id]).toEqual([3, 'B 1']);
    await press('Alt+Shift+A');
    const counts = () => ['A', 'B'].map((id) => contents.layersOf(id).length);
    expect([counts(), editor.layer]).toEqual([[3, 4], contents.layersOf('B').at(-1)]);
    stored.undo();
    expect(counts()).toEqual([2, 3]);
  });

  it('rescale all fonts from a dialog, however many there are [XPP-29]', async () => {
    const texts = Array.from({ length: 400 }, (_, at) =>
      createRecord(textRecord, `t${at}`, { layer: 'B 1', text: 'a', size: 10 }),
    );
    const { run, manager, stored, contents } = await withPlugins(['font-sizes'], [...pages('AB'), ...texts]);
    const sizes = () => new Set(contents.objectsOn('B').map(({ size }) => size));
    await run('font-sizes/ask');
    for (const typed of ['big', '1,5']) {
      expect([manager.running.value[0]!.dialog.value, sizes()]).toEqual(['factor', new Set([10])]);
      await run('font-sizes/type', typed);
      await run('font-sizes/apply');
    }
    expect([sizes(), stored.history.value.undoes?.en]).toEqual([new Set([15]), 'Scale fonts']);
  });

  it('have an example whose copy runs as it is [XPP-29]', async () => {
    const { manager, run, contents } = await withPlugins([]);
    const copy = await readPackage(await folderOfZip(new Blob([copyOfIncluded('notebook-example') as BlobPart])));
    manager.installed.setEnabled(manager.installed.add(copy).config.id, true);
    await manager.settled();
    await run('my-notebook-example/stamp');
    expect(contents.objectsOn('A')).toMatchObject([
      { text: expect.stringMatching(/^\d{4}-\d\d-\d\d$/), color: '#3333cc' },
    ]);
  });
});

it('scripts read and write a notebook, and a wrong argument is named and changes nothing [XPP-29]', async () => {
  const { evaluate, stored, editor } = await withPlugins([]);
  for (const [code, cause] of [
    ['addLayer(3)', 'There is no page 3'],
    [`setPaper('all', { ruling: 'wavy' })`, 'ruling: expected'],
    ['setPaper(1, { id: 1 })', 'is none of'],
    [`scaleFonts('all', 0)`, 'factor: expected'],
    ['addStrokes(1, [{ points: [1, 2, 3] }])', 'points: expected'],
    [`setTool({ name: 'brush' })`, 'is none of pen'],
    [`addText(1, { text: 'a', color: 'puce' })`, 'no colour'],
  ])
    expect(await evaluate(`notebook.${code}`)).toContain(cause);
  expect(stored.history.value.canUndo).toBe(false);
  await evaluate(
    `notebook.addStrokes(2, [{ points: [1, 2, 3, 4], color: 'red' }]); notebook.addPage(1, { ruling: 'staves' }); notebook.setTool({ name: 'highlighter', size: 'fine' })`,
  );
  expect(await evaluate(`[notebook.pages().map((page) => page.ruling), notebook.objects(3)[0].points]`)).toBe(
    '[["plain","staves","plain"],[1,2,3,4]]',
  );
  expect(editor.toolbox.inkOf()).toMatchObject({ tool: 'highlighter', width: 2.83 });
});
