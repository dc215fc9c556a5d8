import { Cell } from '../../base/cell';
import { field } from '../../base/fields';
import type { Changes, DocRecord } from '../../base/records';
import { text, type Text } from '../../base/text';
import { framing } from '../../canvas/camera';
import { type Box, boxOfSize, contains, type Point } from '../../canvas/geometry';
import { Navigation } from '../../canvas/navigation';
import { FULL_LEVEL } from '../../canvas/quality';
import type { Measure } from '../../canvas/text-layout';
import { type Frames, View } from '../../canvas/view';
import { Draft } from '../../store/draft';
import { setting, type SettingGroup, type Settings } from '../../store/settings';
import { isObject, isOwned, type SurfaceObject } from '../records';
import { SurfaceDrawing } from '../screen/drawing';
import type { Mirror } from '../screen/mirror';
import type { SurfaceTree } from '../tree';
import { kindOf } from '../widgets';
import { EditedMirror } from './edited-mirror';
import { boxOf, isOpenHolder, isPlaced, isReachable, isTab, roomOf, topmost } from './places';
import { complete } from './structure';

export const EDITOR_SETTINGS = {
  grid: setting('surfaces.grid', field.flag(text('Snap to a grid', 'Am Raster einrasten'), false)),
  step: setting('surfaces.gridStep', field.integer(text('Size of the grid', 'Rasterweite'), 10, 2, 200)),
  hints: setting('surfaces.hints', field.flag(text('Show hints', 'Hinweise zeigen'), true)),
};
export const editorSettings: SettingGroup = {
  title: text('Surfaces: Editor', 'Oberflächen: Editor'),
  settings: Object.values(EDITOR_SETTINGS),
};

/** All that the editor needs of whoever keeps the surface. */
export interface EditorHost {
  readonly mirror: Mirror;
  readonly settings: Pick<Settings, 'get'>;
  readonly frames: Frames;
  readonly measure: Measure;
  /** One step of undo. It has reached the mirror's tree on return. */
  edit(action: Text, change: (draft: Draft) => void, merge?: string): void;
  /** Tells the user why a gesture has changed nothing. */
  refuse(why: Text): void;
}

/** How much of the view the page fills. */
const FIT_SHARE = 0.92;

/** A surface in one view, with its selection and the preview of a gesture. */
export class SurfaceEditor {
  /** What is stored. `shown.tree` has the preview too. */
  readonly tree: SurfaceTree;
  readonly shown: EditedMirror;
  readonly view: View;
  readonly navigation: Navigation;
  /** The id of the page being edited. It need not be the one that tablets play. */
  readonly page: Cell<string>;
  /** Ids of objects and code, in the order in which they were selected. */
  readonly selection = new Cell<readonly string[]>([]);
  /** While it is on, the pointer plays. */
  readonly isTrying = new Cell(false);
  /** Stands in for Shift, for fingers. */
  readonly isAdding = new Cell(false);
  readonly #drawing: SurfaceDrawing;
  #previewed: readonly string[] = [];
  #fitted: unknown;

