import { Cell } from '../../base/cell';

/** How much of the screen the pages have. It is the same for all notebooks: `workspace.part(modesOf)`. */
export class Modes {
  /** One page or pair at a time, as large as it fits. */
  readonly isPresenting = new Cell(false);
  readonly isFullScreen = new Cell(false);

  /** Each has its own visible bars. */
  get current(): 'normal' | 'fullScreen' | 'presentation' {
    return this.isPresenting.value ? 'presentation' : this.isFullScreen.value ? 'fullScreen' : 'normal';
  }

  leave(): void {
    this.isPresenting.value = this.isFullScreen.value = false;
  }
}

export const modesOf = (): Modes => new Modes();
