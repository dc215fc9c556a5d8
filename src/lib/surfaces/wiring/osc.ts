import { field } from '../../base/fields';
import { failureOf, text, verbatim } from '../../base/text';
import { addressProblem, numberAt, type OscMessage, type OscValue } from '../../protocols/osc/message';
import { type Item, itemsOf, type Value } from '../values';
import { Source } from './arrivals';
import { portFields, scaleFields, WHOLE, wireFields, wireKind } from './kind';
import { isOfItem, isPlayed, literally, parseTemplate, parseTerms, pathOf, type Term } from './terms';

export { oscTargetId } from './targets';

/** The key of the wires whose address changes with playing. No message has it, as it lacks the slash. */
export const CHANGING_ADDRESS = 'changing';
export const FROM_OSC = new Source('osc');

/** Numbers and text. Undefined for anything else, such as a blob. */
export function itemAt(message: OscMessage, at: number): Item | undefined {
  const [given, number] = [message.args[at], numberAt(message, at)];
  return typeof given === 'string' ? given : Number.isNaN(number) ? undefined : number;
}

export const itemsIn = (message: OscMessage): Item[] => message.args.flatMap((_, at) => itemAt(message, at) ?? []);

/** As its term's type has it, with its OSC tag. */
export function typed({ type }: Pick<Term, 'type'>, item: Item): [string, OscValue] {
  if (type === 's' || (type === '' && typeof item === 'string'))
    return ['s', typeof item === 'number' ? String(Number(item.toFixed(6))) : item];
  const number = Number(item) || 0;
  if (type === 'T') return number === 0 ? ['F', false] : ['T', true];
  return type === 'i' ? ['i', Math.round(number) | 0] : ['f', number];
}

export function messageOf(address: string, terms: readonly Term[], read: (term: Term) => Value): OscMessage {
  const args: OscValue[] = [];
  let types = '';
  for (const term of terms) {
    for (const item of itemsOf(read(term))) {
      const [tag, value] = typed(term, item);
      types += tag;
      args.push(value);
    }
  }
  return { address, types, args };
}

export const argumentsField = (initial: string): ReturnType<typeof field.string> =>
  field.string(text('Arguments', 'Argumente'), initial, {
    placeholder: text('None', 'Keine'),
    check: (written) => failureOf(() => parseTerms(written)),
    help: text(
      'With spaces between: value, $y for another variable, @color for an attribute, name, index, "text" or a number. i: s: and T: set the type, and (0..127) scales.',
      'Mit Leerzeichen getrennt: value, $y für eine andere Variable, @color für ein Attribut, name, index, "Text" oder eine Zahl. i: s: und T: setzen den Typ, (0..127) skaliert.',
    ),
  });

export const oscWire = wireKind({
  kind: 'osc',
  label: text('OSC', 'OSC'),
  help: text('Sends and receives the value at an address.', 'Sendet und empfängt den Wert unter einer Adresse.'),
  through: 'oscTarget',
  fields: {
    ...wireFields(),
    ...portFields,
    address: field.string(text('Address', 'Adresse'), '', {
      placeholder: verbatim('/{path}/{variable}'),
      hints: ['/{name}', '/{parent}', '/{parent.number}', '/{index+1}', '/{item+1}'],
      check: (address) => (address ? (addressProblem(address) ?? failureOf(() => parseTemplate(address))) : undefined),
      help: text(
        'Braces insert a name or a number. With {item}, {row} or {column}, each item of a vector has its own address.',
        'Geschweifte Klammern fügen einen Namen oder eine Zahl ein. Mit {item}, {row} oder {column} hat jedes Element eines Vektors eine eigene Adresse.',
      ),
    }),
    arguments: argumentsField('value'),
    ...scaleFields(false, 1),
  },
  summary: ({ address }) => verbatim(address),

  connect({ address, scale, low, high, item: only, ...values }, connection) {
    const { tree, owner, name } = connection.place;
    const pieces = parseTemplate(address || literally(`/${[...pathOf(tree, owner), name].join('/')}`));
    const inAddress = pieces.filter((piece) => typeof piece !== 'string');
    const terms = parseTerms(values.arguments).map((term): Term =>
      scale && term.source === 'value' && !term.scale ? { ...term, scale: [low, high] } : term,
    );
    const isSpread = [...inAddress, ...terms].some(isOfItem);
    const items = isSpread || only !== WHOLE ? connection.items : [WHOLE];
    const addressOf = (value: Value, item: number): string =>
      pieces
        .map((piece) =>
          typeof piece === 'string' ? piece : typed(piece, itemsOf(connection.read(piece, value, item))[0] ?? 0)[1],
        )
        .join('');
    const fixed = inAddress.some(isPlayed) ? undefined : new Map(items.map((item) => [item, addressOf(0, item)]));
    const present = (item: number): Value =>
      item === WHOLE ? connection.variable.value : (itemsOf(connection.variable.value)[item] ?? 0);

    return {
      isSpread,
      usesIndex: inAddress.some(({ source }) => source === 'index'),
      keys: items.map((item) => [fixed?.get(item) ?? CHANGING_ADDRESS, item]),
      send(value, item) {
        const to = fixed?.get(item) ?? addressOf(value, item);
        const message = messageOf(to, terms, (term) => connection.read(term, value, item));
        return connection.toTargets((target) => connection.sender.osc(target, message));
      },
      receive(message, item) {
        if (!fixed && addressOf(present(item), item) !== message.address) return false;
        const given = itemsIn(message);
        let at = 0;
        const shares = terms.map((term, index) => {
          const size = itemsOf(connection.read(term, present(item), item)).length;
          // The last takes the rest, so that a vector of the user's can change its length.
          const isOpen = index === terms.length - 1 && item === WHOLE && term.at === undefined && isPlayed(term);
          return given.slice(at, (at += isOpen ? given.length : size));
        });
        // What is fixed picks the messages that are meant, as the channel does in /gain 3 0.5.
        const fits = (term: Term, index: number): boolean => {
          if (isPlayed(term)) return true;
          const [, wanted] = typed(term, connection.read(term, 0, item) as Item);
          const [found] = shares[index]!;
          return typeof found === 'number' ? Math.fround(found) === Math.fround(Number(wanted)) : found === wanted;
        };
        if (!terms.every(fits)) return false;
        terms.forEach((term, index) => connection.write(term, shares[index]!, item, FROM_OSC));
        return true;
      },
    };
  },
});
