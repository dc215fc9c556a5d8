import { on } from 'svelte/events';
import { modesOf } from '../../../lib/notebook/viewing/modes';
import { rememberPlace } from '../../../lib/notebook/viewing/remembering';
import type { NotebookWorkspace } from '../../../lib/notebook/workspace';

/** Gives a presentation and the full screen mode the whole display, and keeps that awake during a presentation. */
export function followModes(workspace: NotebookWorkspace): void {
  const modes = workspace.part(modesOf);
  let awake: Promise<WakeLockSentinel | undefined> | undefined;
  const keepAwake = (): void => {
    void awake?.then((lock) => lock?.release());
    const isWanted = modes.isPresenting.value && !document.hidden;
    awake = isWanted ? navigator.wakeLock?.request('screen').catch(() => undefined) : undefined;
  };
  const fill = (): void => {
    const isWanted = modes.current !== 'normal';
    if (isWanted === (document.fullscreenElement !== null)) return;
    // A browser refuses a pedal, which is no gesture to it. The bars go all the same.
    void (isWanted ? document.documentElement.requestFullscreen?.() : document.exitFullscreen())?.catch(
      () => undefined,
    );
  };
  modes.isPresenting.watch(keepAwake);
  for (const cell of [modes.isPresenting, modes.isFullScreen]) cell.watch(fill);
  workspace.shell.front.watch((front) => front?.kind === 'notebook' || modes.leave());
  on(document, 'fullscreenchange', () => document.fullscreenElement ?? modes.leave());
  on(document, 'visibilitychange', () => {
    keepAwake();
    if (document.hidden) for (const editor of workspace.editors.value) editor.part(rememberPlace)();
  });
}
