import { Cell } from '../../base/cell';
import type { NotebookWorkspace } from '../workspace';
import { touchDrawing } from './settings';

/** A part of the workspace: whether a pen has come near any notebook since the app started. */
export const penSeen = (): Cell<boolean> => new Cell(false);

export function isPenOnly({ shell, part }: NotebookWorkspace): boolean {
  const when = shell.settings.get(touchDrawing);
  return when === 'never' || (when === 'untilPen' && part(penSeen).value);
}

export function setPenOnly({ shell, part }: NotebookWorkspace, isOn: boolean): void {
  const isByItself = isOn === part(penSeen).value;
  shell.settings.set(touchDrawing, isByItself ? 'untilPen' : isOn ? 'never' : 'always');
}
