import { finishNow } from '../../base/slices';
import { type DisplayList, paintBounds } from '../display-list';
import {
  type Box,
  box,
  boxOfSize,
  heightOf,
  IDENTITY,
  inflate,
  intersection,
  invert,
  type Matrix,
  multiply,
  scaling,
  transformBox,
  union,
  widthOf,
} from '../geometry';
import { Painter } from '../paint';
import { rectangle } from '../path';
import type { SceneNode } from '../scene';
import { candidates, directSight, FRINGE, matrixIn, type Sight, toSceneIn } from '../sight';
import type { Decoration, View } from '../view';
import { showsLayer } from '../visibility';
import { CanvasSurface } from './canvas-surface';
import type { Pictures } from './pictures';
import { Sprite } from './sprite';

/** Items above a sticky one are drawn again over it, up to this many. */
const MAX_COVERING = 500;

const matrixFor = ({ units }: Decoration, { matrix }: Sight): Matrix => (units === 'scene' ? matrix : IDENTITY);

const multiplies = (list: DisplayList): boolean =>
  list.every((op) => (op.op === 'group' ? multiplies(op.ops) : op.op === 'path' && op.blend === 'multiply'));

/** What changes with every frame, drawn by itself above the tiles: sticky and lifted items, and decorations. */
export class Overlay {
  #isBlank = true;
  readonly #sprites = new Map<DisplayList, Sprite>();
  /** What it shows: the decorations, and all else that its picture depends on. */
  #shown: { readonly decorations: ReadonlyMap<string, Decoration>; readonly rest: readonly unknown[] } | undefined;

  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly view: View,
    private readonly pictures: Pictures,
  ) {}

  /** `ids` are the items that the tiles lack. */
  draw(ids: ReadonlySet<string>, ratio: number): void {
    const { canvas, view } = this;
    const { scene, size, layers } = view.viewpoint;
    for (const [list, sprite] of this.#sprites)
      if (![...view.decorations.value.values()].some(({ display }) => display === list) && this.#sprites.delete(list))
        sprite.close();
    const isBlank = ids.size + scene.stickies.size + view.decorations.value.size === 0;
    if (isBlank && this.#isBlank) return;
    // An empty canvas would still be blended over the whole view.
    canvas.hidden = this.#isBlank = isBlank;
    const [width, height] = [Math.round(size.width * ratio), Math.round(size.height * ratio)];
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    const context = canvas.getContext('2d')!;
    const [whole, sight] = [boxOfSize(size), directSight(view.viewpoint)];
    const region = this.#outdated(ids, ratio, sight);
    if (!region) return;
    if (region === 'all') context.reset();
    else {
      const { minX, minY } = region;
      context.resetTransform();
      context.save();
      context.beginPath();
      context.rect(minX, minY, widthOf(region), heightOf(region));
      context.clip();
      context.clearRect(minX, minY, widthOf(region), heightOf(region));
    }
    const seen = region === 'all' ? whole : transformBox(scaling(1 / ratio), region);
    const { gamma, showsBounds } = view.quality.value;
    const surface = new CanvasSurface(context, whole, ratio, this.pictures.get, gamma);
    const painter = new Painter(surface, seen, {
      speck: 1,
      showsBounds,
      skips: ({ item }) => view.hidden.value.has(item.id),
    });
    const isShown = ({ root }: SceneNode): boolean => showsLayer(layers, root.item.layer);

    for (const sticky of [...scene.stickies].filter(isShown).sort(scene.compare))
      this.#drawSticky(sticky, sight, painter, surface);
    const nodes = [...ids]
      .flatMap((id) => scene.nodes.get(id) ?? [])
      .filter((node) => isShown(node) && !scene.stickies.has(node.root));
    for (const node of nodes.sort(scene.compareAny)) {
      let [opacity, isCovered] = [1, false];
      for (let group = node.parent; group; group = group.parent) {
        opacity *= group.item.opacity ?? 1;
        isCovered ||= ids.has(group.item.id);
      }
      const outer = node.parent ? multiply(sight.matrix, toSceneIn(sight.top, node.parent)) : sight.matrix;
      if (!isCovered) finishNow(painter.items(sight, [node], outer, opacity));
    }
    const inks = nodes.map(({ item }) => item.display);
    for (const decoration of view.decorations.value.values()) {
      const matrix = matrixFor(decoration, sight);
      if (decoration.movedBy) {
        const sprite = this.#sprites.get(decoration.display) ?? new Sprite(decoration.display);
        this.#sprites.set(decoration.display, sprite);
        sprite.draw(
          context,
          multiply(matrix, decoration.movedBy),
          whole,
          ratio,
          (own, part) => new CanvasSurface(own, part, ratio, this.pictures.get, gamma),
        );
        continue;
      }
      const display = decoration.growth?.displayIn(transformBox(invert(matrix), inflate(seen, FRINGE)));
      if (display) inks.push(display);
      painter.list(display ?? decoration.display, matrix);
    }
    context.restore();
    // Here a highlighter has nothing beneath it, and would change colour as it passes to the tiles.
    const isMarking = inks.length > 0 && view.lifted.value.size === 0 && inks.every(multiplies);
    canvas.style.mixBlendMode = isMarking ? 'multiply' : '';
  }

  /** In the canvas's pixels. While ink is being written and the rest stands still, it is only where decorations have changed. */
  #outdated(ids: ReadonlySet<string>, ratio: number, sight: Sight): Box | 'all' | undefined {
    const { view } = this;
    const [before, decorations] = [this.#shown, view.decorations.value];
    const cells = [view.camera, view.size, view.layers, view.quality, view.hidden].map(({ value }) => value);
    const rest = [ratio, ...cells, ...decorations.keys(), ...[...ids].map((id) => view.scene.nodes.get(id)?.item)];
    const isGrowing = [...decorations.values()].some(({ growth }) => growth) && view.scene.stickies.size === 0;
    this.#shown = isGrowing ? { decorations, rest } : undefined;
    if (!isGrowing || before?.rest.length !== rest.length || rest.some((each, at) => each !== before.rest[at]))
      return 'all';
    let changed: Box | undefined;
    for (const [name, now] of decorations) {
      const was = before.decorations.get(name)!;
      if (now === was) continue;
      if (now.growth !== was.growth || now.units !== was.units) return 'all';
      const own = now.growth ? now.growth.takeChanged() : paintBounds([...was.display, ...now.display]);
      changed = union(changed, own && inflate(transformBox(matrixFor(now, sight), own), FRINGE));
    }
    if (!changed) return undefined;
    const { minX, minY, maxX, maxY } = transformBox(scaling(ratio), changed);
    return box(Math.floor(minX), Math.floor(minY), Math.ceil(maxX), Math.ceil(maxY));
  }

  #drawSticky(sticky: SceneNode, sight: Sight, painter: Painter, surface: CanvasSurface): void {
    const { scene, top, matrix } = sight;
    const place =
      sticky.extent &&
      intersection(
        boxOfSize(top.size),
        inflate(transformBox(multiply(matrix, matrixIn(top, sticky)), sticky.extent), FRINGE),
      );
    if (!place) return;
    const covering = candidates(sight, undefined, matrix, place).filter(
      (node) => scene.compare(node, sticky) > 0 && !scene.stickies.has(node),
    );
    surface.pushClip(rectangle(place));
    finishNow(painter.items(sight, [sticky, ...covering.slice(0, MAX_COVERING)], matrix, 1, place));
    surface.popClip();
  }
}
