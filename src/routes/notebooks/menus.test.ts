import { describe, expect, it } from 'vitest';
import { testNotebook } from '../../../tests/support/notebook-editing';
import { optionAddress, ownOptions } from '../../lib/notebook/bars/options';
import { BAR_NAMES, isShown } from '../../lib/notebook/bars/settings';
import { fitOptions, slotsOf, toolbarItems } from '../../lib/notebook/bars/toolbar';
import { notebookCommands } from '../../lib/notebook/commands';
import { TOOLS } from '../../lib/notebook/tools';
import { INCLUDED } from '../../lib/plugins/included';
import { addressesIn, type MenuGroups } from '../../lib/ui/menu';
import { menusOf, own } from './menus';

const addresses = notebookCommands.map(({ address }) => address);
/** They set what a slider or field shows, and need its value. */
const ON_FIELDS = own('zoom-to', 'turn-view-to');

describe('menus and bars', () => {
  it('offer every command, and no menu is longer than a small screen [XPP-27]', async () => {
    const menus = menusOf((await testNotebook()).shell.commands).map(([, groups]) => groups);
    const options = TOOLS.flatMap((kind) => ownOptions(kind).map((name) => optionAddress(kind, name)));
    const offered = [...menus.flatMap(addressesIn), ...toolbarItems.default, ...options, ...ON_FIELDS];
    expect(addresses.filter((address) => !offered.includes(address))).toEqual([]);
    expect(offered.filter((address) => address.startsWith('/notebook/') && !addresses.includes(address))).toEqual([]);
    const longest = (groups: MenuGroups): number =>
      Math.max(
        groups.flat().length,
        ...groups.flat().map((entry) => (typeof entry === 'string' ? 0 : longest(entry.groups))),
      );
    expect(Math.max(...menus.map(longest))).toBeLessThanOrEqual(20);
  });

  it('share a shortcut only where all but one say when it is theirs [XPP-27]', () => {
    const ofApp = [
      'Mod+K',
      'Shift+Escape',
      'Mod+Z',
      'Mod+Shift+Z',
      'Mod+Y',
      'Mod+O',
      'Mod+S',
      'Mod+Shift+S',
      'Mod+,',
      'F1',
      'L',
    ];
    const always = [
      ...ofApp,
      ...notebookCommands.flatMap(({ shortcuts = [], claims }) => (claims ? [] : shortcuts)),
      ...INCLUDED.flatMap(({ config }) => config.commands.flatMap(({ shortcut }) => shortcut ?? [])),
    ];
    expect(always.filter((shortcut, at) => always.indexOf(shortcut) < at)).toEqual([]);
  });

  it('show in each mode as that mode was left [XPP-26] [XPP-27]', async () => {
    const { workspace, run } = await testNotebook();
    const shown = () => BAR_NAMES.filter((bar) => isShown(workspace, bar));
    await run('bar-sidebar');
    await run('full-screen');
    expect(shown()).toEqual(['tools', 'options', 'status']);
    await run('present');
    await run('bar-tools');
    expect(shown()).toEqual(['tools']);
    await run('normal-view');
    expect(shown()).toEqual(['app', 'menus', 'tools', 'options', 'status']);
  });

  it('fold related tools while they are neighbours, and fit the options into the room [XPP-27]', () => {
    const sizes = (...names: string[]) => slotsOf(own(...names)).map((slot) => slot.addresses.length);
    expect(sizes('tool-pen', 'tool-pdf-text', 'tool-pdf-rectangle')).toEqual([1, 2]);
    expect(sizes('tool-pdf-text', 'tool-pen', 'tool-pdf-rectangle')).toEqual([1, 1, 1]);
    expect([40, 28, 8].map((room) => fitOptions(room, 16))).toEqual([
      { hasOwnLine: false, isBrief: false },
      { hasOwnLine: false, isBrief: true },
      { hasOwnLine: true, isBrief: true },
    ]);
  });

  it('have a command for each option of a tool, which refuses a wrong value [XPP-27]', async () => {
    const { run, editor, notices } = await testNotebook();
    const values = (name: string) => editor.toolbox.valuesOf(editor.toolbox.named(name)!);
    await run('option-eraser-mode');
    await run('option-formula-font-size', 30);
    await run('option-formula-font-size', -1);
    expect([values('eraser').mode, values('formula').fontSize]).toEqual(['whiteout', 30]);
    expect(notices()).toEqual([expect.stringMatching(/^Size of new formulas: expected/)]);
  });
});
