import { Cell } from '../../base/cell';
import { codeChoiceOf } from '../language/edits';
import type { OpenSurface } from '../open-surface';
import { isOwned, ROOT } from '../records';
import type { SurfacesWorkspace } from '../workspace';
import type { Clip } from './clips';
import { SurfaceEditor } from './editor';
import { ModuleLibrary } from './module-library';
import { equip } from './tools';

/** The editor of a surface in the app. The script and mapping panels follow its selection. */
export function editorOf(open: OpenSurface): SurfaceEditor {
  const { shell, stage } = open.workspace;
  const editor = new SurfaceEditor({
    mirror: open.mirror,
    settings: shell.settings,
    frames: stage.frames,
    measure: stage.measure,
    // Not `editByHand`, since a module or a pasted text must not allow its own keys and hosts.
    edit: (action, change, merge) => open.stored.edit(change, { action, ...(merge !== undefined && { merge }) }),
    refuse: (why) => shell.notices.error(why),
  });
  editor.selection.watch((ids) => {
    const last = open.tree.get(ids.at(-1) ?? '');
    open.part(codeChoiceOf).value = isOwned(last) ? { owner: last.owner, entry: last.id } : { owner: last?.id ?? ROOT };
  });
  open.mode.watch((mode) => mode === 'play' && editor.handOver());
  open.onClose(() => editor.close());
  return equip(editor);
}

export const modulesOf = ({ shell }: SurfacesWorkspace): ModuleLibrary => new ModuleLibrary(shell.library);
/** What was last copied, for the menu, which may not read the system's clipboard. */
export const copiedOf = (): Cell<Clip | undefined> => new Cell<Clip | undefined>(undefined);
export const shelfOf = (): Cell<'objects' | 'modules'> => new Cell<'objects' | 'modules'>('objects');
/** The id of the record whose name is being typed. */
export const renamingOf = (): Cell<string | undefined> => new Cell<string | undefined>(undefined);
