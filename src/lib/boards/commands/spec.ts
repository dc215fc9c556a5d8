import { text, type Text } from '../../base/text';
import type { CommandSpec } from '../../commands/commands';
import type { OscValue } from '../../protocols/osc/message';
import type { BoardEditor } from '../editor';
import type { BoardsWorkspace } from '../workspace';

export type BoardCommand = CommandSpec<BoardsWorkspace>;
export type Need = (editor: BoardEditor) => Text | undefined;

export const need =
  (isMet: (editor: BoardEditor) => unknown, en: string, de: string): Need =>
  (editor) =>
    isMet(editor) ? undefined : text(en, de);

export const hasSelection = need(
  ({ selection }) => selection.ids.value.size,
  'Select something first.',
  'Wähle zuerst etwas aus.',
);
export const hasFrames = need(
  ({ board }) => board.frames.value.length,
  'Draw a frame first.',
  'Zeichne zuerst einen Rahmen.',
);

interface EditorCommand extends Pick<BoardCommand, 'help' | 'shortcuts' | 'onStage'> {
  readonly needs?: Need;
  claims?(editor: BoardEditor): boolean;
  checked?(editor: BoardEditor): boolean;
  run(editor: BoardEditor, args: readonly OscValue[], workspace: BoardsWorkspace, from?: string): unknown;
}

const noBoard = text('No board is open.', 'Es ist kein Board geöffnet.');

/** A command on the board in front, at `/boards/<name>`. */
export function onBoard(
  name: string,
  title: Text,
  { needs, claims, checked, run, ...rest }: EditorCommand,
): BoardCommand {
  return {
    address: `/boards/${name}`,
    title,
    ...rest,
    unavailable: ({ current }) => (current.value ? needs?.(current.value) : noBoard),
    ...(claims && { claims: ({ current }) => current.value !== undefined && claims(current.value) }),
    ...(checked && { checked: ({ current }) => current.value !== undefined && checked(current.value) }),
    run: (workspace, args, from) => run(workspace.current.value!, args, workspace, from),
  };
}
