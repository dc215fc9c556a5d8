import { Cell } from '../../base/cell';
import { clamp } from '../../base/numbers';
import { sameJson } from '../../base/records';
import { type Camera, panned, toScreen, visibleBox } from '../../canvas/camera';
import {
  apply,
  type Box,
  boxOfSize,
  centreOf,
  encloses,
  heightOf,
  inflate,
  intersection,
  type Point,
  rotation,
  type Size,
  transformBox,
  translation,
  union,
  widthOf,
} from '../../canvas/geometry';
import type { NotebookEditor } from '../editor';
import { type Grid, gridLayout, ONE_COLUMN, spreadOf } from '../layout';
import type { Page } from '../records';
import { type Modes, modesOf } from './modes';
import { reachOf } from './reach';
import { fingersTurn, GRID_SETTINGS, gridIn, pixelsPerInch, roomAbove, roomBeside, wheelZoomStep } from './settings';

/** In pixels. */
const MARGIN = 16;
/** In pixels to the point. */
const MAX_AUTOMATIC_ZOOM = 1.5;
/** Of life size. */
export const SCALES = { min: 0.1, max: 16 };
const POINTS_PER_INCH = 72;
/** In the longest side of any page: enough to keep a presented page's neighbours off any screen. */
const PRESENTED_GAP = 3;
const TURN = 2 * Math.PI;

/** `automatic` is the width, as long as that does not make the page huge. */
export type Fit = 'automatic' | 'width' | 'page';

/** A look at a page that survives another layout and another size of window. */
export interface Place {
  readonly page: string;
  /** What lies at the middle of the view's top edge, in the page's units. */
  readonly top: Point;
  readonly zoom: number;
  readonly angle: number;
  readonly fit: Fit | undefined;
}

/** Along one edge of the view, in pixels. */
export interface Scroll {
  readonly at: number;
  /** The greatest `at`. */
  readonly range: number;
}

const areaOf = (of: Box | undefined): number => (of ? widthOf(of) * heightOf(of) : 0);

/** The least shift that brings a span between two ends, or that fills them with it if it is too long. */
function shiftInto(from: number, to: number, start: number, end: number): number {
  return clamp(0, Math.min(start - from, end - to), Math.max(start - from, end - to));
}

/** Moves a notebook's view from page to page and keeps it on the paper. The current page follows the view. */
export class Viewer {
  /** It holds through changes of size, until the user zooms. */
  readonly fit = new Cell<Fit | undefined>('automatic');
  readonly grid = new Cell<Grid>(ONE_COLUMN);
  readonly #modes: Modes;
  #paper: Box | undefined;
  #size: Size;
  #boxes: ReadonlyMap<string, Box>;
  /** The view is being moved from here, and not by the user. */
  #isPlacing = false;
  #hasLostPage = false;
  /** The last move that was asked for while the view had no size of its own. */
  #early: (() => void) | undefined;
  #isSized = false;

