import { field } from '../../base/fields';
import { text } from '../../base/text';
import { setting, type SettingGroup } from '../../store/settings';

export const recognises = setting(
  'notebook.shapes.recognise',
  field.flag(text('Recognise shapes', 'Formen erkennen'), false, {
    help: text(
      'Lines, triangles, rectangles and circles that you draw by hand become exact.',
      'Linien, Dreiecke, Rechtecke und Kreise, die du von Hand zeichnest, werden exakt.',
    ),
  }),
);
export const leastRecognised = setting(
  'notebook.shapes.leastSize',
  field.number(text('Smallest stroke to recognise, in points', 'Kleinster erkannter Strich, in Punkt'), 40, {
    min: 0,
    max: 1000,
    help: text('Measured from corner to corner of its box.', 'Gemessen von Ecke zu Ecke seines Rahmens.'),
  }),
);
export const directionModifies = setting(
  'notebook.shapes.byDirection',
  field.flag(text('The first direction stands in for keys', 'Die erste Richtung ersetzt die Tasten'), false, {
    help: text(
      'Setting out to the left acts as Shift, and upwards as Ctrl.',
      'Ein Start nach links wirkt wie die Umschalttaste, einer nach oben wie Strg.',
    ),
  }),
);
export const directionReach = setting(
  'notebook.shapes.directionReach',
  field.number(text('The direction is settled after, in pixels', 'Die Richtung steht fest nach, in Pixeln'), 50, {
    min: 1,
    max: 500,
    shown: (values) => values[directionModifies.key] === true,
  }),
);

export const SHAPE_SETTINGS: SettingGroup = {
  title: text('Notebooks: shapes', 'Notizbücher: Formen'),
  settings: [recognises, leastRecognised, directionModifies, directionReach],
};