  constructor(readonly host: EditorHost) {
    this.tree = host.mirror.tree;
    this.shown = new EditedMirror(host.mirror);
    this.#drawing = new SurfaceDrawing(this.shown, host.measure);
    this.page = this.#drawing.page;
    this.view = new View(this.#drawing.scene, host.frames);
    this.view.setQuality({ startLevel: FULL_LEVEL, refinementDelay: 0 });
    this.view.zoomRange = { min: 0.005, max: 32 };
    this.navigation = new Navigation(this.view);
    this.tree.listeners.add(this.#follow);
    this.view.size.watch(() => this.#keepFitted());
    this.isTrying.watch((isTrying) => {
      if (isTrying) this.handOver();
      this.shown.isPlain = isTrying;
      this.shown.redraw(undefined);
    });
    this.showPage(host.mirror.page.value);
    this.fit();
  }

  get records(): DocRecord[] {
    return this.selection.value.flatMap((id) => this.tree.get(id) ?? []);
  }

  /** The selected objects that can be moved, without those that go along with another. */
  get objects(): SurfaceObject[] {
    return topmost(this.tree, this.records.filter(isObject).filter(isPlaced));
  }

  /** In the surface's pixels. 1 without a grid. */
  get gridStep(): number {
    const { settings } = this.host;
    return settings.get(EDITOR_SETTINGS.grid) ? settings.get(EDITOR_SETTINGS.step) : 1;
  }

  /** Follows what is played, until the function that is returned is called. Otherwise playing costs the editor nothing. */
  attach(): () => void {
    const { mirror } = this.host;
    mirror.listeners.add(this.shown.redraw);
    const stop = mirror.page.watch((page) => this.isTrying.value && this.showPage(page));
    this.showPage(mirror.page.value);
    this.shown.redraw(undefined);
    return () => {
      this.isTrying.value = false;
      mirror.listeners.delete(this.shown.redraw);
      stop();
    };
  }

  /** Has the running surface show the page and the tabs that are being edited. */
  handOver(): void {
    const { mirror } = this.host;
    if (this.page.value && this.page.value !== mirror.page.value) mirror.send({ type: 'page', page: this.page.value });
    for (const [object, value] of this.shown.tabs) mirror.send({ type: 'set', object, variable: 'tab', value });
    this.shown.tabs.clear();
  }

  close(): void {
    this.tree.listeners.delete(this.#follow);
    this.#drawing.close();
  }

  /** One step of undo. If `change` returns ids, they are selected. */
  edit(action: Text, change: (draft: Draft) => readonly string[] | void, merge?: string): void {
    this.navigation.cancel();
    this.commit(action, change, merge);
  }

  /** The same at the end of a gesture. Its preview goes, whether or not the change is refused. */
  commit(action: Text, change: (draft: Draft) => readonly string[] | void, merge?: string): void {
    let chosen: readonly string[] | undefined;
    const whole = (draft: Draft): void => {
      chosen = change(draft) as typeof chosen;
      complete(this.tree, draft);
    };
    try {
      this.host.edit(action, whole, merge);
    } finally {
      this.preview();
    }
    if (chosen) this.select(chosen);
  }

  /** Shows a change in place of the last one, and stores nothing. */
  preview(change?: (draft: Draft) => unknown): void {
    const draft = new Draft((id) => this.tree.get(id));
    change?.(draft);
    const { tree } = this.shown;
    const ids = [...new Set([...this.#previewed, ...draft.ids])].filter((id) => draft.get(id) !== tree.get(id));
    this.#previewed = draft.ids;
    if (ids.length > 0)
      tree.apply({ put: ids.flatMap((id) => draft.get(id) ?? []), removed: ids.filter((id) => !draft.get(id)) });
  }

  /** Turns to the page and the tabs that the last one lies on. What lies on other pages, or is locked away, is left out. */
  select(ids: readonly string[]): void {
    const { tree, shown } = this;
    const lineOf = (id: string): SurfaceObject[] => {
      const record = tree.get(id);
      return tree.lineTo(isOwned(record) ? record.owner : id);
    };
    const isFit = (id: string): boolean => {
      const record = tree.get(id);
      return isOwned(record) ? !record.owner || isReachable(tree, record.owner) : isReachable(tree, id);
    };
    const wanted = [...new Set(ids)].filter(isFit);
    const line = lineOf(wanted.at(-1) ?? '');
    if (line[0]) this.page.value = line[0].id;
    for (const tab of line.filter(isTab)) this.showTab(tab);
    const kept = wanted.filter((id) => lineOf(id).length < 2 || lineOf(id)[0]!.id === this.page.value);
    const [before, now] = [shown.revealed, new Set(kept.flatMap(lineOf).map(({ id }) => id))];
    const hidden = [...before, ...now].filter((id) => {
      const object = tree.object(id);
      return object && before.has(id) !== now.has(id) && !this.host.mirror.seen(object).isVisible;
    });
    shown.revealed = now;
    shown.redraw(hidden);
    if (kept.join() !== this.selection.value.join()) this.selection.value = kept;
  }

  showTab(tab: SurfaceObject): void {
    const index = this.tree.membersOf(tab.parent).indexOf(tab);
    if (this.shown.tabs.get(tab.parent) === index) return;
    this.shown.tabs.set(tab.parent, index);
    this.shown.redraw([tab.parent]);
  }

  /** One that does not exist leaves the present one, or else shows the first. */
  showPage(id: string): void {
    const { pages } = this.tree;
    const page = [id, this.page.value].find((wanted) => pages.some((each) => each.id === wanted)) ?? pages[0]?.id ?? '';
    if (page === this.page.value) return;
    this.page.value = page;
    this.select([]);
  }

  /** Shows a box, or else the whole page, which it then keeps in sight until the user moves the view. */
  fit(target?: Box): void {
    this.view.moveTo(framing(target ?? boxOfSize(this.tree.surface), this.view.size.value, FIT_SHARE));
    this.#fitted = target ? undefined : this.view.camera.value;
  }

  /** Those members of a holder that show, from the back. `isWanted` is asked first, since that is the quicker test. */
  shownIn(holder: SurfaceObject, isWanted: (member: SurfaceObject) => boolean = () => true): SurfaceObject[] {
    const { showsMember } = kindOf(holder.widget);
    const seen = this.shown.seen(holder);
    return this.tree
      .membersOf(holder.id)
      .filter(
        (each, at, all) =>
          isWanted(each) && (showsMember?.(seen, at, all.length) ?? true) && this.shown.seen(each).isVisible,
      );
  }

  /** The topmost object at a point of the page. It goes by boxes, since what is transparent must be found too. */
  objectAt(point: Point, skips: (object: SurfaceObject) => boolean = () => false): SurfaceObject | undefined {
    const { tree } = this;
    const search = (holder: SurfaceObject): SurfaceObject | undefined => {
      const isHit = (member: SurfaceObject): boolean => !skips(member) && contains(boxOf(tree, member), point);
      for (const member of this.shownIn(holder, isHit).reverse()) {
        const found = (isOpenHolder(member) && search(member)) || (isTab(member) ? undefined : member);
        if (found) return found;
      }
      return undefined;
    };
    const page = tree.object(this.page.value);
    return page && search(page);
  }

  /** What takes the objects that are put into this one: itself, or the tab that it shows. */
  sheetOf(holder: SurfaceObject): SurfaceObject {
    return (holder.widget.meta === true && this.shownIn(holder).find(isTab)) || holder;
  }

  /** What takes an object that is dropped here. Undefined while there is no page. */
  holderAt(point: Point, moved: ReadonlySet<string> = new Set()): SurfaceObject | undefined {
    const found = this.objectAt(point, (each) => moved.has(each.id) || !isOpenHolder(each));
    const holder = found ? this.sheetOf(found) : this.tree.object(this.page.value);
    return found && !contains(roomOf(this.tree, found), point) ? this.tree.object(found.parent) : holder;
  }

  #keepFitted(): void {
    if (this.#fitted === this.view.camera.value) this.fit();
  }

  readonly #follow = (changes: Changes): void => {
    this.shown.tree.apply(changes);
    this.showPage(this.page.value);
    if (changes.put.some(({ id }) => id === this.tree.surface.id)) this.#keepFitted();
    if (this.selection.value.length > 0) this.select(this.selection.value);
  };
}
