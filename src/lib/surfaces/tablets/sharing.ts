import { excerpt } from '../../base/text';
import type { Share } from '../../protocols/tablet-wire';
import { localValue } from '../../store/settings';
import type { SurfacesWorkspace } from '../workspace';

/** In place of a pairing: every tablet that has no surface of its own. */
export const ALL_TABLETS = '*';

/** By pairing, the id of its surface. */
const shared = localValue<Readonly<Record<string, string>>>('surfaces.shared', {});
export const typedAddress = localValue('surfaces.address', '');

/** Which tablets get which surface. A shared surface plays with or without a view, and again after a reload. */
export class Sharing {
  #round = 0;

  constructor(private readonly workspace: SurfacesWorkspace) {
    const { settings, library, engine, notices } = workspace.shell;
    const follow = (): void => void notices.attempt(() => this.#apply());
    const titles = (): string => JSON.stringify(Object.values(this.table).map((id) => library.find(id)?.title));
    let known = titles();
    settings.follow([shared, typedAddress], follow);
    library.entries.watch(() => {
      if (known !== (known = titles())) follow();
    });
    engine.bridge.watch(({ pairings }) => {
      if (pairings) this.#keep((tablet) => tablet === ALL_TABLETS || pairings.some(({ id }) => id === tablet));
    });
  }

  get table(): Readonly<Record<string, string>> {
    return this.workspace.shell.settings.get(shared);
  }

  has(surface: string): boolean {
    return Object.values(this.table).includes(surface);
  }

  /** The id of the surface that `tablet` gets, if any. */
  surfaceOf(tablet: string): string | undefined {
    return this.table[tablet] ?? this.table[ALL_TABLETS];
  }

  /** Without a surface, `tablet` has none of its own any more. */
  give(tablet: string, surface: string | undefined): void {
    if (surface) this.workspace.shell.settings.set(shared, { ...this.table, [tablet]: surface });
    else this.#keep((other) => other !== tablet);
  }

  withdraw(surface: string): void {
    this.#keep((_, other) => other !== surface);
  }

  #keep(stays: (tablet: string, surface: string) => boolean): void {
    const all = Object.entries(this.table);
    const kept = all.filter((entry) => stays(...entry));
    if (kept.length < all.length) this.workspace.shell.settings.set(shared, Object.fromEntries(kept));
  }

  async #apply(): Promise<void> {
    const { settings, library, engine } = this.workspace.shell;
    const [round, { table }] = [++this.#round, this];
    const entries = [...new Set(Object.values(table))].flatMap((id) => library.find(id) ?? []);
    const shares = entries.map(({ id, title }): Share => ({
      projectId: id,
      title: excerpt(title, 200),
      tablets: Object.keys(table).filter((tablet) => tablet !== ALL_TABLETS && table[tablet] === id),
      isForOthers: table[ALL_TABLETS] === id,
      takesEdits: true,
    }));
    // Every tab says so, and the bridge hears it from the one in which the surface plays.
    if (round > 1 || shares.length > 0)
      void engine.control.shareWithTablets({ shares, address: settings.get(typedAddress) });
    const documents = await Promise.all(entries.map(({ id }) => library.open(id)));
    if (round === this.#round) this.workspace.keepPlaying(documents);
  }
}

export const sharingOf = (workspace: SurfacesWorkspace): Sharing => new Sharing(workspace);
