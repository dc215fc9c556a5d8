import { nextTask } from '../../lib/base/slices';

/** The pages come once the room for them is known. What a panel holds takes none of it. */
const STEPS = ['menus', 'toolbars', 'strips', 'pages', 'panels'] as const;

/** Says whether a part of the screen is due. */
export type Building = (step: (typeof STEPS)[number]) => boolean;

/** One part in each task, since building all at once would hold up MIDI. */
export function startBuilding(): Building {
  let reached = $state(0);
  void (async () => {
    for (let step = 1; step < STEPS.length; step++) {
      await nextTask();
      reached = step;
    }
  })();
  return (step) => STEPS.indexOf(step) <= reached;
}
