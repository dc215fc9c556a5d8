import { field } from '../../base/fields';
import { explain, text, type Text } from '../../base/text';
import { addressProblem, type OscValue } from '../../protocols/osc/message';
import { type Signal, targetKind } from '../kinds';
import { fault, type Outcome } from '../reasons';
import { castTo, parseTokens, type Token } from './osc-tokens';
import { numberedVariables, ownValue, type Typed } from './variable';

const SOURCE_ADDRESS = '<address>';
const UNSET: Typed = { tag: 'f', value: 0 };

const noSuchArgument = fault(
  'a token names an argument that the message lacks',
  'ein Baustein nennt ein Argument, das der Nachricht fehlt',
);
const cannotCast = fault(
  'a value cannot be converted to its token’s type',
  'ein Wert lässt sich nicht in den Typ seines Bausteins umwandeln',
);

function tokensProblem(source: string): Text | undefined {
  try {
    return void parseTokens(source);
  } catch (error) {
    return explain(error);
  }
}

function argumentAt(signal: Signal, index: number): Typed | undefined {
  const { types, args } = signal.message;
  if (index === signal.argument) return ownValue(signal);
  return index < args.length ? { tag: types[index]!, value: args[index]! } : undefined;
}

function addressBuilder(template: string): (signal: Signal) => string {
  if (template === '')
    return ({ message, whole, argument }) =>
      !whole && message.args.length > 1 ? `${message.address}/${argument}` : message.address;
  const pieces = template.split(SOURCE_ADDRESS);
  return pieces.length === 1 ? () => template : ({ message }) => pieces.join(message.address);
}

export const oscTarget = targetKind({
  kind: 'osc',
  label: text('OSC message', 'OSC-Nachricht'),
  help: text(
    'Sends an OSC message to another program or device.',
    'Sendet eine OSC-Nachricht an ein anderes Programm oder Gerät.',
  ),
  fields: {
    destination: field.string(text('Destination', 'Ziel'), '', { list: 'destinations' }),
    address: field.string(text('Address', 'Adresse'), '', {
      placeholder: text('As received', 'Wie empfangen'),
      hints: [SOURCE_ADDRESS],
      check: (address) => (address === '' ? undefined : addressProblem(address.replace(SOURCE_ADDRESS, '/'))),
      help: text(
        '<address> inserts the source’s address. Left empty, the address is kept, and one of several arguments adds its number.',
        '<address> fügt die Adresse der Quelle ein. Leer bleibt die Adresse erhalten; eines von mehreren Argumenten hängt seine Nummer an.',
      ),
    }),
    tokens: field.string(text('Arguments', 'Argumente'), 'all', {
      placeholder: text('No arguments', 'Keine Argumente'),
      hints: [' all', ' value', ' arg[0]', ' var[0]', ' "text"'],
      check: tokensProblem,
      help: text(
        'Tokens with spaces between. A prefix sets the type: i:value, f:arg[1]. Types are i f d h s S and T.',
        'Bausteine, getrennt durch Leerzeichen. Ein Präfix setzt den Typ: i:value, f:arg[1]. Typen sind i f d h s S und T.',
      ),
    }),
  },
  primary: 'address',
  trigger: () => 'message',

  compile(values, context) {
    const tokens = parseTokens(values.tokens);
    const addressOf = addressBuilder(values.address);
    const numbered = context.shared(numberedVariables);
    const keepsArrays = tokens.length === 1 && tokens[0]!.from === 'all';
    let types = '';
    let args: OscValue[] = [];

    const push = (typed: Typed | undefined, cast: string | undefined): Outcome => {
      if (!typed) return noSuchArgument;
      const converted = cast ? castTo(cast, typed) : typed;
      if (!converted) return cannotCast;
      types += converted.tag;
      args.push(converted.value);
      return undefined;
    };

    const pushAll = (signal: Signal, cast: string | undefined): Outcome => {
      const { message } = signal;
      const isOneValue = !signal.whole || (message.midi && signal.argument < 0 && message.args.length === 1);
      if (isOneValue) return push(ownValue(signal) ?? argumentAt(signal, 0), cast);
      let outcome: Outcome;
      for (let index = 0; index < message.args.length; index++) outcome ??= push(argumentAt(signal, index), cast);
      return outcome;
    };

    const pushToken = (token: Token, signal: Signal): Outcome => {
      switch (token.from) {
        case 'all':
          return pushAll(signal, token.cast);
        case 'value':
          return push(ownValue(signal), token.cast);
        case 'constant':
          return push(token.typed, token.cast);
        case 'arg':
          return push(argumentAt(signal, token.index), token.cast);
        case 'var':
          return push(numbered.get(token.index) ?? UNSET, token.cast);
        case 'variable':
          return push({ tag: 'i', value: context.variables.values[token.index]! }, token.cast);
      }
    };

    return (signal) => {
      types = '';
      args = [];
      for (const token of tokens) {
        const failure = pushToken(token, signal);
        if (failure) return failure;
      }
      let next = 0;
      const shape =
        keepsArrays && signal.whole ? signal.message.shape?.replace(/[^[\]]/g, () => types[next++]!) : undefined;
      return context.outputs.sendOsc(signal, values.destination, { address: addressOf(signal), types, args, shape });
    };
  },
});
