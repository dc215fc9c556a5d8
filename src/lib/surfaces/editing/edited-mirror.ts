import type { SurfaceObject } from '../records';
import { Mirror, type SeenObject } from '../screen/mirror';
import { SurfaceTree } from '../tree';
import { isPage } from './places';

/** The running surface as the editor shows it: with a gesture's preview, in its stored places, and on the tabs being edited. */
export class EditedMirror extends Mirror {
  /** The tab that each container shows in place of the played one. */
  readonly tabs = new Map<string, number>();
  /** These show even if they are hidden. */
  revealed: ReadonlySet<string> = new Set();
  /** Shows it exactly as it plays. */
  isPlain = false;

  constructor(private readonly live: Mirror) {
    super(new SurfaceTree(live.tree.all()), live.send);
  }

  override seen(object: SurfaceObject): SeenObject {
    const seen = this.live.seen(object);
    if (this.isPlain || isPage(object)) return seen;
    const [left, top, width, height] = object.rect as [number, number, number, number];
    const tab = this.tabs.get(seen.original.id);
    return {
      ...seen,
      ...{ left, top, width, height },
      // A colour that is only previewed is not the running surface's yet.
      color: this.live.tree.object(object.id)?.color === object.color ? seen.color : object.color,
      isVisible: seen.isVisible || this.revealed.has(object.id),
      get: (name) => (name === 'tab' && tab !== undefined ? tab : seen.get(name)),
    };
  }

  /** Undefined is all. */
  readonly redraw = (ids: readonly string[] | undefined): void => {
    for (const listener of this.listeners) listener(ids);
  };
}
