import type { Changes } from '../../base/records';
import type { News, ObjectState } from '../protocol';
import type { LiveSurface } from './surface';

/** Those that show a running surface. They hear of each object that has changed, at most once a frame. */
export class Screens {
  /** By id, with whether it wants the records. */
  readonly #joined = new Map<string, boolean>();
  readonly #stale = new Set<string>();
  #toldPage = '';

  constructor(private readonly surface: LiveSurface) {}

  get ids(): string[] {
    return [...this.#joined.keys()];
  }

  get hasNews(): boolean {
    return this.#joined.size > 0 && (this.#stale.size > 0 || this.#toldPage !== this.surface.pageId);
  }

  /** Again for one that has joined before. */
  join(screen: string, wantsRecords: boolean): void {
    this.publish();
    this.#joined.set(screen, wantsRecords);
    this.#toldPage = this.surface.pageId;
    if (wantsRecords)
      this.tell({ type: 'records', changes: { put: this.surface.tree.all(), removed: [] }, isWhole: true }, [screen]);
    this.tell(this.#stateOf(this.surface.objects.keys(), true), [screen]);
  }

  resync(): void {
    for (const [screen, wantsRecords] of this.#joined) this.join(screen, wantsRecords);
  }

  leave(screen: string): void {
    this.#joined.delete(screen);
  }

  note(objectId: string): void {
    if (this.#joined.size > 0) this.#stale.add(objectId);
  }

  edited(changes: Changes): void {
    this.tell(
      { type: 'records', changes, isWhole: false },
      this.ids.filter((id) => this.#joined.get(id)),
    );
  }

  publish(): void {
    if (!this.hasNews) return;
    this.tell(this.#stateOf(this.#stale, false));
    this.#stale.clear();
    this.#toldPage = this.surface.pageId;
  }

  tell(news: News, screens = this.ids): void {
    if (screens.length > 0) this.surface.runtime.host.show?.(this.surface.project.id, screens, news);
  }

  #stateOf(ids: Iterable<string>, isWhole: boolean): News {
    const entries = [...ids].flatMap((id): [string, ObjectState][] => {
      const object = this.surface.objects.get(id);
      return object ? [[id, object.state]] : [];
    });
    return { type: 'state', page: this.surface.pageId, objects: Object.fromEntries(entries), isWhole };
  }
}
