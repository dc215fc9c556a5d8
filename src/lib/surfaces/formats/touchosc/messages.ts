import { memoWeak } from '../../../base/memo';
import { clamp } from '../../../base/numbers';
import { excerpt, text, type Text } from '../../../base/text';
import type { Element } from '../../../files/markup';
import type { SurfaceObject } from '../../records';
import type { Trigger } from '../../triggers';
import { kindOf } from '../../widgets';
import { NO_TARGET, PARENT_TARGET, TARGET_COUNT, TOUCH } from '../../wiring/kind';
import { linkWire } from '../../wiring/link';
import { midiWire } from '../../wiring/midi';
import { type MidiType, shapeOf, sysexOf } from '../../wiring/midi-types';
import { oscWire } from '../../wiring/osc';
import { formatTerm, literally, type Term } from '../../wiring/terms';
import { Given, numberIn, type Reading } from '../reading';
import { addWire, setVariable } from './builder';
import { childrenOf, type Properties, textsOf } from './properties';

/** A node of a `.tosc` file, and what it has become. */
export interface Node {
  readonly object: SurfaceObject;
  readonly own: Properties;
  readonly parent: Node | undefined;
  readonly messages: readonly Element[];
}

type Piece = Partial<Term>;

const TEXT = 'text';
/** Of the text that a label's variable starts with. */
const MAX_START = 1000;
const entries = <T>(table: Record<string, T>): ReadonlyMap<string, T> => new Map(Object.entries(table));
const CONDITIONS = entries<Trigger>({ ANY: 'any', RISE: 'rise', FALL: 'fall' });
const CONVERSIONS = entries<Term['type']>({ BOOLEAN: 'T', INTEGER: 'i', FLOAT: 'f', STRING: 's' });
const MIDI_TYPES = entries<MidiType>({
  NOTE_OFF: 'noteOff',
  NOTE_ON: 'noteOn',
  POLYPRESSURE: 'keyPressure',
  CONTROLCHANGE: 'controlChange',
  PROGRAMCHANGE: 'programChange',
  CHANNELPRESSURE: 'channelPressure',
  PITCHBEND: 'pitchBend',
  SYSTEMEXCLUSIVE: 'sysex',
});
/** The properties that are attributes here, and so can change. */
const ATTRIBUTES = entries<Piece>({
  visible: { key: 'visible' },
  interactive: { key: 'interactive' },
  outline: { key: 'outline' },
  color: { key: 'color' },
  textColor: { key: 'textColor' },
  textSize: { key: 'fontSize' },
  frame: { key: 'rect' },
  ...Object.fromEntries(['x', 'y', 'w', 'h'].map((part, at) => [`frame.${part}`, { key: 'rect', at }])),
});

const leftOut = (what: string): Text =>
  text(
    `Tactus has no message like "${excerpt(what, 60)}", and leaves it out.`,
    `Tactus hat keine Nachricht wie „${excerpt(what, 60)}“ und lässt sie weg.`,
  );
const noReceiver = text(
  'A local message is for a control that is not in the file, and is left out.',
  'Eine lokale Nachricht gilt einem Bedienelement, das nicht in der Datei ist, und wird weggelassen.',
);

const word = (given: Given, name: string): string => given.text(name).trim();
const triggersIn = (message: Element): Given[] =>
  childrenOf(message, 'triggers').map((each) => new Given(textsOf(each)));
const isSending = (given: Given): boolean => given.flag('enabled', true) && given.flag('send', true);

/** A label's text is an attribute, and needs a variable only where it makes a message go. */
export const sendsText = memoWeak(
  ({ object, messages }: Node): boolean =>
    object.widget.kind === 'text' &&
    messages.some(
      (each) =>
        isSending(new Given(textsOf(each))) && triggersIn(each).some((trigger) => word(trigger, 'var') === TEXT),
    ),
);

/** What one of TouchOSC's values is here. Undefined where the widget has no such thing. */
function valuePiece(reading: Reading, node: Node, value: string): Piece | undefined {
  const { id, widget } = node.object;
  const key = value === 'page' ? 'tab' : value;
  if (key === TEXT && widget.kind === 'text' && !sendsText(node)) return { source: '@', key: 'content' };
  if (key === TOUCH) setVariable(reading, id, TOUCH);
  const isThere = key === TOUCH || (key === TEXT && sendsText(node)) || Object.hasOwn(kindOf(widget).variables, key);
  return isThere ? { source: '$', key } : undefined;
}

