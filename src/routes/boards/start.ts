import { boardCommands } from '../../lib/boards/commands';
import { answer } from '../../lib/boards/pad/bus';
import { picturesNear } from '../../lib/boards/pad/images/cache';
import { BoardsWorkspace } from '../../lib/boards/workspace';
import { screenFrames } from '../../lib/canvas/browser/frames';
import { measureText } from '../../lib/canvas/browser/measure';
import { rasteriser } from '../../lib/canvas/browser/rasteriser';
import { FORMAT_VERSION } from '../../lib/files/migrations';
import type { Shell } from '../../lib/shell';
import { t } from '../../lib/ui/language.svelte';
import { servePictures } from '../media/serving';
import type { StartedWorkspace } from '../workspaces';
import { mediaFor } from './media/pad-media';
import { messages } from './messages';
import { exchangeFor } from './transfer';

export async function startBoards(shell: Shell): Promise<StartedWorkspace> {
  const workspace: BoardsWorkspace = new BoardsWorkspace(shell, {
    frames: screenFrames,
    measure: measureText,
    media: mediaFor(shell),
    screen,
    openWindow: async (editor) => (await import('./pad/own-window')).openOwnWindow(workspace, editor),
    after(milliseconds, work) {
      const timer = setTimeout(work, milliseconds);
      return () => clearTimeout(timer);
    },
    ...exchangeFor(shell),
    release: ({ board }) => rasteriser().release(board.scene),
  });
  const { editors, current, pending } = workspace;
  const stop = editors.watch(() => {
    stop();
    rasteriser().pictures.keepers.add((area) =>
      editors.value.flatMap(({ view }) => [...picturesNear(view.viewpoint, area)]),
    );
    servePictures(shell.library);
  });
  shell.commands.register(boardCommands, workspace, messages.title, 'boards');
  return {
    loadScreen: async () => (await import('./BoardsScreen.svelte')).default,
    state: workspace,
    settings: [],
    show: (document, place) =>
      void shell.notices.attempt(async () => {
        await workspace.open(document);
        if (place && current.value?.board.stored === document)
          await current.value.places.visit(decodeURIComponent(place));
      }),
    async create() {
      const title = t(messages.untitled);
      const blank = { formatVersion: FORMAT_VERSION, kind: 'board', title, records: [], extra: {}, blobs: new Map() };
      shell.navigate(`/boards/${(await shell.library.create(blank)).id}`);
    },
    answer: (message, sender) => answer(workspace.pads, message, sender),
    current: () => pending.value?.document ?? current.value?.board.stored,
    isRunning: () => false,
  };
}
