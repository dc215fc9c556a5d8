import { createRecord } from '../../../base/record-kinds';
import { excerpt, text, type Text } from '../../../base/text';
import type { Dialect, Element } from '../../../files/markup';
import { colorNamed } from '../../colors';
import { scriptRecord } from '../../language/records';
import { ROOT, type SurfaceObject } from '../../records';
import type { Trigger } from '../../triggers';
import { TOUCH, WHOLE } from '../../wiring/kind';
import { type MidiValues, midiWire } from '../../wiring/midi';
import { type MidiType, sysexOf } from '../../wiring/midi-types';
import { oscWire } from '../../wiring/osc';
import { formatTerm, literally } from '../../wiring/terms';
import { addBlankRecords, surfaceOfSize } from '../blank';
import { attributesOf, fitted, Given, type Reading, unknownClass } from '../reading';
import { addObject, addWire, keptAttributes, setVariable } from './builder';
import { type Control, controlOf, decoded } from './controls';

const DEPTHS = new Map(Object.entries({ layout: 1, tabpage: 2, control: 3, midi: 4 }));

export const LAYOUT: Dialect = {
  isKnown: (name) => DEPTHS.has(name),
  endedBy: (name, open) => open.findIndex((each) => (DEPTHS.get(each.name) ?? 0) >= (DEPTHS.get(name) ?? Infinity)),
};

/** By `mode`, upright. Any other has a size of its own. */
const SIZES = [
  [320, 480],
  [768, 1024],
  [320, 568],
];
const MIDI_TYPES: readonly MidiType[] = [
  'controlChange',
  'noteOn',
  'programChange',
  'keyPressure',
  'channelPressure',
  'pitchBend',
  'sysex',
  'start',
  'stop',
  'continue',
];
/** What every control answers to beneath its address. */
const ATTRIBUTES = { color: '@color', visible: '@visible' };

const leftOut = (what: string): Text =>
  text(
    `Tactus has nothing like ${excerpt(what, 60)}, and leaves it out.`,
    `Tactus hat nichts wie ${excerpt(what, 60)} und lässt es weg.`,
  );

const scaleOf = (given: Given, low: string, high: string, top: number): [number, number] => [
  given.number(low),
  given.number(high, top),
];
const termOf = (variable: string, scale: [number, number]): string =>
  variable.startsWith('@')
    ? variable
    : formatTerm({ source: variable === 'value' ? 'value' : '$', key: variable.slice(1), scale });

function addressOf(given: Given, ...names: string[]): string {
  const address = (decoded(given, 'osc_cs') || names.join('/')).replaceAll('\0', '');
  return address.startsWith('/') ? address : `/${address}`;
}

/** A push button can keep quiet on its press or its release. */
function triggerOf(given: Given): Trigger {
  const [onPress, onRelease] = [given.flag('sp', true), given.flag('sr', true)];
  return onPress ? (onRelease ? 'any' : 'up') : onRelease ? 'down' : 'none';
}

function addMidi(
  reading: Reading,
  { id }: SurfaceObject,
  control: Control,
  given: Given,
  trigger: Trigger,
  first: number,
): void {
  const [, axis, index] = /^([xyz])(\d*)$/.exec(given.text('var').trim()) ?? [];
  const [message, bytes] = [MIDI_TYPES[given.number('type')], given.text('sysex')];
  if (!axis || !message || (message === 'sysex' && !sysexOf(bytes)))
    return given.note(leftOut(`<midi var="${given.text('var')}" type="${given.text('type')}">`));
  const [number, [low, high]] = [given.number('data1'), scaleOf(given, 'data2f', 'data2t', 127)];
  const isValue = axis === 'x';
  const item = index ? (control.itemOf?.(Number(index) - first) ?? Number(index) - first) : WHOLE;
  const isOneShot =
    MIDI_TYPES.indexOf(message) >= MIDI_TYPES.indexOf('sysex') || (message === 'programChange' && number > 0);
  const { fields } = midiWire;
  const values: Partial<MidiValues> = {
    message,
    channel: fitted(fields.channel!, given.number('channel', 1)) as number,
    number: fitted(fields.number!, number) as number,
    item: fitted(fields.item!, item) as number,
    trigger: isOneShot ? 'up' : isValue ? trigger : 'any',
    send: !control.isDisplay,
    ...(message === 'programChange' && number > 0 ? { low: number, high: number } : { low, high }),
    ...(message === 'sysex' && { bytes }),
    ...(isValue && control.kind === 'encoder' && { valueFrom: termOf('$y', [low, high]), receive: false }),
    ...(isValue && control.kind === 'text' && { valueFrom: '@content' }),
  };
  addWire(reading, id, isValue ? (control.variable ?? 'x') : axis === 'z' ? TOUCH : axis, midiWire, values);
}

