import { explain, failureOf, text, type Text } from '../../base/text';
import { type Box, box, distance, encloses, heightOf, type Point, widthOf } from '../../canvas/geometry';
import { drawFrame, pointOn, SELECTION_COLOR, SLOP, stretchTo } from '../../canvas/handles';
import { rectangle } from '../../canvas/path';
import { type Guide, snap } from '../../canvas/snapping';
import type { Gesture, Pointer } from '../../canvas/tool';
import type { Draft } from '../../store/draft';
import type { SurfaceObject } from '../records';
import { doing, withGroups } from './actions';
import { type Clip, clipOf, copyOf, insert } from './clips';
import type { SurfaceEditor } from './editor';
import { frameOf } from './overlay';
import {
  boxOf,
  boxOfRect,
  hullOf,
  isOpenHolder,
  isPage,
  isPlaced,
  ORIGIN,
  originOf,
  rectIn,
  roomOf,
  shifted,
} from './places';
import { move } from './structure';

/** In pixels. */
const SNAP_REACH = 6;
/** Only the nearest are snapped to. On a crowded page, everything would line up with something. */
const MAX_NEIGHBOURS = 40;
const GUIDE_COLOR = '#ff4f81';
/** The least width and height that a handle leaves, in the surface's pixels. */
const LEAST_SIDE = 4;

/** Takes away all that a gesture has shown. */
export function tidy(editor: SurfaceEditor): void {
  editor.preview();
  editor.view.lifted.value = new Set();
  for (const name of ['guides', 'band', 'holder']) editor.view.decorate(name, undefined);
}

/** Ends a gesture with one step of undo, or says why it cannot be. */
export function finish(editor: SurfaceEditor, action: Text, change: (draft: Draft) => readonly string[] | void): void {
  try {
    editor.commit(action, change);
  } catch (error) {
    editor.host.refuse(explain(error));
  }
  tidy(editor);
}

/** Marks the container that would take what is being dragged. */
export function markHolder(editor: SurfaceEditor, id: string | undefined): void {
  const holder = editor.tree.object(id ?? '');
  const display = holder && !isPage(holder) && drawFrame(frameOf(editor, roomOf(editor.tree, holder)), true);
  editor.view.decorate('holder', display ? { units: 'screen', display } : undefined);
}

function showGuides({ view }: SurfaceEditor, guides: readonly Guide[]): void {
  const path = { points: guides.flat(), verbs: 'ML'.repeat(guides.length) };
  view.decorate('guides', {
    units: 'scene',
    display: [{ op: 'path', path, stroke: { color: GUIDE_COLOR, width: 0 } }],
  });
}

const gapBetween = (a: Box, b: Box): number =>
  Math.max(a.minX - b.maxX, b.minX - a.maxX, 0) + Math.max(a.minY - b.maxY, b.minY - a.maxY, 0);

/** How much further to move a box: to the grid, or without one, into line with its neighbours. `isFree` only rounds. */
export function snapIn(
  editor: SurfaceEditor,
  id: string,
  place: Box,
  moved: ReadonlySet<string>,
  isFree = false,
): Point {
  const { tree, view } = editor;
  const [holder, origin, step] = [tree.object(id), originOf(tree, id), isFree ? 1 : editor.gridStep];
  const toGrid = (at: number): number => Math.round(at / step) * step - at;
  const rounded = { x: toGrid(place.minX - origin.x), y: toGrid(place.minY - origin.y) };
  if (isFree || step > 1 || !holder) return (showGuides(editor, []), rounded);
  const own = shifted(place, { x: -origin.x, y: -origin.y });
  const near = new Set(
    tree
      .membersOf(id)
      .flatMap((each) => (moved.has(each.id) ? [] : { each, gap: gapBetween(own, boxOfRect(each.rect)) }))
      .sort((a, b) => a.gap - b.gap)
      .slice(0, MAX_NEIGHBOURS)
      .map(({ each }) => each),
  );
  const others = editor.shownIn(holder, (each) => near.has(each)).map((each) => boxOf(tree, each));
  const { offset, guides } = snap(
    shifted(place, rounded),
    [roomOf(tree, holder), ...others],
    SNAP_REACH / view.camera.value.zoom,
  );
  showGuides(editor, guides);
  return { x: rounded.x + offset.x, y: rounded.y + offset.y };
}

interface Drag {
  action(pointer: Pointer): Text;
  /** The whole change for a pointer here, from what is stored. */
  change(draft: Draft, pointer: Pointer): readonly string[] | void;
  click?(): void;
}

