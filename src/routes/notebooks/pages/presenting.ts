import { on } from 'svelte/events';
import { modesOf } from '../../../lib/notebook/viewing/modes';
import { rememberPlace } from '../../../lib/notebook/viewing/remembering';
import type { NotebookWorkspace } from '../../../lib/notebook/workspace';
import { fillDisplay, keepAwake } from '../../../lib/ui/display';

/** Gives a presentation and the full screen mode the whole display, and keeps that awake during a presentation. */
export function followModes(workspace: NotebookWorkspace): void {
  const modes = workspace.part(modesOf);
  let letSleep: (() => void) | undefined;
  modes.isPresenting.watch((isPresenting) => {
    letSleep?.();
    letSleep = isPresenting ? keepAwake() : undefined;
  });
  for (const cell of [modes.isPresenting, modes.isFullScreen])
    cell.watch(() => fillDisplay(modes.current !== 'normal'));
  workspace.shell.front.watch((front) => front?.kind === 'notebook' || modes.leave());
  on(document, 'fullscreenchange', () => document.fullscreenElement ?? modes.leave());
  on(document, 'visibilitychange', () => {
    if (document.hidden) for (const editor of workspace.editors.value) editor.part(rememberPlace)();
  });
}