function addMessages(
  reading: Reading,
  object: SurfaceObject,
  control: Control,
  given: Given,
  element: Element,
  address: string,
): void {
  const { variable = 'x', suffix = '', alsoOn = '', isDisplay = false, kind } = control;
  const [scale, trigger] = [scaleOf(given, 'scalef', 'scalet', 1), triggerOf(given)];
  const [low, high] = scale;
  const terms = control.arguments?.map((term) => termOf(term, scale)).join(' ');
  const content = terms ? { arguments: terms } : { scale: low !== 0 || high !== 1, low, high };
  const add = (name: string, values: object): void => addWire(reading, object.id, name, oscWire, { ...values });
  add(variable, {
    ...content,
    address: address + suffix,
    alsoOn,
    trigger,
    send: !isDisplay,
    receive: kind !== 'encoder',
  });
  if (kind === 'multiSlider') add(variable, { ...content, address, send: false });
  for (const [name, term] of Object.entries(ATTRIBUTES))
    add(TOUCH, { address: `${address.replace(/\/$/, '')}/${name}`, arguments: term, send: false });
  const bindings = element.children.filter(({ name }) => name === 'midi');
  const first = bindings.some(({ attributes }) => /^[xy]0$/.test(attributes.get('var') ?? '')) ? 0 : 1;
  for (const binding of bindings)
    addMidi(reading, object, control, new Given(attributesOf(binding), given.note), trigger, first);
}

/** A page tells its address when it comes to the front, and comes to the front when it is told that. */
function announce(reading: Reading, { id: owner, order }: SurfaceObject, address: string): void {
  setVariable(reading, owner, 'shown', { expression: `current_interface == ${order}` });
  addWire(reading, owner, 'shown', oscWire, {
    address: literally(address),
    arguments: '',
    trigger: 'up',
    receive: false,
  });
  const script = { owner, name: 'turnTo', runs: 'osc', address, source: `selectinterface(${order});` } as const;
  reading.add(createRecord(scriptRecord, `${owner}.turnTo()`, script));
}

/** Of TouchOSC Mk1. */
export function readLayout(root: Element, reading: Reading): void {
  const layout = new Given(attributesOf(root), reading.noteFor([]));
  const [width, height] = (SIZES[layout.number('mode')] ?? [layout.number('w', 320), layout.number('h', 480)]) as [
    number,
    number,
  ];
  const isOnSide = layout.text('orientation').trim() === 'vertical';
  const surface = reading.add(isOnSide ? surfaceOfSize(height, width) : surfaceOfSize(width, height));
  addBlankRecords(reading);

  const named = (parent: Element, wanted: string): Element[] => parent.children.filter(({ name }) => name === wanted);
  for (const [order, tab] of named(root, 'tabpage').entries()) {
    const about = new Given(attributesOf(tab), layout.note);
    const pageName = decoded(about, 'name');
    const name = about.cut(decoded(about, 'la_t') || pageName);
    const page = addObject(
      reading,
      { kind: 'page' },
      { name, parent: ROOT, order, rect: [0, 0, surface.width, surface.height] },
    );
    announce(reading, page, addressOf(about, pageName));

    for (const [at, element] of named(tab, 'control').entries()) {
      const attributes = attributesOf(element);
      const own = decoded(new Given(attributes), 'name');
      const given = new Given(attributes, reading.noteFor([name, own]));
      const [control, [x = 0, y = 0, w = 0, h = 0]] = [controlOf(given, isOnSide), given.rect('x', 'y', 'w', 'h')];
      const isUnknown = control.kind === 'placeholder';
      const object = addObject(reading, control, {
        name: given.cut(own),
        parent: page.id,
        order: at,
        rect: isOnSide ? [y, width - x - w, h, w] : [x, y, w, h],
        color: colorNamed(given.text('color')) ?? colorNamed('gray')!,
        ...(isUnknown && { kept: keptAttributes(attributes) }),
      });
      if (isUnknown) given.note(unknownClass(given.text('type')));
      if (given.flag('velocity')) given.note(leftOut('velocity="true"'));
      if (!control.isMute)
        addMessages(reading, object, control, given, element, literally(addressOf(given, pageName, own)));
    }
  }
}
