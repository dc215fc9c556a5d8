import type { Cell } from '../base/cell';
import { newId } from '../base/records';
import type { TabLock } from '../devices/tab-lock';
import { OWN_SCREEN } from '../engine/performer';
import type { Shell } from '../shell';
import type { TabMessage } from '../store/tabs';
import type { Input, News } from './protocol';

const JOIN: Input = { type: 'join', wantsRecords: false };

/** Joins this tab's screen to a surface's logic, whether that runs here or in the tab that holds the lock. */
export class TabScreen {
  readonly #screen = `tab ${newId()}`;
  /** The screens of other tabs. Each holds a lock, which the browser frees when that tab dies. */
  readonly #guests = new Map<string, TabLock>();
  #alive: TabLock | undefined;
  #isGuest = false;
  readonly #stops: (() => unknown)[];

  constructor(
    private readonly shell: Pick<Shell, 'tabs' | 'lock'> & {
      readonly engine: Pick<Shell['engine'], 'on' | 'tellPerformer'>;
    },
    private readonly document: string,
    private readonly isHere: Cell<boolean | undefined>,
    private readonly hear: (news: News) => void,
  ) {
    this.#stops = [
      shell.engine.on('shown', ({ projectId, screens, news }) => {
        if (projectId !== document) return;
        if (screens.includes(OWN_SCREEN)) hear(news as News);
        if (screens.some((screen) => this.#guests.has(screen)))
          shell.tabs.tell({ type: 'shown', document, screens, news });
      }),
      shell.tabs.listen((message) => this.#receive(message)),
      isHere.watch(() => this.#takeRole()),
    ];
  }

  send(input: Input): void {
    const { shell, document } = this;
    if (this.#isGuest) shell.tabs.tell({ type: 'screen', document, screen: this.#screen, input });
    else shell.engine.tellPerformer(document, OWN_SCREEN, input);
  }

  /** The engine of this tab has the surface now. */
  started(): void {
    this.send(JOIN);
    this.shell.tabs.tell({ type: 'playing', document: this.document });
  }

  close(): void {
    for (const stop of this.#stops) stop();
    this.#dropRole();
  }

  #dropRole(): void {
    this.#alive?.release();
    this.#isGuest = false;
    for (const lock of this.#guests.values()) lock.release();
    this.#guests.clear();
  }

  #takeRole(): void {
    this.#dropRole();
    if (this.isHere.value !== false) return;
    this.#alive = this.shell.lock(this.#screen, (held) => {
      if ((this.#isGuest = held)) this.send(JOIN);
    });
  }

  #receive(message: TabMessage): void {
    const { shell, document } = this;
    if (!('document' in message) || message.document !== document) return;
    if (message.type === 'playing' && this.#isGuest) this.send(JOIN);
    if (message.type === 'shown' && message.screens.includes(this.#screen)) this.hear(message.news as News);
    if (message.type !== 'screen' || !this.isHere.value) return;
    const { screen, input } = message;
    shell.engine.tellPerformer(document, screen, input);
    if (this.#guests.has(screen)) return;
    const lock: TabLock = shell.lock(screen, (isGone) => {
      if (!isGone) return;
      // Not at once, so that the lock has been taken before it is given back.
      queueMicrotask(() => lock.release());
      this.#guests.delete(screen);
      shell.engine.tellPerformer(document, screen, { type: 'leave' } satisfies Input);
    });
    this.#guests.set(screen, lock);
  }
}
