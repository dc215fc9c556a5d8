import { text } from '../../base/text';
import type { NotebookEditor } from '../editor';
import { inputHooks } from '../input/hooks';
import { evenTimes, reshaped } from './construction';
import { recognise } from './recogniser';
import { leastRecognised, recognises } from './settings';
import { pointsOf } from './vectors';

const ACTIONS = {
  line: text('Recognise line', 'Linie erkennen'),
  triangle: text('Recognise triangle', 'Dreieck erkennen'),
  rectangle: text('Recognise rectangle', 'Rechteck erkennen'),
  circle: text('Recognise circle', 'Kreis erkennen'),
};

const sum = (values: readonly number[]): number => values.reduce((total, each) => total + each, 0);

/** The shape takes the stroke's place in a step of its own, so that Undo gives the stroke back as it was drawn. */
export function recogniseStrokes(editor: NotebookEditor): void {
  const { settings } = editor;
  editor.part(inputHooks).followers.add((stroke) => {
    const found = settings.get(recognises) && recognise(pointsOf(stroke.points), settings.get(leastRecognised));
    if (!found) return;
    const { widths, times } = stroke;
    editor.edit(ACTIONS[found.shape], (draft) =>
      draft.put({
        ...reshaped(stroke, found.points),
        width: widths.length > 0 ? Math.round((100 * sum(widths)) / widths.length) / 100 : stroke.width,
        times: evenTimes(found.points, times[0] ?? 0, sum(times.slice(1))),
      }),
    );
  });
}
