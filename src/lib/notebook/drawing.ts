import { Cell } from '../base/cell';
import type { Changes, DocRecord } from '../base/records';
import { finishNow, type Work } from '../base/slices';
import { type Box, box, boxOfSize, IDENTITY, type Point, translation, union } from '../canvas/geometry';
import { Scene, type SceneItem } from '../canvas/scene';
import type { Measure } from '../canvas/text-layout';
import type { Contents } from './contents';
import { type Layout, oneColumn } from './layout';
import { matrixOf, objectLook } from './looks';
import { hiddenPaperLook, paperLook } from './looks/paper';
import {
  isLayer,
  isPage,
  isPageObject,
  type Layer,
  MAX_LENGTH,
  NOTEBOOK_ID,
  type Page,
  type PageObject,
} from './records';

/** All paper lies beneath all ink, so that ink beside a page is not covered by the next. */
export const [PAPER, INK] = ['paper', 'ink'];
const OBJECTS_PER_STEP = 100;
const OBJECTS_AT_ONCE = 500;

/** The scene's item for a page's background. Its layers are members of the item that has the page's own id. */
export const paperId = (pageId: string): string => `paper of ${pageId}`;

/** Keeps a scene showing a notebook's contents. A page's ruling and objects join the scene only once it is filled. */
export class Drawing {
  readonly scene: Scene;
  readonly layout = new Cell<Layout>(oneColumn);
  /** The ids of layers, and of pages whose background is hidden. It is not stored. */
  readonly hidden = new Cell<ReadonlySet<string>>(new Set());
  /** Each page's place in the scene, by its id. */
  readonly boxes = new Cell<ReadonlyMap<string, Box>>(new Map());
  readonly #filled = new Set<string>();
  /** Those that are being filled too. Changes to them show at once. */
  readonly #begun = new Set<string>();