function dragging(editor: SurfaceEditor, start: Pointer, { action, change, click }: Drag): Gesture {
  const { view } = editor;
  let last: Pointer | undefined;
  return {
    move(pointer) {
      if (!last && distance(view.toScreen(start.scene), pointer.screen) <= SLOP[start.type]) return;
      last = pointer;
      // What cannot be is not shown, and is explained on release.
      failureOf(() =>
        editor.preview((draft) => {
          const ids = change(draft, pointer) ?? draft.ids;
          if (ids.some((id) => !view.lifted.value.has(id))) view.lifted.value = new Set(ids);
        }),
      );
    },
    release: () => (last ? finish(editor, action(last), (draft) => change(draft, last!)) : click?.()),
    cancel: () => tidy(editor),
  };
}

/** Shift keeps to one axis, Alt leaves the originals behind, and Ctrl or Command does not snap. */
export function moving(editor: SurfaceEditor, start: Pointer, click: () => void): Gesture {
  const { tree, objects } = editor;
  const ids = new Set(objects.map(({ id }) => id));
  const bounds = hullOf(objects.map((each) => boxOf(tree, each)))!;
  const from = editor.holderAt(start.scene, ids)?.id;
  let copies: Clip | undefined;
  return dragging(editor, start, {
    action: ({ alt }) => doing(alt ? text('Duplicate', 'duplizieren') : text('Move', 'verschieben'), objects),
    change(draft, { scene, shift, alt, command }) {
      const [x, y] = [scene.x - start.scene.x, scene.y - start.scene.y];
      const free = { x: Number(!shift || Math.abs(x) >= Math.abs(y)), y: Number(!shift || Math.abs(x) < Math.abs(y)) };
      const pulled = { x: x * free.x, y: y * free.y };
      // Only crossing an edge changes the holder, so that what merely lies above a container stays out of it.
      const over = editor.holderAt({ x: start.scene.x + pulled.x, y: start.scene.y + pulled.y }, ids)?.id;
      const into = over === from ? undefined : over;
      const holder = into ?? objects[0]!.parent;
      const extra = snapIn(editor, holder, shifted(bounds, pulled), alt ? new Set() : ids, command);
      const offset = { x: pulled.x + extra.x * free.x, y: pulled.y + extra.y * free.y };
      markHolder(editor, into);
      if (!alt) return move(tree, draft, objects, offset, into);
      return insert(tree, draft, (copies ??= copyOf(clipOf(tree, [...ids]))), { holder, offset });
    },
    click,
  });
}

/** Shift keeps the shape, and Alt the middle. */
export function resizing(editor: SurfaceEditor, start: Pointer, bounds: Box, side: Point): Gesture {
  const { tree, objects } = editor;
  const ids = new Set(objects.map(({ id }) => id));
  const handle = pointOn(bounds, side);
  return dragging(editor, start, {
    action: () => doing(text('Resize', 'in der Größe ändern'), objects),
    change(draft, { scene, shift, alt, command }) {
      const [x, y] = [handle.x + (side.x && scene.x - start.scene.x), handle.y + (side.y && scene.y - start.scene.y)];
      const extra = snapIn(editor, objects[0]!.parent, box(x, y, x, y), ids, command);
      const pivot = pointOn(bounds, alt ? ORIGIN : { x: -side.x, y: -side.y });
      const factors = stretchTo(bounds, side, { x: x + extra.x, y: y + extra.y }, pivot, shift);
      const across = Math.max(factors.width, Math.min(1, LEAST_SIDE / widthOf(bounds)));
      const down = Math.max(factors.height, Math.min(1, LEAST_SIDE / heightOf(bounds)));
      const toX = (at: number): number => Math.round(pivot.x + (at - pivot.x) * across);
      const toY = (at: number): number => Math.round(pivot.y + (at - pivot.y) * down);
      for (const each of objects) {
        const { minX, minY, maxX, maxY } = boxOf(tree, each);
        draft.update(each, { rect: rectIn(tree, each.parent, box(toX(minX), toY(minY), toX(maxX), toY(maxY))) });
      }
    },
  });
}

/** Takes what lies wholly inside, also from containers that it only crosses. */
export function banding(editor: SurfaceEditor, start: Pointer, adds: boolean): Gesture {
  const { tree, view } = editor;
  const before = editor.selection.value;
  const kept = adds ? before : [];
  const takenIn = (holder: SurfaceObject, band: Box): SurfaceObject[] =>
    editor.shownIn(holder).flatMap((each) => {
      if (isPlaced(each) && encloses(band, boxOf(tree, each))) return each;
      return isOpenHolder(each) ? takenIn(each, band) : [];
    });
  editor.select(kept);
  return {
    move({ scene }) {
      const [band, page] = [box(start.scene.x, start.scene.y, scene.x, scene.y), tree.object(editor.page.value)];
      const look = { fill: `${SELECTION_COLOR}28`, stroke: { color: SELECTION_COLOR, width: 0 } };
      view.decorate('band', { units: 'scene', display: [{ op: 'path', path: rectangle(band), ...look }] });
      editor.select([...kept, ...withGroups(editor, page ? takenIn(page, band) : [])]);
    },
    release: () => tidy(editor),
    cancel() {
      tidy(editor);
      editor.select(before);
    },
  };
}
