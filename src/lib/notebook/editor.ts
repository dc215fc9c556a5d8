import { Cell } from '../base/cell';
import type { Fields, Kind, Values } from '../base/fields';
import { partsOf } from '../base/memo';
import { createRecord } from '../base/record-kinds';
import { type DocRecord, newId } from '../base/records';
import type { Text } from '../base/text';
import type { DisplayList } from '../canvas/display-list';
import { type Box, distance, type Point, translation } from '../canvas/geometry';
import { Navigation } from '../canvas/navigation';
import { pick } from '../canvas/pick';
import type { SceneNode } from '../canvas/scene';
import type { Pointer, Tool } from '../canvas/tool';
import { View } from '../canvas/view';
import type { Draft } from '../store/draft';
import type { Settings } from '../store/settings';
import type { Contents } from './contents';
import { firstLayerOf } from './document-kind';
import type { Drawing } from './drawing';
import type { Notebook } from './notebook';
import type { Layer, Page, PageObject } from './records';
import type { Toolbox, ToolKind } from './toolbox';
import type { NotebookWorkspace } from './workspace';

/** In pixels. */
const TOLERANCE = { mouse: 5, pen: 6, touch: 12 };

/** Where a gesture works. It stays on the page that it began on. */
export interface Spot {
  readonly page: Page;
  readonly layer: Layer;
  /** From the scene's units to the page's. */
  inward(point: Point): Point;
}

const gapTo = ({ minX, minY, maxX, maxY }: Box, point: Point): number =>
  distance(point, { x: Math.min(maxX, Math.max(minX, point.x)), y: Math.min(maxY, Math.max(minY, point.y)) });

/** A notebook in one view, with all that editing it needs. */
export class NotebookEditor {
  readonly contents: Contents;
  readonly drawing: Drawing;
  readonly settings: Settings;
  readonly toolbox: Toolbox;
  readonly view: View;
  readonly navigation: Navigation;
  /** The id of the page that commands act on. */
  readonly pageId = new Cell('');
  /** By page. One that is not listed works on its top layer. */
  readonly workingLayers = new Cell<ReadonlyMap<string, string>>(new Map());
  /** The ids of objects, all of one page. */
  readonly selection = new Cell<ReadonlySet<string>>(new Set());
  /** Gives each new object more fields, such as the recording that is being made. */
  readonly stamps = new Set<() => Partial<Pick<PageObject, 'recording' | 'recordedAt'>>>();
  /** A feature's own state for this notebook, made on first use. */
  readonly part = partsOf<NotebookEditor>(this);
  readonly #stops: (() => unknown)[] = [];

  constructor(
    readonly notebook: Notebook,
    readonly workspace: NotebookWorkspace,
  ) {
    ({ contents: this.contents, drawing: this.drawing } = notebook);
    this.settings = workspace.shell.settings;
    this.toolbox = workspace.toolbox;
    this.view = new View(this.drawing.scene, workspace.stage.frames);
    this.navigation = new Navigation(this.view);
    let pages = this.contents.pages.value;
    this.pageId.value = pages[0]!.id;
    this.contents.pages.watch((now) => {
      const isKept = ({ id }: Page): boolean => this.contents.indexOf(id) >= 0;
      const at = pages.findIndex(({ id }) => id === this.pageId.value);
      const heir = pages.slice(Math.max(0, at)).find(isKept) ?? pages.findLast(isKept) ?? now[0];
      if (!heir) return;
      pages = now;
      this.pageId.value = heir.id;
    });
    this.contents.listeners.add(({ removed }) => {
      if (removed.some((id) => this.selection.value.has(id))) this.select(this.selected);
    });
  }

  get page(): Page {
    return this.contents.page(this.pageId.value) ?? this.contents.pages.value[0]!;
  }

  get layer(): Layer {
    return this.layerOn(this.page);
  }

  /** From the bottom. */
  get selected(): PageObject[] {
    const objects = [...this.selection.value].flatMap((id) => this.contents.object(id) ?? []);
    const heightOf = ({ layer }: PageObject): number => this.contents.layer(layer)?.order ?? 0;
    return objects.sort((a, b) => heightOf(a) - heightOf(b) || a.order - b.order);
  }

