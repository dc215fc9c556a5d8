import { field } from '../../base/fields';
import { failureOf, text } from '../../base/text';
import { addressProblem } from '../../protocols/osc/message';
import { type Signal, targetKind } from '../kinds';
import { buildOscMessage } from './osc-arguments';
import { parseTokens } from './osc-tokens';

const SOURCE_ADDRESS = '<address>';

function addressFrom(template: string, { message, whole, argument }: Signal): string {
  if (template !== '') return template.split(SOURCE_ADDRESS).join(message.address);
  return !whole && message.args.length > 1 ? `${message.address}/${argument}` : message.address;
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
      check: (source) => failureOf(() => parseTokens(source)),
      help: text(
        'Tokens with spaces between. A prefix sets the type: i:value, f:arg[1]. Types are i f d h s S and T.',
        'Bausteine, getrennt durch Leerzeichen. Ein Präfix setzt den Typ: i:value, f:arg[1]. Typen sind i f d h s S und T.',
      ),
    }),
  },
  primary: 'address',
  trigger: () => 'message',

  compile({ destination, address, tokens: source }, context) {
    const tokens = parseTokens(source);
    const isFixed = address !== '' && !address.includes(SOURCE_ADDRESS);
    return (signal) => {
      const built = buildOscMessage(isFixed ? address : addressFrom(address, signal), tokens, signal, context);
      return 'error' in built ? built : context.outputs.sendOsc(signal, destination, built);
    };
  },
});
