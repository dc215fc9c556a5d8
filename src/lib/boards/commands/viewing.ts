import { clamp } from '../../base/numbers';
import { excerpt, Problem, text, type Text } from '../../base/text';
import { MAX_ZOOM } from '../../canvas/camera';
import type { SteeringAxis } from '../../canvas/steering';
import { numbersIn } from '../../commands/arguments';
import type { BoardEditor } from '../editor';
import { type BoardCommand, hasFrames, need, onBoard } from './spec';

const ZOOM_STEP = 1.5;
const isPresenting = ({ places }: BoardEditor): boolean => places.isPresenting.value;
const steeringHelp = text(
  'For a stick or a 3D mouse: takes a value from 0 to 1, and keeps moving until that is back at 0.5.',
  'Für einen Stick oder eine 3D-Maus: nimmt einen Wert von 0 bis 1 und bewegt sich, bis er wieder 0,5 ist.',
);

const steer = (axis: SteeringAxis, title: Text): BoardCommand =>
  onBoard(`fly-${axis}`, title, {
    help: steeringHelp,
    onStage: true,
    run: ({ steering }, args) => steering.set(axis, ...numbersIn(args, 'position')),
  });

export const viewCommands: readonly BoardCommand[] = [
  onBoard('zoom-in', text('Zoom in', 'Vergrößern'), {
    shortcuts: ['Plus', '=', 'Shift+Plus'],
    onStage: true,
    run: ({ view }) => view.zoomBy(ZOOM_STEP),
  }),
  onBoard('zoom-out', text('Zoom out', 'Verkleinern'), {
    shortcuts: ['-'],
    onStage: true,
    run: ({ view }) => view.zoomBy(1 / ZOOM_STEP),
  }),
  onBoard('actual-size', text('Zoom to 100%', 'Auf 100 % zoomen'), {
    shortcuts: ['0'],
    onStage: true,
    run: ({ view, places }) => places.goTo({ ...view.camera.value, zoom: 1 }),
  }),
  onBoard('show-all', text('Show everything', 'Alles zeigen'), {
    shortcuts: ['1'],
    onStage: true,
    run: ({ board, places }) => places.show(board.scene.extent),
  }),
  onBoard('show-selection', text('Zoom to the selection', 'Auf die Auswahl zoomen'), {
    shortcuts: ['2'],
    run: ({ selection, places }) => places.show(selection.box),
  }),
  onBoard('zoom-to', text('Set the zoom', 'Zoom einstellen'), {
    help: text(
      'For a knob: 0 to 1 covers all sixteen orders of magnitude, and 0.5 is 100%.',
      'Für einen Drehregler: 0 bis 1 umfasst alle sechzehn Größenordnungen, und 0,5 ist 100 %.',
    ),
    onStage: true,
    run: ({ view }, args) =>
      view.zoomBy(MAX_ZOOM ** (2 * clamp(...numbersIn(args, 'position'), 0, 1) - 1) / view.camera.value.zoom),
  }),
  onBoard('move-to', text('Move the view', 'Ansicht versetzen'), {
    help: text('Takes x, y (downwards) and the zoom.', 'Nimmt x, y (nach unten) und den Zoom.'),
    onStage: true,
    run({ view }, args) {
      const [x, y, zoom] = numbersIn(args, 'x', 'y', 'zoom');
      if (zoom <= 0)
        throw new Problem(text('Argument 3 (zoom) must be above 0.', 'Argument 3 (zoom) muss größer als 0 sein.'));
      view.moveTo({ x, y, zoom });
    },
  }),
  steer('x', text('Fly sideways', 'Seitwärts fliegen')),
  steer('y', text('Fly up and down', 'Auf und ab fliegen')),
  steer('zoom', text('Fly in and out', 'Hinein und heraus fliegen')),
  onBoard('back', text('Go back', 'Zurück'), {
    shortcuts: ['Alt+ArrowLeft'],
    onStage: true,
    needs: need(
      ({ places }) => places.history.value.back.length,
      'There is no earlier place.',
      'Es gibt keinen früheren Ort.',
    ),
    run: ({ places }) => places.travel('back'),
  }),
  onBoard('forward', text('Go forward', 'Vorwärts'), {
    shortcuts: ['Alt+ArrowRight'],
    onStage: true,
    needs: need(
      ({ places }) => places.history.value.forward.length,
      'There is no later place.',
      'Es gibt keinen späteren Ort.',
    ),
    run: ({ places }) => places.travel('forward'),
  }),
  onBoard('next-frame', text('Next frame', 'Nächster Rahmen'), {
    shortcuts: ['PageDown', 'ArrowRight'],
    claims: isPresenting,
    onStage: true,
    needs: hasFrames,
    run: ({ places }) => places.step(1),
  }),
  onBoard('previous-frame', text('Previous frame', 'Voriger Rahmen'), {
    shortcuts: ['PageUp', 'ArrowLeft'],
    claims: isPresenting,
    onStage: true,
    needs: hasFrames,
    run: ({ places }) => places.step(-1),
  }),
  onBoard('go-to-frame', text('Go to a frame', 'Zu einem Rahmen gehen'), {
    help: text('Takes its name, or its number from 1.', 'Nimmt seinen Namen oder seine Nummer ab 1.'),
    onStage: true,
    run({ board, places }, [wanted = '']) {
      const frames = board.frames.value;
      const frame =
        typeof wanted === 'string'
          ? frames.find(({ name }) => name === wanted)
          : frames[Math.trunc(Number(wanted)) - 1];
      const shown = excerpt(String(wanted));
      if (!frame) throw new Problem(text(`There is no frame "${shown}".`, `Den Rahmen „${shown}“ gibt es nicht.`));
      return places.showFrame(frame.id);
    },
  }),
  onBoard('present', text('Present', 'Präsentieren'), {
    help: text(
      'Plays the frames in order, by arrow keys or any controller. The pointer is a laser.',
      'Spielt die Rahmen der Reihe nach, per Pfeiltasten oder Controller. Der Zeiger ist ein Laser.',
    ),
    shortcuts: ['F5'],
    onStage: true,
    needs: (editor) => (isPresenting(editor) ? undefined : hasFrames(editor)),
    checked: isPresenting,
    run({ places, selection }) {
      selection.set([]);
      selection.inside = undefined;
      return (places.isPresenting.value = !places.isPresenting.value) && places.step(0);
    },
  }),
];