  constructor(
    id: string,
    readonly contents: Contents,
    readonly measure: Measure,
  ) {
    this.scene = new Scene(id);
    this.scene.apply({ layers: [PAPER, INK], put: this.#place(new Set()) });
    contents.listeners.add((changes, before) => this.#update(changes, before));
    this.layout.watch(() => this.scene.apply({ put: this.#place(new Set()) }));
    let hidden = this.hidden.value;
    this.hidden.watch((now) => {
      const changed = [...hidden, ...now].filter((each) => hidden.has(each) !== now.has(each));
      hidden = now;
      this.#update({ put: changed.flatMap((each) => contents.get(each) ?? []), removed: [] }, new Map());
    });
  }

  /** In the scene, round the objects of the pages that have been filled. */
  get inkExtent(): Box | undefined {
    let extent: Box | undefined;
    for (const id of this.#begun) extent = union(extent, this.scene.boundsOf(id));
    return extent;
  }

  cornerOf(pageId: string): Point {
    const { minX: x = 0, minY: y = 0 } = this.boxes.value.get(pageId) ?? {};
    return { x, y };
  }

  isFilled(pageId: string): boolean {
    return this.#filled.has(pageId);
  }

  *fill(pageId: string): Work<void> {
    const { contents, scene } = this;
    const page = contents.page(pageId);
    if (!page || this.#filled.has(pageId)) return;
    this.#begun.add(pageId);
    scene.apply({
      put: [...this.#pageItems(page), ...contents.layersOf(pageId).map((layer) => this.#layerItem(layer))],
      isLoaded: true,
    });
    const ids = contents.objectsOn(pageId).map(({ id }) => id);
    for (let at = 0; at < ids.length && this.#begun.has(pageId); at += OBJECTS_PER_STEP) {
      // As they are now, since they may have changed between two steps.
      const objects = ids
        .slice(at, at + OBJECTS_PER_STEP)
        .flatMap((id) => (scene.nodes.has(id) ? [] : (contents.object(id) ?? [])));
      scene.apply({
        put: objects.filter((object) => this.#shows(object)).map((object) => this.#objectItem(object)),
        isLoaded: true,
      });
      yield;
    }
    if (this.#begun.has(pageId)) this.#filled.add(pageId);
  }

  fillNow(pageId: string): void {
    finishNow(this.fill(pageId));
  }

  #shows(object: PageObject): boolean {
    return this.#begun.has(this.contents.pageOf(object)?.id ?? '');
  }

  #update({ put, removed }: Changes, before: ReadonlyMap<string, DocRecord>): void {
    const { contents, scene } = this;
    const [items, gone] = [new Map<string, SceneItem>(), new Set<string>()];
    const forget = (id: string): void => {
      gone.add(id);
      for (const { item } of scene.nodes.get(id)?.members?.all ?? []) forget(item.id);
    };
    const showObject = (object: PageObject): unknown =>
      this.#shows(object) ? items.set(object.id, this.#objectItem(object)) : gone.add(object.id);
    const lostPages = removed.filter((id) => isPage(before.get(id)));
    for (const id of removed) forget(id);
    for (const id of lostPages) {
      gone.add(paperId(id));
      this.#begun.delete(id);
      this.#filled.delete(id);
    }
    const mayMoveEnds = contents.notebook.extent === 'unbounded' && (lostPages.length > 0 || put.some(isPage));
    const isWhole = mayMoveEnds || removed.includes(NOTEBOOK_ID) || put.some(({ id }) => id === NOTEBOOK_ID);
    const pages = new Set((isWhole ? contents.pages.value : put.filter(isPage)).map(({ id }) => id));
    if (pages.size + lostPages.length > 0) for (const item of this.#place(pages)) items.set(item.id, item);
    for (const layer of put.filter(isLayer)) {
      if (!this.#begun.has(layer.page)) forget(layer.id);
      else items.set(layer.id, this.#layerItem(layer));
      if (scene.nodes.has(layer.id) && !gone.has(layer.id)) continue;
      const objects = contents.objectsOf(layer.id);
      // Many are left to the next filling, which works in steps.
      if (objects.length <= OBJECTS_AT_ONCE || gone.has(layer.id)) objects.forEach(showObject);
      else this.#filled.delete(layer.page);
    }
    put.filter(isPageObject).forEach(showObject);
    const dropped = [...gone].filter((id) => !items.has(id) && scene.nodes.has(id));
    if (items.size + dropped.length > 0) scene.apply({ put: [...items.values()], removed: dropped });
  }

  /** Lays the pages out. Gives the items of those that have moved or are named. */
  #place(changed: ReadonlySet<string>): SceneItem[] {
    const [pages, before] = [this.contents.pages.value, this.boxes.value];
    const corners = this.layout.value(pages);
    this.boxes.value = new Map(
      pages.map(({ id, width, height }, at) => {
        const { x, y } = corners[at]!;
        return [id, box(x, y, x + width, y + height)];
      }),
    );
    return pages.flatMap((page, at) => {
      const [{ x, y }, was] = [corners[at]!, before.get(page.id)];
      return changed.has(page.id) || was?.minX !== x || was.minY !== y ? this.#pageItems(page) : [];
    });
  }

  #pageItems(page: Page): SceneItem[] {
    const { x, y } = this.cornerOf(page.id);
    const placed = { order: page.order, matrix: translation(x, y) };
    const shown: Page = this.#begun.has(page.id) ? page : { ...page, background: 'paper', ruling: 'plain' };
    const look = this.hidden.value.has(page.id) ? hiddenPaperLook : paperLook;
    const display = look(shown, this.contents.notebook, this.#areaOf(page));
    return [
      { ...placed, id: paperId(page.id), layer: PAPER, display, hit: 'none' },
      { ...placed, id: page.id, layer: INK, display: [] },
    ];
  }

  /** How far its paper reaches. Without bounds each page is a band, and the first and the last go on outwards. */
  #areaOf(page: Page): Box {
    const { notebook, pages } = this.contents;
    if (notebook.extent !== 'unbounded') return boxOfSize(page);
    const [isFirst, isLast] = [0, -1].map((at) => pages.value.at(at)?.id === page.id);
    return box(-MAX_LENGTH, isFirst ? -MAX_LENGTH : 0, MAX_LENGTH, isLast ? MAX_LENGTH : page.height);
  }

  #layerItem({ id, page, order }: Layer): SceneItem {
    return { id, parent: page, order, matrix: IDENTITY, display: [], opacity: this.hidden.value.has(id) ? 0 : 1 };
  }

  #objectItem(object: PageObject): SceneItem {
    const { id, layer, order, type } = object;
    const display = objectLook(object, this.measure);
    return { id, parent: layer, order, matrix: matrixOf(object), display, hit: type === 'stroke' ? undefined : 'box' };
  }
}
