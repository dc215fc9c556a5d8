import { text, type Text } from '../../base/text';
import type { CommandSpec } from '../../commands/commands';
import { type Need as NeedOf, need as needOf, onFront } from '../../commands/on-front';
import type { Setting } from '../../store/settings';
import type { NotebookEditor } from '../editor';
import type { NotebookWorkspace } from '../workspace';

export type NotebookCommand = CommandSpec<NotebookWorkspace>;
export type Need = NeedOf<NotebookEditor>;

export const need = needOf<NotebookEditor>;

export const hasSelection = need(
  ({ selection }) => selection.value.size,
  'Select something first.',
  'Wähle zuerst etwas aus.',
);

const noNotebook = text('No notebook is open.', 'Es ist kein Notizbuch geöffnet.');

/** A command on the notebook in front, at `/notebook/<name>`. */
export const onNotebook = onFront<NotebookEditor, NotebookWorkspace>('notebook', noNotebook);

/** Switches a setting on and off, and is called as that is. */
export function toggling(
  name: string,
  flag: Setting<boolean>,
  more: Pick<NotebookCommand, 'shortcuts' | 'onStage'> = {},
): NotebookCommand {
  return {
    address: `/notebook/${name}`,
    title: flag.field!.label,
    ...more,
    checked: ({ shell }) => shell.settings.get(flag),
    run: ({ shell: { settings } }) => settings.set(flag, !settings.get(flag)),
  };
}

/** Opens the dialog of the same name. */
export const asking = (name: string, title: Text): NotebookCommand =>
  onNotebook(name, title, { run: ({ workspace }) => (workspace.dialog.value = { name }) });
