import { field } from '../base/fields';
import { text } from '../base/text';
import { distance, type Point } from '../canvas/geometry';
import { setting, type SettingGroup, type Settings } from '../store/settings';

const ANGLE_STEP = Math.PI / 12;
const tolerance = {
  min: 0,
  max: 1,
  help: text('0 never snaps, and 1 always does.', 'Bei 0 rastet nichts ein, bei 1 alles.'),
};

export const snapsToGrid = setting(
  'notebook.snap.grid',
  field.flag(text('Snap to the grid', 'Am Raster einrasten'), true),
);
export const gridSize = setting(
  'notebook.snap.gridSize',
  field.number(text('Grid, in points', 'Raster, in Punkt'), 14.17, { min: 1, max: 500 }),
);
export const gridTolerance = setting(
  'notebook.snap.gridTolerance',
  field.number(text('Reach of the grid', 'Reichweite des Rasters'), 0.5, tolerance),
);
export const snapsRotation = setting(
  'notebook.snap.rotation',
  field.flag(text('Snap angles to 15°', 'Winkel auf 15° einrasten'), true),
);
export const rotationTolerance = setting(
  'notebook.snap.rotationTolerance',
  field.number(text('Reach of the angles', 'Reichweite der Winkel'), 0.3, tolerance),
);

export const SNAP_SETTINGS: SettingGroup = {
  title: text('Notebooks: snapping', 'Notizbücher: Einrasten'),
  settings: [snapsToGrid, gridSize, gridTolerance, snapsRotation, rotationTolerance],
};

/** A point of a page. Alt, as `isInverted`, turns snapping off where it is on, and on where it is off. */
export function snapPoint(settings: Settings, point: Point, isInverted = false): Point {
  if (settings.get(snapsToGrid) === isInverted) return point;
  const size = settings.get(gridSize);
  const crossing = { x: Math.round(point.x / size) * size, y: Math.round(point.y / size) * size };
  const reach = settings.get(gridTolerance) * size * Math.SQRT1_2;
  return distance(point, crossing) <= reach * (1 + 1e-9) ? crossing : point;
}

/** In radians. */
export function snapAngle(settings: Settings, angle: number, isInverted = false): number {
  if (settings.get(snapsRotation) === isInverted) return angle;
  const nearest = Math.round(angle / ANGLE_STEP) * ANGLE_STEP;
  return Math.abs(angle - nearest) <= ((settings.get(rotationTolerance) * ANGLE_STEP) / 2) * (1 + 1e-9)
    ? nearest
    : angle;
}
