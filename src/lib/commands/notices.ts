import { Cell } from '../base/cell';
import { explain, type Text } from '../base/text';

export interface Notice {
  readonly level: 'info' | 'error';
  readonly text: Text;
  /** Takes back what the notice reports. */
  readonly undo?: (() => unknown) | undefined;
}

const MAX_SHOWN = 3;

/** Outcomes to tell the user of. The screen decides how long each stays. */
export class Notices {
  readonly shown = new Cell<readonly Notice[]>([]);

  info(text: Text, undo?: () => unknown): Notice {
    return this.#show({ level: 'info', text, undo });
  }

  error(text: Text): Notice {
    return this.#show({ level: 'error', text });
  }

  dismiss(notice: Notice): void {
    this.shown.value = this.shown.value.filter((other) => other !== notice);
  }

  /** Runs `work`, and shows its failure instead of throwing. */
  async attempt<T>(work: () => T | Promise<T>): Promise<T | undefined> {
    try {
      return await work();
    } catch (error) {
      this.error(explain(error));
      return undefined;
    }
  }

  #show(notice: Notice): Notice {
    this.shown.value = [...this.shown.value.filter((other) => other.text.en !== notice.text.en), notice].slice(
      -MAX_SHOWN,
    );
    return notice;
  }
}
