import { type AnyValues, field, type Fields, type Kind, type Values } from '../../base/fields';
import { text, type Text } from '../../base/text';
import type { IndexKey } from '../../engine/kinds';
import type { Message } from '../../engine/message';
import type { Outcome } from '../../engine/reasons';
import type { Risk } from '../../engine/risk';
import type { Variable } from '../live/variable';
import type { TargetName } from '../records';
import { type Trigger, triggerField, TRIGGERS } from '../triggers';
import type { Value } from '../values';
import type { Source } from './arrivals';
import type { Connection } from './connection';

/** As a target: none, or the one of whatever holds it. Otherwise a target counts from 0 to 7. */
export const [NO_TARGET, PARENT_TARGET] = [-1, -2];
export const TARGET_COUNT = 8;
/** In place of one item of a vector. */
export const WHOLE = -1;
/** A variable of this name with no expression is 1 while a finger is on its object, whatever kind that is. */
export const TOUCH = 'touch';

export const targetField = (
  label = text('Target', 'Ziel'),
  initial = PARENT_TARGET,
): ReturnType<typeof field.integer> => field.integer(label, initial, PARENT_TARGET, TARGET_COUNT - 1);

const sharedFields = {
  send: field.flag(text('Send', 'Senden'), true),
  echo: field.flag(text('Echo', 'Echo'), false, {
    help: text(
      'Sends a received value back to where it came from.',
      'Sendet einen empfangenen Wert dorthin zurück, woher er kam.',
    ),
  }),
  trigger: triggerField(),
  alsoOn: field.string(text('Also sent by', 'Auch gesendet von'), '', {
    check: (written) =>
      written.split(/[\s,]+/).every((word) => Object.hasOwn(TRIGGERS, word.split(':')[1] ?? 'any'))
        ? undefined
        : text(
            'After a colon comes any, up, down, both, rise or fall.',
            'Nach einem Doppelpunkt steht any, up, down, both, rise oder fall.',
          ),
    help: text(
      'Other variables of the object, each with a trigger mode if it needs one: y touch:up',
      'Weitere Variablen des Objekts, bei Bedarf je mit einem Auslöser: y touch:up',
    ),
  }),
  item: field.integer(text('Only item', 'Nur Element'), WHOLE, WHOLE, 4095, {
    help: text('Of a vector, counted from 0. −1 is all of it.', 'Eines Vektors, ab 0 gezählt. −1 ist der ganze.'),
  }),
};

/** The fields of every wire. */
export const wireFields = (trigger: Trigger = 'any'): typeof sharedFields => ({
  ...sharedFields,
  trigger: { ...sharedFields.trigger, default: trigger },
});

/** For one that acts on the computer or the app, where only playing should do that unless the user says otherwise. */
export const actingFields = (trigger?: Trigger): typeof sharedFields => ({
  ...wireFields(trigger),
  echo: field.flag(text('Also for received values', 'Auch bei empfangenen Werten'), false),
});

/** For one that goes both ways, through targets. */
export const portFields = {
  receive: field.flag(text('Receive', 'Empfangen'), true),
  target: targetField(),
  moreTargets: field.numbers(text('Further targets', 'Weitere Ziele'), [], { group: 1, maxGroups: TARGET_COUNT }),
};

export const scaleFields = (
  isOn: boolean,
  top: number,
  applies: (values: AnyValues) => boolean = () => true,
): { scale: ReturnType<typeof field.flag> } & Record<'low' | 'high', ReturnType<typeof field.number>> => {
  const ends = { half: true, shown: (values: AnyValues) => applies(values) && values.scale === true };
  return {
    scale: field.flag(text('Scale', 'Skalieren'), isOn, { shown: applies }),
    low: field.number(text('At 0', 'Bei 0'), 0, ends),
    high: field.number(text('At 1', 'Bei 1'), top, ends),
  };
};

export type WireValues = Values<typeof sharedFields> & Partial<Values<typeof portFields>>;

/** A wire of a running surface. It is made anew when its record, its targets or its vector's length change. */
export interface Wire {
  /** Whether each item of a vector has a message of its own. */
  readonly isSpread: boolean;
  /** Whether the place of its object among others is part of its address or number. */
  readonly usesIndex?: boolean;
  /** Another variable of its object that makes it send. */
  readonly alsoOn?: string | undefined;
  /** What it listens for, each with the item that is meant. */
  readonly keys?: readonly (readonly [IndexKey, number])[];
  /** `value` is that of the item, or of the whole variable. */
  send(value: Value, item: number): Outcome;
  /** Says whether the message was for it after all. */
  receive?(message: Message, item: number): boolean;
  /** A variable that it listens for has changed. */
  follow?(changed: Variable, source: Source | undefined): void;
  /** A finger has come to its object or left it. */
  touched?(): void;
}

/** One way in which a variable is tied to the world, such as an OSC address. */
export interface WireKind<F extends Fields = Fields> extends Kind<F> {
  /** The targets that it chooses from. */
  readonly through?: TargetName;
  /** It acts on the computer or the app, and so counts any received value as an echo. */
  readonly acts?: boolean;
  summary(values: Values<F>): Text;
  risk?(values: Values<F>): Risk | undefined;
  /** Whether a value other than 0 holds something down. */
  isButton?(values: Values<F>): boolean;
  connect(values: Values<F>, connection: Connection): Wire;
}

/** Checks a kind against its own fields, then forgets them, so that one registry can hold every kind. */
export const wireKind = <F extends Fields>(kind: WireKind<F>): WireKind => kind as unknown as WireKind;
