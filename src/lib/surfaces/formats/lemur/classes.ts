import type { AnyValues } from '../../../base/fields';

/** One of Lemur's classes, and the widget that it is here. */
export interface LemurClass {
  readonly name: string;
  readonly kind: string;
  /** Those that are fields or vectors of the widget, under the same names. */
  readonly attributes: readonly string[];
  /** The built-in ones that its files list. */
  readonly variables: readonly string[];
  /** The flag that bit 4 of `state` stands for. */
  readonly stateFlag?: string;
  /** Fields that are so in every object of the class. */
  readonly fixed?: AnyValues;
}

const words = (list: string): string[] => list.split(' ').filter(Boolean);
const lemurClass = (
  name: string,
  kind: string,
  attributes: string,
  variables: string,
  more?: Partial<LemurClass>,
): LemurClass => ({
  name,
  kind,
  attributes: words(attributes),
  variables: words(variables),
  ...more,
});

const [FORCES, ENVELOPE] = ['attraction friction speed', 'attack decay sustain release hold'];
const clear = { stateFlag: 'transparent' };

/** Lemur measures the objects in a container from inside its frame, and those on a tab from below the bar. */
export const [FRAME, TAB_BAR] = [8, 32];

// prettier-ignore
export const CLASSES: readonly LemurClass[] = [
  lemurClass('JAZZINTERFACE', 'page', '', ''),
  lemurClass('Tab', 'tab', '', ''),
  lemurClass('Container', 'container', 'color tabbar meta', '', { ...clear, fixed: { tabbarSize: FRAME + TAB_BAR } }),
  lemurClass('Breakpoint', 'breakpoint', 'color coordinates editable free grid grid_steps label nbr physic zoom', `x y ${FORCES} rest light holdX holdY`),
  lemurClass('CustomButton', 'customButton', 'behavior bitmap capture color label_off label_on outline', 'x light'),
  lemurClass('Fader', 'fader', 'capture color cursor grid grid_steps label physic precision unit value zoom', `x z value ${FORCES}`),
  lemurClass('Gesture', 'gesture', 'acceleration boundaries color constrained speed', 'x y pan pinch angle', clear),
  lemurClass('Knob', 'knob', 'color cursor grid grid_steps label mode physic precision unit value', `x value ${FORCES}`, { stateFlag: 'endless' }),
  lemurClass('Leds', 'leds', 'bargraph color column label multicolor row colors', 'value light', clear),
  lemurClass('LemurMenu', 'menu', 'color scale content', 'selection', clear),
  lemurClass('Monitor', 'monitor', 'color label precision unit value', 'value', clear),
  lemurClass('Multiball', 'multiBall', 'capture color cursor ephemere grid grid_steps label multicolor multilabel nbr physic polyphony zoom colors labels', `x y z ${FORCES} ${ENVELOPE} holdX holdY`),
  lemurClass('MultiSlider', 'multiSlider', 'bipolar capture color gradient grid grid_steps horizontal label multicolor nbr physic colors', 'x tension friction height light'),
  lemurClass('Pads', 'pads', 'capture color column label multicolor multilabel row colors labels', `x ${ENVELOPE} light`),
  lemurClass('Range', 'range', 'capture color grid grid_steps horizontal label physic', 'x tension friction min_height max_height light drag'),
  lemurClass('RingArea', 'ringArea', 'capture color label', `x y ${FORCES} attraction_x attraction_y`),
  lemurClass('SignalScope', 'signalScope', 'color label mode', 'x y timebase', clear),
  lemurClass('SurfaceLCD', 'surfaceLcd', 'color mode target', '', clear),
  lemurClass('Switches', 'switches', 'capture color column label multicolor multilabel paint radio row colors labels', 'x light'),
  lemurClass('Text', 'text', 'color content', 'light', clear),
];

/** What stands in for a widget that Lemur lacks. */
const STAND_INS = new Map(
  Object.entries({ xy: 'multiBall', radar: 'ringArea', encoder: 'knob', radio: 'fader', box: 'container' }),
);

const BY_NAME = new Map(CLASSES.map((each) => [each.name.toLowerCase(), each]));
const BY_KIND = new Map(CLASSES.map((each) => [each.kind, each]));

export const classNamed = (name: string): LemurClass | undefined => BY_NAME.get(name.trim().toLowerCase());
export const classFor = (kind: string): LemurClass => BY_KIND.get(STAND_INS.get(kind) ?? kind) ?? BY_KIND.get('text')!;
