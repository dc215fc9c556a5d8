import { text } from '../../base/text';
import { distance, type Point } from '../../canvas/geometry';
import { type Sample, SmoothLine } from '../../canvas/smooth-line';
import type { Gesture, Pointer, Tool } from '../../canvas/tool';
import type { View } from '../../canvas/view';
import type { NotebookEditor, Spot } from '../editor';
import { widthGauge } from '../ink/pressure';
import { steadying } from '../ink/steadying';
import { WetStroke } from '../ink/wet-stroke';
import { inputHooks } from '../input/hooks';
import { catchesUp, dropsTaps, tapGrace, tapLength, tapTime } from '../input/settings';
import { MAX_POINTS, strokeRecord } from '../records';
import type { Ink } from '../toolbox';

/** One sample adds far fewer points than this. */
const SPARE_POINTS = 1000;
const ACTIONS = {
  pen: text('Draw stroke', 'Strich zeichnen'),
  highlighter: text('Highlight', 'Markieren'),
  eraser: text('Whiteout', 'Deckweiß'),
};

/** A part of each editor: when writing or erasing last ended, on the pointers' clock. */
export const lastActivity = (): { end: number | undefined } => ({ end: undefined });

/** Gives each sample's place on the page. If a pedal turns the page under a pen, its stroke goes on where it was. */
function placing({ camera }: View, { inward }: Spot, start: Pointer): (pointer: Pointer) => Point {
  let [seen, last, offset] = [camera.value, inward(start.scene), { x: 0, y: 0 }];
  return ({ scene, type }) => {
    const { x, y } = inward(scene);
    if (type === 'pen' && camera.value !== seen) offset = { x: last.x - x, y: last.y - y };
    seen = camera.value;
    return (last = { x: x + offset.x, y: y + offset.y });
  };
}

/** One stroke by hand. */
export function writing(editor: NotebookEditor, start: Pointer, ink: Ink): Gesture {
  const { settings, view, drawing, contents } = editor;
  const spot = editor.enter(start);
  const [{ followers }, activity] = [editor.part(inputHooks), editor.part(lastActivity)];
  const widthAt = ink.tool === 'pen' ? widthGauge(settings) : () => 1;
  const placeOf = placing(view, spot, start);
  const sampleOf = (pointer: Pointer): Sample => ({
    ...placeOf(pointer),
    width: widthAt(pointer),
    time: pointer.time,
  });

  const [first, pixel] = [sampleOf(start), 1 / view.camera.value.zoom];
  const line = new SmoothLine(first, pixel);
  const steady = steadying(settings, first, pixel);
  const { samples } = line;
  const wet = new WetStroke(editor.make(strokeRecord, spot.layer, ink), samples, () => drawing.cornerOf(spot.page.id));
  let [last, travelled] = [start, 0];
  /** A pen that lands with no pressure would otherwise begin with a blot. */
  let awaitsPressure = start.pressure === 0;

  /** Says whether the earlier samples have changed. */
  const add = (pointer: Pointer): boolean => {
    const sample = sampleOf(pointer);
    const isFirstPressure = awaitsPressure && Boolean(pointer.pressure);
    const hasMoved = distance(last.scene, pointer.scene) > 0;
    // A pen that is pressed down on the spot makes a bolder dot.
    const swells = samples.length === 1 && sample.width > samples[0]!.width;
    if (isFirstPressure || swells) samples.forEach((each, at) => (samples[at] = { ...each, width: sample.width }));
    awaitsPressure &&= !isFirstPressure;
    travelled += distance(last.screen, pointer.screen);
    last = pointer;
    if (hasMoved && samples.length < MAX_POINTS - SPARE_POINTS) for (const each of steady(sample)) line.add(each);
    return isFirstPressure;
  };
  const isStray = (pause: number | undefined): boolean =>
    settings.get(dropsTaps) &&
    last.time - start.time < settings.get(tapTime) &&
    travelled < settings.get(tapLength) &&
    (pause ?? Infinity) > settings.get(tapGrace);
  const cancel = (): void => view.decorate('ink', undefined);

  editor.select([]);
  view.decorate('ink', wet.update());
  return {
    cancel,
    move: (_, trail) => view.decorate('ink', wet.update(trail.map(add).includes(true))),
    release(end) {
      const pause = activity.end === undefined ? undefined : Math.max(0, start.time - activity.end);
      add(end);
      if (settings.get(catchesUp)) line.add(sampleOf(end));
      cancel();
      // Another tab may have deleted the layer meanwhile.
      if (isStray(pause) || !contents.layer(spot.layer.id)) return;
      const stroke = wet.finished(pause ?? 0);
      activity.end = end.time;
      editor.edit(ACTIONS[ink.tool], (draft) => draft.put(stroke));
      if (ink.tool !== 'eraser') for (const follow of followers) follow(stroke);
    },
  };
}

export const writingTool = (editor: NotebookEditor, ink: () => Ink): Tool => ({
  hover: () => 'crosshair',
  press: (start) => (start.button === 0 ? writing(editor, start, ink()) : undefined),
});