function propertyPiece(node: Node, path: string): Piece {
  let [holder, up, name]: [Node | undefined, number, string] = [node, 0, path];
  for (; holder && name.startsWith('parent.'); up++) [holder, name] = [holder.parent, name.slice('parent.'.length)];
  const [attribute, fixed] = [ATTRIBUTES.get(name), holder?.own.get(name) ?? ''];
  if (holder && attribute) return { ...attribute, source: '@', up };
  if (name === 'name' && fixed === holder?.object.name) return { source: 'name', up };
  return { source: 'constant', key: fixed };
}

/** The messages of one node, as the wires of its variables. */
export class Messages {
  constructor(
    private readonly reading: Reading,
    private readonly node: Node,
    private readonly nodes: ReadonlyMap<string, Node>,
  ) {}

  add(message: Element): void {
    const given = new Given(textsOf(message), this.node.own.note);
    const { variable, ...when } = this.#when(message, given);
    // The variable that carries a wire is its `value`.
    const termOf = (piece: Piece): string =>
      formatTerm(piece.source === '$' && piece.key === variable ? { ...piece, source: 'value' } : piece);
    const ports = {
      ...this.#targets(given),
      receive: given.flag('enabled', true) && given.flag('receive', true),
      echo: given.flag('feedback'),
    };
    const [kind, values] =
      message.name === 'osc'
        ? [oscWire, { ...ports, ...this.#osc(message, termOf) }]
        : message.name === 'midi'
          ? [midiWire, this.#midi(message, termOf, ports)]
          : [
              linkWire,
              message.name === 'local'
                ? this.#local(given, termOf)
                : given.note(leftOut(`${message.name} ${word(given, 'type')}`)),
            ];
    if (values) addWire(this.reading, this.node.object.id, variable, kind, { ...when, ...values });
  }

  #when(message: Element, given: Given): { variable: string; trigger: Trigger; alsoOn: string; send: boolean } {
    const { reading, node } = this;
    const triggers = triggersIn(message).flatMap((trigger): [string, Trigger][] => {
      const piece = valuePiece(reading, node, word(trigger, 'var'));
      const condition = CONDITIONS.get(word(trigger, 'condition')) ?? 'any';
      return piece?.source === '$'
        ? [[String(piece.key), piece.key === 'x' ? this.#ofButton(condition) : condition]]
        : [];
    });
    const [[variable, trigger] = [TOUCH, 'any' as const], ...others] = triggers.sort(
      ([a], [b]) => Number(b === 'x') - Number(a === 'x'),
    );
    const alsoOn = others.map(([name, mode]) => (mode === 'any' ? name : `${name}:${mode}`)).join(' ');
    return { variable, trigger, alsoOn, send: isSending(given) && triggers.length > 0 };
  }

  /** A momentary button can keep quiet on its press or its release. */
  #ofButton(condition: Trigger): Trigger {
    const { object, own } = this.node;
    if (object.widget.behavior !== 'momentary') return condition;
    const [onPress, onRelease] = [
      own.flag('press', true) && condition !== 'fall',
      own.flag('release', true) && condition !== 'rise',
    ];
    return onPress ? (onRelease ? 'any' : 'rise') : onRelease ? 'fall' : 'none';
  }

  /** The last digit of `connections` is the first connection. */
  #targets(given: Given): { target: number; moreTargets: number[] } {
    const digits = [...(given.get('connections') ?? '1').trim().slice(-TARGET_COUNT)].reverse();
    const chosen = digits.flatMap((digit, at) => (digit === '1' ? at : []));
    // Where the first connection is among them, the surface's own target stands for it.
    return { target: chosen[0] === 0 ? PARENT_TARGET : (chosen[0] ?? NO_TARGET), moreTargets: chosen.slice(1) };
  }

  #piece(given: Given, name = 'value'): Piece {
    const [type, words] = [CONVERSIONS.get(word(given, 'conversion')) ?? '', given.text(name)];
    const scale = [given.number('scaleMin'), given.number('scaleMax', 1)] as const;
    const source = word(given, 'type');
    const piece: Piece =
      source === 'INDEX'
        ? { source: 'index' }
        : source === 'PROPERTY'
          ? propertyPiece(this.node, words.trim())
          : source === 'VALUE'
            ? (valuePiece(this.reading, this.node, words.trim()) ?? { source: 'constant', key: 0 })
            : { source: 'constant', key: words };
    if (piece.source !== 'constant') return { ...piece, type, scale };
    const number = piece.key === 'true' ? 1 : numberIn(String(piece.key)) || 0;
    return { ...piece, type, key: type === 's' || type === '' ? piece.key! : number };
  }

  #osc(message: Element, termOf: (piece: Piece) => string): { address: string; arguments: string } {
    const partials = (list: string): Given[] =>
      childrenOf(message, list).map((each) => new Given(textsOf(each), this.node.own.note));
    const pieces = partials('path').map((partial) => {
      const piece = this.#piece(new Given({ ...partial.all, conversion: 'STRING' }));
      const type = word(partial, 'conversion') === 'INTEGER' && piece.source === '$' ? 'i' : '';
      return piece.source === 'constant' ? literally(String(piece.key)) : `{${termOf({ ...piece, type })}}`;
    });
    const address = pieces.join('').replaceAll('\0', '');
    return {
      address: address.startsWith('/') ? address : `/${address}`,
      arguments: partials('arguments')
        .map((partial) => termOf(this.#piece(partial)))
        .join(' '),
    };
  }

  #midi(element: Element, termOf: (piece: Piece) => string, ports: object): object | void {
    const { note } = this.node.own;
    const head = element.children.find(({ name }) => name === 'message');
    const fixed = new Given(head ? textsOf(head) : {}, note);
    const message = MIDI_TYPES.get(word(fixed, 'type'));
    const bytes = fixed.get('sysex') ?? fixed.get('data') ?? '';
    if (!message || (message === 'sysex' && !(bytes && sysexOf(bytes))))
      return note(leftOut(`MIDI ${word(fixed, 'type')}`));
    const [channel, first, second] = ['channel', 'data1', 'data2'].map((name, at): Piece => {
      const entry = childrenOf(element, 'values')[at];
      const given = new Given(entry ? textsOf(entry) : {}, note);
      const isFixed = !entry || word(given, 'type') === 'CONSTANT';
      const piece = isFixed ? { source: 'constant' as const, key: fixed.number(name) } : this.#piece(given, 'key');
      return piece.source === 'constant' ? { ...piece, key: numberIn(String(piece.key)) || 0 } : piece;
    }) as [Piece, Piece, Piece];
    const { hasNumber } = shapeOf(message);
    const isFixed = ({ source }: Piece): boolean => source === 'constant';
    const value =
      hasNumber || (isFixed(first) && !isFixed(second)) || (message === 'pitchBend' && second.source === '$')
        ? second
        : first;
    const isPlain =
      termOf({ ...value, scale: undefined }) === 'value' &&
      this.node.object.widget.kind !== 'radio' &&
      value.key !== 'tab';
    const [low, high] = value.scale ?? [0, 127];
    const whole = ({ key }: Piece, top: number): number => clamp(Math.round(Number(key)), 0, top);
    return {
      ...ports,
      message,
      ...(message === 'sysex' && { bytes }),
      // Its channels count from 0.
      ...(isFixed(channel)
        ? { channel: whole(channel, 15) + 1 }
        : { channelFrom: termOf({ ...channel, scale: [channel.scale![0] + 1, channel.scale![1] + 1] }) }),
      ...(hasNumber && (isFixed(first) ? { number: whole(first, 127) } : { numberFrom: termOf(first) })),
      ...(isPlain ? { low, high } : { valueFrom: termOf(value) }),
    };
  }

  #local(given: Given, termOf: (piece: Piece) => string): object | void {
    const [id, name] = [word(given, 'dstID'), word(given, 'dstVar')];
    const other = this.nodes.get(id);
    // One that was never given a receiver does nothing.
    if (!other) return id ? given.note(noReceiver) : undefined;
    const attribute = ATTRIBUTES.get(name);
    const sets: Piece | undefined =
      word(given, 'dstType') === 'PROPERTY'
        ? attribute && { ...attribute, source: '@' }
        : valuePiece(this.reading, other, name);
    if (!sets) return given.note(leftOut(`local ${other.object.name}.${name}`));
    const to = this.#piece(given);
    const isText = name === TEXT && word(given, 'value') === TEXT;
    return { object: other.object.id, sets: formatTerm(sets), to: termOf(isText ? { ...to, type: '' } : to) };
  }
}

/** Makes the variable of a label that `sendsText`. */
export function addTextVariable(reading: Reading, { object }: Node): void {
  const { id, widget } = object;
  setVariable(reading, id, TEXT, {
    expression: `'${String(widget.content).replaceAll("'", '’').replaceAll('\n', ' ').slice(0, MAX_START)}'`,
  });
  addWire(reading, id, TEXT, linkWire, { object: id, sets: '@content' });
}
