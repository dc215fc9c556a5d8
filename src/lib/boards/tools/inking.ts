import type { Op } from '../../canvas/display-list';
import { apply, distance, invert, type Point } from '../../canvas/geometry';
import { type Sample, SmoothLine } from '../../canvas/smooth-line';
import { BUTTON, type Gesture, type Pointer, type Tool } from '../../canvas/tool';
import { matrixOf, shapeOf } from '../drawing';
import type { BoardEditor } from '../editor';
import { remove, reshaped } from '../edits';
import type { Item } from '../records';
import { lineShape } from '../shapes/line';
import { MAX_POINTS } from '../shapes/style';

/** In pixels: the eraser looks this often along its way. */
const ERASER_STEP = 4;
/** One sample adds fewer points than this. */
const SPARE_POINTS = 16;
const LASER = { color: '#ff2d55', width: 5, lifetime: 900 };

const rounded = (value: number): number => Math.round(value * 100) / 100;

function writing(editor: BoardEditor, start: Pointer): Gesture {
  const { board, view } = editor;
  const blank = editor.make(lineShape, { fill: 'none' }, start.scene);
  const inward = invert(matrixOf(blank));
  const sampleOf = ({ scene, pressure = 0.5, time }: Pointer): Sample => ({
    ...apply(inward, scene),
    width: 0.3 + 1.4 * pressure,
    time,
  });
  const line = new SmoothLine(sampleOf(start));
  const ink = (): Item =>
    reshaped(blank, {
      points: line.samples.flatMap(({ x, y }) => [rounded(x), rounded(y)]),
      widths: start.pressure === undefined ? [] : line.samples.map(({ width }) => rounded(width)),
    });
  const add = (_: Pointer, trail: readonly Pointer[]): void => {
    for (const pointer of trail) if (line.samples.length < MAX_POINTS - SPARE_POINTS) line.add(sampleOf(pointer));
    const item = ink();
    const { display } = lineShape.look(shapeOf(item)!.values, board.drawing.contextOf(item));
    view.decorate('ink', { units: 'scene', display: [{ op: 'group', matrix: matrixOf(item), ops: display }] });
  };
  add(start, [start]);
  return {
    move: add,
    release() {
      view.decorate('ink', undefined);
      editor.edit((draft) => draft.put(ink()));
    },
    cancel: () => view.decorate('ink', undefined),
  };
}

function erasing(editor: BoardEditor, start: Pointer): Gesture {
  const { board, selection } = editor;
  const touched = new Map<string, Item>();
  let last = start.screen;
  const sweep = ({ screen, type }: Pointer): void => {
    const [before, steps] = [touched.size, Math.ceil(distance(last, screen) / ERASER_STEP) || 1];
    for (let step = 1; step <= steps; step++) {
      const at = { x: last.x + ((screen.x - last.x) * step) / steps, y: last.y + ((screen.y - last.y) * step) / steps };
      const node = editor.nodeAt(
        { screen: at, type },
        ({ item }) => touched.has(item.id) || board.item(item.id)!.locked,
      );
      const item = node && board.item(selection.targetOf(node).item.id);
      if (item) touched.set(item.id, item);
    }
    last = screen;
    if (touched.size > before)
      board.preview((draft) =>
        draft.putAll([...touched.values()].map((item) => ({ ...item, opacity: item.opacity / 4 }))),
      );
  };
  sweep(start);
  return {
    move: sweep,
    release() {
      board.preview();
      editor.edit((draft) => remove(board, draft, [...touched.values()]));
    },
    cancel: () => board.preview(),
  };
}

export function penTool(editor: BoardEditor): Tool {
  return {
    hover: () => 'crosshair',
    press(start) {
      // Someone who writes with a pen rests a hand on the screen.
      editor.navigation.fingersPan ||= start.type === 'pen';
      return start.button === BUTTON.eraser
        ? erasing(editor, start)
        : start.button === 0
          ? writing(editor, start)
          : undefined;
    },
  };
}

export const eraserTool = (editor: BoardEditor): Tool => ({
  hover: () => 'cell',
  press: (start) => erasing(editor, start),
});

/** Its ink fades, and is never stored. */
export function laserTool({ view }: BoardEditor): Tool {
  let marks: { from: Point; to: Point; time: number }[] = [];
  const draw = (now: number): void => {
    marks = marks.filter(({ time }) => now - time < LASER.lifetime);
    const display = marks.map(({ from, to, time }): Op => {
      const width = (LASER.width * (1 - ((now - time) / LASER.lifetime) ** 2)) / view.camera.value.zoom;
      return { op: 'path', path: { points: [from.x, from.y, to.x, to.y] }, stroke: { color: LASER.color, width } };
    });
    view.decorate('laser', marks.length > 0 ? { units: 'scene', display } : undefined);
    if (marks.length > 0) view.frames.request(draw);
  };
  return {
    hover: () => 'crosshair',
    press(start) {
      let from = start.scene;
      return {
        move(_, trail) {
          if (marks.length === 0) view.frames.request(draw);
          for (const { scene: to } of trail) marks.push({ from, to: (from = to), time: view.frames.now() });
        },
      };
    },
  };
}