  constructor(private readonly editor: NotebookEditor) {
    const { view, drawing, settings, contents, pageId, workspace } = editor;
    this.#modes = workspace.part(modesOf);
    [this.#size, this.#boxes] = [view.size.value, drawing.boxes.value];
    view.limit = (camera) => this.#limited(camera);
    let [zoom, current] = [view.camera.value.zoom, pageId.value];
    view.camera.watch((camera) => {
      if (!this.#isPlacing && camera.zoom !== zoom) this.fit.value = undefined;
      zoom = camera.zoom;
      if (!this.#isPlacing) this.#follow();
    });
    pageId.watch((id) => {
      this.#hasLostPage ||= contents.indexOf(current) < 0;
      current = id;
    });
    view.size.watch((size) => this.#onResize(size));
    drawing.boxes.watch((boxes) => this.#onLayout(boxes));
    contents.structure.watch(() => this.#arrange());
    let outside: Pick<Place, 'zoom' | 'fit'> = { zoom, fit: 'automatic' };
    const present = (isOn: boolean): void => {
      if (isOn) outside = this.place;
      this.#arrange();
      this.goTo({ ...this.place, ...(isOn ? { fit: 'page' } : { zoom: outside.zoom, fit: outside.fit }) });
      this.show(pageId.value);
    };
    editor.onClose(this.#modes.isPresenting.watch(present));
    editor.onClose(settings.follow(GRID_SETTINGS, () => this.#arrange()));
    editor.onClose(
      settings.follow([pixelsPerInch, wheelZoomStep, roomBeside, roomAbove], () => {
        view.zoomRange = { min: SCALES.min * this.#lifeSize, max: SCALES.max * this.#lifeSize };
        view.wheelZoom = 1 + settings.get(wheelZoomStep) / 100;
        this.#move(view.camera.value);
      }),
    );
    editor.onClose(settings.follow([fingersTurn], () => (editor.navigation.fingersTurn = settings.get(fingersTurn))));
    if (this.#isPresenting) this.fit.value = 'page';
    this.show(pageId.value);
  }

  /** 1 is life size. */
  get scale(): number {
    return this.editor.view.camera.value.zoom / this.#lifeSize;
  }

  /** Clockwise in radians, from −π to π. */
  get angle(): number {
    const { angle = 0 } = this.editor.view.camera.value;
    const least = angle - TURN * Math.round(angle / TURN - 1e-9);
    // Steps there and back leave a rounding error.
    return Math.abs(least) < 1e-9 ? 0 : least;
  }

  get place(): Place {
    const { view, pageId } = this.editor;
    const camera = view.camera.value;
    const top = panned(camera, { x: 0, y: this.#size.height / 2 });
    const { minX = 0, minY = 0 } = this.#boxes.get(pageId.value) ?? {};
    return {
      page: pageId.value,
      top: { x: top.x - minX, y: top.y - minY },
      zoom: camera.zoom,
      angle: this.angle,
      fit: this.fit.value,
    };
  }

  /** The scroll bars. Without bounds they span what there is, and the view. */
  get scroll(): Record<'x' | 'y', Scroll> {
    const camera = this.editor.view.camera.value;
    const { x, y, zoom, angle = 0 } = camera;
    const reach = transformBox(rotation(angle), union(this.#reach(camera), { minX: x, minY: y, maxX: x, maxY: y })!);
    const at = apply(rotation(angle), camera);
    return {
      x: { at: (at.x - reach.minX) * zoom, range: widthOf(reach) * zoom },
      y: { at: (at.y - reach.minY) * zoom, range: heightOf(reach) * zoom },
    };
  }

  /** Makes a page current, with its top at the top of the view. */
  show(pageId: string): void {
    const { view, drawing } = this.editor;
    const page = drawing.boxes.value.get(pageId);
    if (!page) return;
    this.#remember(() => this.show(pageId));
    this.editor.pageId.value = pageId;
    const [size, spread] = [view.size.value, this.#spread()];
    const camera = { ...view.camera.value, zoom: this.#fitted(view.camera.value) };
    const [both, own] = [spread, page].map((each) => transformBox(toScreen(camera, size), each)) as [Box, Box];
    const { minX, maxX, minY } = widthOf(both) <= size.width ? both : own;
    const x =
      this.fit.value === 'page' ? (size.width - minX - maxX) / 2 : shiftInto(minX, maxX, MARGIN, size.width - MARGIN);
    this.#move(panned(camera, { x, y: this.#margin - minY }));
  }

  /** Makes a page current, and scrolls a box in its units to the middle unless that shows already. */
  reveal(pageId: string, box: Box): void {
    const { view, drawing } = this.editor;
    if (!drawing.boxes.value.has(pageId)) return;
    if (!this.#isSized || (this.#isPresenting && pageId !== this.editor.pageId.value)) this.show(pageId);
    this.#remember(() => this.reveal(pageId, box));
    this.editor.pageId.value = pageId;
    const [camera, size, corner] = [view.camera.value, view.size.value, drawing.cornerOf(pageId)];
    const shown = transformBox(toScreen(camera, size), transformBox(translation(corner.x, corner.y), box));
    const shift = (from: number, to: number, side: number): number =>
      to - from > side ? shiftInto(from, to, 0, side) : from >= 0 && to <= side ? 0 : (side - from - to) / 2;
    this.#move(
      panned(camera, { x: shift(shown.minX, shown.maxX, size.width), y: shift(shown.minY, shown.maxY, size.height) }),
    );
  }

  goTo(place: Place): void {
    const { page, top, zoom, angle, fit } = place;
    const { view, drawing, pageId } = this.editor;
    if (!drawing.boxes.value.has(page)) return;
    this.#remember(() => this.goTo(place));
    pageId.value = page;
    this.fit.value = fit;
    const corner = drawing.cornerOf(page);
    const camera = { x: corner.x + top.x, y: corner.y + top.y, zoom, angle };
    const fitted = { ...camera, zoom: this.#fitted(camera) };
    this.#move(panned(fitted, { x: 0, y: -view.size.value.height / 2 }));
  }

  /** Where a turn of the page leads. A pair that shows whole turns as one. */
  neighbour(step: 1 | -1): Page | undefined {
    const { contents, pageId, view } = this.editor;
    const [pages, at] = [contents.pages.value, contents.indexOf(pageId.value)];
    if (!this.grid.value.isPaired) return pages[at + step];
    const seen = inflate(visibleBox(view.camera.value, view.size.value), 1);
    const [first, last] = encloses(seen, this.#spread()) ? spreadOf(this.grid.value, at, pages.length) : [at, at];
    return pages[step > 0 ? last + 1 : first - 1];
  }

  turnPage(step: 1 | -1): void {
    const page = this.neighbour(step);
    if (page) this.show(page.id);
  }

  zoomTo(scale: number): void {
    this.fit.value = undefined;
    this.editor.view.zoomBy(scale / this.scale);
  }

  fitTo(fit: Fit): void {
    this.goTo({ ...this.place, fit });
    if (fit === 'page') return this.show(this.editor.pageId.value);
    const { view } = this.editor;
    const middle = view.toScreen(centreOf(this.#spread()));
    this.#move(panned(view.camera.value, { x: view.size.value.width / 2 - middle.x, y: 0 }));
  }

  /** About the middle of the view. */
  turnTo(angle: number): void {
    this.#move({ ...this.editor.view.camera.value, angle });
    if (this.fit.value === 'page') this.show(this.editor.pageId.value);
  }

  get #lifeSize(): number {
    return this.editor.settings.get(pixelsPerInch) / POINTS_PER_INCH;
  }

  get #isPresenting(): boolean {
    return this.#modes.isPresenting.value;
  }

  get #margin(): number {
    return this.#isPresenting ? 0 : MARGIN;
  }

  #remember(move: () => void): void {
    if (!this.#isSized) this.#early = move;
  }

  #move(camera: Camera): void {
    const was = this.#isPlacing;
    this.#isPlacing = true;
    try {
      this.editor.view.moveTo(camera);
    } finally {
      this.#isPlacing = was;
    }
  }

  /** The current page with its partner, in the scene. */
  #spread(): Box {
    const { contents, drawing, page } = this.editor;
    const pages = contents.pages.value;
    const [first, last] = spreadOf(this.grid.value, contents.indexOf(this.editor.pageId.value), pages.length).map(
      (at) => drawing.boxes.value.get(pages[at]?.id ?? ''),
    );
    return union(first, last) ?? boxOfSize(page ?? this.#size);
  }

  #fitted({ zoom, angle = 0 }: Camera): number {
    const { view } = this.editor;
    const [fit, { width, height }, grid] = [this.fit.value, view.size.value, this.grid.value];
    if (!fit) return zoom;
    const [spread, paper] = [this.#spread(), this.#allPaper()];
    const fitsAllColumns = fit !== 'page' && grid.fixed === 'columns' && (grid.count > 1 || grid.isPaired);
    const wanted = fitsAllColumns ? { ...spread, minX: paper.minX, maxX: paper.maxX } : spread;
    const shown = transformBox(rotation(angle), wanted);
    const [across, down] = [(width - 2 * this.#margin) / widthOf(shown), (height - 2 * this.#margin) / heightOf(shown)];
    const most = { width: Infinity, automatic: grid.fixed === 'rows' ? down : MAX_AUTOMATIC_ZOOM, page: down }[fit];
    return clamp(Math.min(across, most), view.zoomRange.min, view.zoomRange.max);
  }

  #allPaper(): Box {
    return (
      (this.#paper ??= [...this.editor.drawing.boxes.value.values()].reduce<Box | undefined>(union, undefined)) ??
      this.#spread()
    );
  }

  #reach(camera: Camera): Box {
    const { view, settings } = this.editor;
    const paper = this.#isPresenting ? this.#spread() : this.#allPaper();
    const sights = this.#isPresenting
      ? { all: paper, room: { x: 0, y: 0 } }
      : {
          all: union(paper, this.editor.drawing.inkExtent)!,
          room: { x: settings.get(roomBeside), y: settings.get(roomAbove) },
        };
    return reachOf({ paper, margin: this.#margin, ...sights }, camera, view.size.value);
  }

  #limited(camera: Camera): Camera {
    if (this.editor.contents.notebook.extent === 'unbounded' && !this.#isPresenting) return camera;
    const { minX, minY, maxX, maxY } = this.#reach(camera);
    return { ...camera, x: clamp(camera.x, minX, maxX), y: clamp(camera.y, minY, maxY) };
  }

  /** The page of which most shows becomes current, unless the current one shows whole. */
  #follow(): void {
    const { view, drawing, pageId } = this.editor;
    const [seen, own] = [visibleBox(view.camera.value, view.size.value), drawing.boxes.value.get(pageId.value)];
    if (!own || this.#isPresenting || encloses(seen, own)) return;
    let [best, most] = [pageId.value, areaOf(intersection(seen, own))];
    for (const [id, place] of drawing.boxes.value) {
      const area = areaOf(intersection(seen, place));
      if (area > most * (1 + 1e-6)) [best, most] = [id, area];
    }
    pageId.value = most > 0 ? best : this.editor.pageAt(view.camera.value).id;
  }

  #arrange(): void {
    const { settings, contents, drawing } = this.editor;
    const chosen = gridIn(settings);
    const { isPaired, offset, isRightToLeft } = chosen;
    const longest = (): number =>
      contents.pages.value.reduce((most, { width, height }) => Math.max(most, width, height), 0);
    const grid = this.#isPresenting
      ? { ...ONE_COLUMN, isPaired, offset, isRightToLeft, rowGap: PRESENTED_GAP * longest() }
      : contents.notebook.extent !== 'pages'
        ? { ...ONE_COLUMN, rowGap: 0 }
        : chosen;
    if (sameJson(grid, this.grid.value)) return;
    this.grid.value = grid;
    drawing.layout.value = gridLayout(grid);
    this.show(this.editor.pageId.value);
  }

  #onResize(size: Size): void {
    const [place, early] = [this.place, this.#early];
    [this.#size, this.#isSized, this.#early] = [size, true, undefined];
    if (early) early();
    else if (place.fit === 'page') this.show(place.page);
    else {
      // The margin above a page is in pixels, so it is the page's top that stays.
      const isAtTop = Math.abs(place.top.y * place.zoom + MARGIN) < 1;
      this.goTo(place);
      if (isAtTop) this.show(place.page);
    }
  }

  /** The current page stays where it is on screen while others come and go. */
  #onLayout(boxes: ReadonlyMap<string, Box>): void {
    const { view, pageId } = this.editor;
    const [was, now] = [this.#boxes.get(pageId.value), boxes.get(pageId.value)];
    const hasLostPage = this.#hasLostPage;
    [this.#boxes, this.#paper, this.#hasLostPage] = [boxes, undefined, false];
    if (!now) return;
    if (hasLostPage || !was || Math.abs(widthOf(was) - widthOf(now)) > 1e-3) return this.show(pageId.value);
    const camera = view.camera.value;
    const moved = { ...camera, x: camera.x + now.minX - was.minX, y: camera.y + now.minY - was.minY };
    if (!sameJson(this.#limited(moved), camera)) this.#move(moved);
  }
}

export const viewerOf = (editor: NotebookEditor): Viewer => new Viewer(editor);
