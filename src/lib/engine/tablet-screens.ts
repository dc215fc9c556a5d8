import { sameJson } from '../base/records';
import { text } from '../base/text';
import { type FromHost, isTabletScreen, MAX_NEWS_LENGTH, type Sharing, type ToHost } from '../protocols/tablet-wire';
import type { Engine } from './engine';

const NOTHING: Sharing = { shares: [], address: '' };
const megabytes = MAX_NEWS_LENGTH / 1e6;
const tooLarge = text(
  `This surface is larger than the ${megabytes} MB that can be sent to a tablet.`,
  `Diese Oberfläche ist größer als die ${megabytes} MB, die sich an ein Tablet senden lassen.`,
);

/** The tablets of an engine's host, which the bridge relays. */
export class TabletScreens {
  #wanted = NOTHING;
  #told = NOTHING;
  /** By screen, its document. */
  readonly #heard = new Map<string, string>();

  /** `send` says whether the bridge was there. */
  constructor(
    private readonly engine: Engine,
    private readonly send: (message: FromHost) => boolean,
  ) {}

  /** Offers those of the documents that run here. To be called again whenever one starts or stops. */
  share(wanted = this.#wanted): void {
    this.#wanted = wanted;
    const shares = wanted.shares.filter(({ projectId }) => this.engine.projects.get(projectId)?.performer);
    const sharing = { shares, address: wanted.address };
    if (!sameJson(sharing, this.#told) && this.send({ type: 'share', ...sharing })) this.#told = sharing;
  }

  receive(message: Exclude<ToHost, { type: 'screenEdit' }>): void {
    const { projectId, screen } = message;
    if (message.type === 'screenLost') return this.#leave(screen);
    this.#heard.set(screen, projectId);
    this.engine.hear(projectId, screen, message.input);
  }

  /** Returns the screens that are no tablets. */
  show(screens: readonly string[], news: unknown): readonly string[] {
    const tablets = screens.filter(isTabletScreen);
    if (tablets.length === 0) return screens;
    const json = JSON.stringify(news);
    if (json.length > MAX_NEWS_LENGTH) this.engine.runtime.notice('too large for tablets', tooLarge);
    else this.send({ type: 'show', screens: tablets, news: json });
    return screens.filter((screen) => !isTabletScreen(screen));
  }

  /** The bridge is gone, and with it every finger on a tablet. */
  lose(): void {
    this.#told = NOTHING;
    for (const screen of [...this.#heard.keys()]) this.#leave(screen);
  }

  #leave(screen: string): void {
    const projectId = this.#heard.get(screen);
    if (this.#heard.delete(screen)) this.engine.hear(projectId!, screen, { type: 'leave' });
  }
}
