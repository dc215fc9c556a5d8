import { text } from '../../base/text';
import type { CommandSpec } from '../../commands/commands';
import { type Need as NeedOf, need as needOf, onFront } from '../../commands/on-front';
import type { BoardEditor } from '../editor';
import type { BoardsWorkspace } from '../workspace';

export type BoardCommand = CommandSpec<BoardsWorkspace>;
export type Need = NeedOf<BoardEditor>;

export const need = needOf<BoardEditor>;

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

const noBoard = text('No board is open.', 'Es ist kein Board geöffnet.');

/** A command on the board in front, at `/boards/<name>`. */
export const onBoard = onFront<BoardEditor, BoardsWorkspace>('boards', noBoard);
