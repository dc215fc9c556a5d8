import { mirrorCells } from '../base/cell';

/** Lets templates follow any cell that they read. Call it before the first cell is made. */
export function makeCellsReactive(): void {
  mirrorCells(
    () => {
      let version = $state(0);
      // Counted apart, so that writing a cell inside an effect does not also read it.
      let writes = 0;
      return { read: () => void version, written: () => void (version = ++writes) };
    },
    (work) => $effect.root(() => void work())(),
  );
}
