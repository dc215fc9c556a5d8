import { text, type Text } from '../../base/text';
import type { CommandSpec } from '../../commands/commands';
import type { OscValue } from '../../protocols/osc/message';
import type { Setting } from '../../store/settings';
import type { NotebookEditor } from '../editor';
import type { NotebookWorkspace } from '../workspace';

export type NotebookCommand = CommandSpec<NotebookWorkspace>;
export type Need = (editor: NotebookEditor) => Text | undefined;

export const need =
  (isMet: (editor: NotebookEditor) => unknown, en: string, de: string): Need =>
  (editor) =>
    isMet(editor) ? undefined : text(en, de);

export const hasSelection = need(
  ({ selection }) => selection.value.size,
  'Select something first.',
  'Wähle zuerst etwas aus.',
);

interface EditorCommand extends Pick<NotebookCommand, 'help' | 'shortcuts' | 'onStage' | 'everywhere'> {
  readonly needs?: Need;
  claims?(editor: NotebookEditor): boolean;
  checked?(editor: NotebookEditor): boolean;
  run(editor: NotebookEditor, args: readonly OscValue[], from?: string): unknown;
}

const noNotebook = text('No notebook is open.', 'Es ist kein Notizbuch geöffnet.');

/** A command on the notebook in front, at `/notebook/<name>`. */
export function onNotebook(
  name: string,
  title: Text,
  { needs, claims, checked, run, ...rest }: EditorCommand,
): NotebookCommand {
  return {
    address: `/notebook/${name}`,
    title,
    ...rest,
    unavailable: ({ current }) => (current.value ? needs?.(current.value) : noNotebook),
    ...(claims && { claims: ({ current }) => current.value !== undefined && claims(current.value) }),
    ...(checked && { checked: ({ current }) => current.value !== undefined && checked(current.value) }),
    run: ({ current }, args, from) => run(current.value!, args, from),
  };
}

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
