import 'fake-indexeddb/auto';
import { onTestFinished, vi } from 'vitest';
import { Cell } from '../../src/lib/base/cell';
import type { DocRecord } from '../../src/lib/base/records';
import type { RawPointer } from '../../src/lib/canvas/navigation';
import { estimateWidth } from '../../src/lib/canvas/text-layout';
import { Commands } from '../../src/lib/commands/commands';
import { Notices } from '../../src/lib/commands/notices';
import type { DocumentFile } from '../../src/lib/files/document';
import { notebookCommands } from '../../src/lib/notebook/commands';
import { notebookFile } from '../../src/lib/notebook/document-kind';
import { isStroke } from '../../src/lib/notebook/records';
import { NotebookWorkspace, type Stage } from '../../src/lib/notebook/workspace';
import type { OscMessage, OscValue } from '../../src/lib/protocols/osc/message';
import type { Shell } from '../../src/lib/shell';
import { openStore } from '../../src/lib/store';
import type { StoredDocument } from '../../src/lib/store/stored-document';
import { TestFrames } from './boards';
import { pages } from './notebooks';

export { page, pages, stroke } from './notebooks';

const store = await openStore();

type At = readonly [x: number, y: number];

interface Options {
  stage?: Partial<Stage>;
  shell?: Partial<Shell>;
  blobs?: DocumentFile['blobs'];
}

/** The real workspace on the real store, with a notebook in a view of 800 by 1000. Settings are put back after the test. */
export async function testNotebook(records: readonly DocRecord[] = pages('A'), options: Options = {}) {
  const [frames, notices, announced] = [new TestFrames(), new Notices(), [] as OscMessage[]];
  const commands = new Commands(store.settings, notices);
  const engine = { control: { announce: (message: OscMessage) => announced.push(message), audience: () => undefined } };
  const front = new Cell<StoredDocument | undefined>(undefined);
  const shell = { ...store, front, notices, commands, engine, navigate: () => undefined, ...options.shell } as Shell;
  const stage = { frames, measure: estimateWidth, language: () => 'en', ...options.stage } as Stage;
  const workspace = new NotebookWorkspace(shell, stage);
  const set = vi.spyOn(store.settings, 'set');
  onTestFinished(() => {
    for (const each of workspace.editors.value) workspace.close(each);
    const changed = set.mock.calls.map(([setting]) => setting);
    set.mockRestore();
    for (const setting of changed) store.settings.set(setting, undefined);
  });
  workspace.current.watch((open) => (front.value = open?.notebook.stored));
  commands.register(notebookCommands, workspace, { en: 'Notebooks', de: 'Notebooks' }, 'notebooks');
  const editor = await workspace.create(notebookFile('Test', records, options.blobs));
  const { view, navigation, drawing, contents } = editor;
  view.size.value = { width: 800, height: 1000 };
  drawing.fillNow(editor.page.id);

  /** At a point of the current page. */
  const pointer = (
    [x, y]: At,
    given: Partial<RawPointer> = {},
    corner = drawing.cornerOf(editor.page.id),
  ): RawPointer => {
    frames.pass(10);
    const screen = view.toScreen({ x: corner.x + x, y: corner.y + y });
    return {
      type: 'mouse',
      screen,
      button: 0,
      pressure: undefined,
      time: frames.now(),
      shift: false,
      alt: false,
      command: false,
      ...given,
    };
  };
  /** Presses at the first point and moves through the others. Returns the function that lets go. */
  const hold = (points: readonly At[], given: Partial<RawPointer> = {}, id = 1) => {
    const corner = drawing.cornerOf(editor.page.id);
    frames.pass(500);
    navigation.down(id, pointer(points[0]!, given, corner));
    for (const at of points.slice(1)) navigation.move(id, [pointer(at, given, corner)]);
    return () => navigation.up(id, pointer(points.at(-1)!, given, corner));
  };
  return {
    workspace,
    shell,
    editor,
    contents,
    frames,
    announced,
    stored: editor.notebook.stored,
    pointer,
    hold,
    drag: (points: readonly At[], given: Partial<RawPointer> = {}) => hold(points, given)(),
    /** `/notebook/<name>`, as by a button. */
    run: (name: string, ...args: OscValue[]) => commands.run(`/notebook/${name}`, args),
    /** Why it is disabled, in English. */
    unavailable: (name: string) => commands.get(`/notebook/${name}`)!.unavailable()?.en,
    press: (shortcut: string) => commands.run(commands.forShortcut(shortcut, 'notebooks')!.address),
    notices: () => notices.shown.value.map(({ text }) => text.en),
    /** Of the current page, from the bottom. */
    strokes: () => contents.objectsOn(editor.page.id).filter(isStroke),
  };
}
