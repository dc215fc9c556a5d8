import 'fake-indexeddb/auto';
import { Cell } from '../../src/lib/base/cell';
import { partsOf } from '../../src/lib/base/memo';
import type { DocRecord } from '../../src/lib/base/records';
import type { Text } from '../../src/lib/base/text';
import { estimateWidth } from '../../src/lib/canvas/text-layout';
import { openStore } from '../../src/lib/store';
import { surfaceCommands } from '../../src/lib/surfaces/commands';
import { surfaceFile } from '../../src/lib/surfaces/document-kind';
import { editorOf } from '../../src/lib/surfaces/editing/open-editor';
import type { OpenSurface } from '../../src/lib/surfaces/open-surface';
import { ROOT } from '../../src/lib/surfaces/records';
import { TestFrames } from './boards';
import { playRecords, surfaceRecords } from './surfaces';

export const { library, settings } = await openStore();

/** The editor on a real store and the real engine. Its view shows the page pixel for pixel. */
export async function editRecords(records: readonly DocRecord[]) {
  const stored = await library.create(surfaceFile('Test', records));
  const played = playRecords(stored.all());
  const { mirror } = played;
  const { tree } = mirror;
  const errors: string[] = [];
  stored.onChange((changes) => played.edit([...changes.put], [...changes.removed]));
  const shell = { library, settings, notices: { error: ({ en }: Text) => errors.push(en) } };
  const stage = { frames: new TestFrames(), measure: estimateWidth, language: () => 'en' };
  const workspace = { shell, stage, current: new Cell<unknown>(undefined), part: {} };
  const open = { stored, tree, mirror, workspace, mode: new Cell('edit'), onClose() {}, part: {} };
  [workspace.part, open.part, workspace.current.value] = [partsOf(workspace), partsOf(open), open];
  const editor = (open as unknown as OpenSurface).part(editorOf);
  editor.attach();
  editor.view.size.value = { width: 800, height: 600 };
  editor.view.moveTo({ x: 400, y: 300, zoom: 1 });

  let time = 0;
  const at = (x: number, y: number, more = {}) => ({
    ...{ type: 'mouse' as const, screen: { x, y }, button: 0, pressure: undefined, time: (time += 1000) },
    ...{ shift: false, alt: false, command: false, ...more },
  });
  const hold = (x: number, y: number, toX = x, toY = y, more = {}) => {
    editor.navigation.down(1, at(x, y, more));
    editor.navigation.move(1, [at(toX, toY, more)]);
  };
  const drag = (x: number, y: number, toX = x, toY = y, more = {}) => {
    hold(x, y, toX, toY, more);
    editor.navigation.up(1, at(toX, toY, more));
  };
  const run = (name: string, ...args: string[]) => {
    const command = surfaceCommands.find(({ address }) => address === `/surfaces/${name}`)!;
    return command.unavailable!(workspace as never)?.en ?? command.run(workspace as never, args);
  };
  const named = (name: string) => tree.within(ROOT).find((each) => each.name === name)!;
  return {
    ...played,
    ...{ editor, stored, tree, errors, hold, drag, run, named, workspace },
    click: (x: number, y: number, more = {}) => drag(x, y, x, y, more),
    names: (holder = 'Main') => tree.membersOf(holder).map(({ name }) => name),
    chosen: () => editor.records.map(({ name }) => name),
  };
}

export const editSurface = (...records: DocRecord[]) =>
  editRecords(surfaceRecords(...records.map((record, order) => ({ ...record, order }))));
