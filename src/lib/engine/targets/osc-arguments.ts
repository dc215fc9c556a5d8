import type { OscMessage, OscValue } from '../../protocols/osc/message';
import type { Context, Signal } from '../kinds';
import { fault, type Outcome, type Reason } from '../reasons';
import { castTo, type Token } from './osc-tokens';
import { numberedVariables, ownValue, type Typed } from './variable';

const UNSET: Typed = { tag: 'f', value: 0 };

const noSuchArgument = fault(
  'a token names an argument that the message lacks',
  'ein Baustein nennt ein Argument, das der Nachricht fehlt',
);
const cannotCast = fault(
  'a value cannot be converted to its token’s type',
  'ein Wert lässt sich nicht in den Typ seines Bausteins umwandeln',
);

interface Building {
  readonly address: string;
  types: string;
  readonly args: OscValue[];
  shape: string | undefined;
}

function argumentAt(signal: Signal, index: number): Typed | undefined {
  const { types, args } = signal.message;
  if (index === signal.argument) return ownValue(signal);
  return index < args.length ? { tag: types[index]!, value: args[index]! } : undefined;
}

function push(message: Building, typed: Typed | undefined, cast: string | undefined): Outcome {
  if (!typed) return noSuchArgument;
  const converted = cast ? castTo(cast, typed) : typed;
  if (!converted) return cannotCast;
  message.types += converted.tag;
  message.args.push(converted.value);
  return undefined;
}

function pushAll(message: Building, signal: Signal, cast: string | undefined): Outcome {
  const { midi, args } = signal.message;
  const isOneValue = !signal.whole || (midi && signal.argument < 0 && args.length === 1);
  if (isOneValue) return push(message, ownValue(signal) ?? argumentAt(signal, 0), cast);
  let outcome: Outcome;
  for (let index = 0; index < args.length; index++) outcome ??= push(message, argumentAt(signal, index), cast);
  return outcome;
}

function valueOf(token: Token, signal: Signal, context: Context): Typed | undefined {
  switch (token.from) {
    case 'constant':
      return token.typed;
    case 'arg':
      return argumentAt(signal, token.index);
    case 'var':
      return context.shared(numberedVariables).get(token.index) ?? UNSET;
    case 'variable':
      return { tag: 'i', value: context.variables.values[token.index]! };
    default:
      return ownValue(signal);
  }
}

/** The message that a list of tokens makes of a signal, or why it cannot. */
export function buildOscMessage(
  address: string,
  tokens: readonly Token[],
  signal: Signal,
  context: Context,
): OscMessage | Reason {
  const message: Building = { address, types: '', args: [], shape: undefined };
  for (const token of tokens) {
    const failure =
      token.from === 'all'
        ? pushAll(message, signal, token.cast)
        : push(message, valueOf(token, signal, context), token.cast);
    if (failure) return failure;
  }
  const { shape } = signal.message;
  if (shape && signal.whole && tokens.length === 1 && tokens[0]!.from === 'all') {
    let next = 0;
    message.shape = shape.replace(/[^[\]]/g, () => message.types[next++]!);
  }
  return message;
}