  select(objects: readonly Pick<PageObject, 'id'>[]): void {
    if (objects.length + this.selection.value.size > 0) this.selection.value = new Set(objects.map(({ id }) => id));
  }

  layerOn(page: Page): Layer {
    const layers = this.contents.layersOf(page.id);
    return layers.find(({ id }) => id === this.workingLayers.value.get(page.id)) ?? layers.at(-1) ?? firstLayerOf(page);
  }

  workOn({ id, page }: Layer): void {
    this.workingLayers.value = new Map(this.workingLayers.value).set(page, id);
  }

  /** The page at a point of the scene, or else the nearest. */
  pageAt(point: Point): Page {
    let [nearest, least] = [this.page.id, Infinity];
    for (const [id, place] of this.drawing.boxes.value) {
      const gap = gapTo(place, point);
      if (gap < least) [nearest, least] = [id, gap];
    }
    return this.contents.page(nearest) ?? this.page;
  }

  /** Makes the page at a press current, with all that is on it in the scene. */
  enter({ scene }: Pick<Pointer, 'scene'>): Spot {
    const page = this.pageAt(scene);
    this.drawing.fillNow(page.id);
    this.pageId.value = page.id;
    const inward = ({ x, y }: Point): Point => {
      const corner = this.drawing.cornerOf(page.id);
      return { x: x - corner.x, y: y - corner.y };
    };
    return { page, layer: this.layerOn(page), inward };
  }

  /** Not yet stored. It lies on top of its layer. */
  make<F extends Fields, Type extends PageObject['type']>(
    kind: Kind<F> & { readonly kind: Type },
    { id: layer }: Pick<Layer, 'id'>,
    given: Partial<Values<F>>,
  ): Values<F> & DocRecord & { readonly type: Type } {
    const stamped = Object.assign({}, ...[...this.stamps].map((stamp) => stamp())) as object;
    return createRecord(kind, newId(), { ...stamped, ...given, layer, order: this.contents.nextOrder(layer) });
  }

  /** Ends any gesture first. `action` is what Undo calls it. */
  edit(action: Text, change: (draft: Draft) => void, merge?: string): void {
    this.navigation.cancel();
    this.notebook.edit(action, change, merge === undefined ? {} : { merge });
  }

  /** The objects of a layer that may paint in a box of its page, from the bottom. The page must be filled. */
  objectsIn({ id }: Pick<Layer, 'id'>, within: Box): PageObject[] {
    const node = this.drawing.scene.nodes.get(id);
    return node
      ? this.drawing.scene.search(within, node).flatMap(({ item }) => this.contents.object(item.id) ?? [])
      : [];
  }

  /** The topmost that shows at a pointer. */
  objectAt(
    { screen, type }: Pick<Pointer, 'screen' | 'type'>,
    takes: (object: PageObject) => boolean = () => true,
  ): PageObject | undefined {
    const skips = ({ item }: SceneNode): boolean => {
      const object = this.contents.object(item.id);
      return object ? !takes(object) : item.hit === 'none';
    };
    return this.contents.object(
      pick(this.view.viewpoint, screen, { tolerance: TOLERANCE[type], skips })?.node?.item.id ?? '',
    );
  }

  /** Draws above the scene, in a page's units. Undefined takes it away. */
  decorate(name: string, page: Pick<Page, 'id'>, ops: DisplayList | undefined): void {
    const { x, y } = this.drawing.cornerOf(page.id);
    this.view.decorate(name, ops && { units: 'scene', display: [{ op: 'group', matrix: translation(x, y), ops }] });
  }

  toolOf(kind: ToolKind): Tool {
    return this.part(kind.create);
  }

  onClose(stop: () => unknown): void {
    this.#stops.push(stop);
  }

  close(): void {
    this.navigation.tool.value = undefined;
    for (const stop of this.#stops.splice(0)) stop();
    this.notebook.close();
  }
}
