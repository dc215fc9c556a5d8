import { toScreen } from '../../canvas/camera';
import type { DisplayList } from '../../canvas/display-list';
import { type Box, box, boxOfSize } from '../../canvas/geometry';
import { drawFrame, drawHandles, type Frame, type Handle, handlesOf } from '../../canvas/handles';
import { rectangle } from '../../canvas/path';
import { THEMES } from '../theme';
import type { SurfaceEditor } from './editor';
import { boxOf, hullOf } from './places';

/** A grid shows every second, fourth… line where they would be closer than this many pixels. */
const LEAST_GRID = 8;
const MAX_GRID_LINES = 500;
/** Of more objects than this, only the common frame is drawn. */
const MAX_FRAMES = 300;

export const frameOf = ({ view }: SurfaceEditor, place: Box): Frame => ({
  box: place,
  matrix: toScreen(view.camera.value, view.size.value),
});

/** Objects do not turn, so there is no handle for that. */
export const handlesRound = (frame: Frame): Handle[] => handlesOf(frame).filter(({ side }) => side);

function drawSelection(editor: SurfaceEditor): DisplayList {
  const { tree } = editor.shown;
  const boxes = editor.objects.map((each): Box => boxOf(tree, tree.object(each.id) ?? each));
  const hull = hullOf(boxes);
  if (!hull) return [];
  const frame = frameOf(editor, hull);
  return [
    ...(boxes.length > 1 ? boxes.slice(0, MAX_FRAMES).flatMap((each) => drawFrame(frameOf(editor, each))) : []),
    ...drawFrame(frame, boxes.length > 1),
    ...drawHandles(handlesRound(frame)),
  ];
}

function drawPage({ tree: { surface }, gridStep, view, isTrying }: SurfaceEditor): DisplayList {
  const { width, height } = surface;
  const { text: ink } = THEMES[surface.theme];
  const edge = { op: 'path', path: rectangle(boxOfSize(surface)), stroke: { color: `${ink}50`, width: 0 } } as const;
  if (gridStep === 1 || isTrying.value) return [edge];
  const least = Math.max(LEAST_GRID / view.camera.value.zoom, Math.max(width, height) / MAX_GRID_LINES);
  const step = gridStep * 2 ** Math.max(0, Math.ceil(Math.log2(least / gridStep)));
  const lines = (line: Box, columns: number, rows: number): DisplayList[number] => ({
    op: 'path',
    path: { points: [line.minX, line.minY, line.maxX, line.maxY], verbs: 'ML' },
    stroke: { color: `${ink}14`, width: 0 },
    repeat: { x: step, y: step, columns, rows },
  });
  return [
    lines(box(0, 0, 0, height), Math.ceil(width / step), 1),
    lines(box(0, 0, width, 0), 1, Math.ceil(height / step)),
    edge,
  ];
}

/** The edge of the page, its grid, and the selection's frames and handles. */
export function decorate(editor: SurfaceEditor): void {
  editor.view.decorate('page', { units: 'scene', display: drawPage(editor) });
  editor.view.decorate(
    'selection',
    editor.isTrying.value ? undefined : { units: 'screen', display: drawSelection(editor) },
  );
}
