import { field, type Part } from '../../base/fields';
import { failureOf, text, verbatim } from '../../base/text';
import { fault } from '../../engine/reasons';
import type { Variable } from '../live/variable';
import { type Item, itemsOf } from '../values';
import { Source } from './arrivals';
import { setAttribute } from './connection';
import { WHOLE, wireFields, wireKind } from './kind';
import { typed } from './osc';
import { parseTerm } from './terms';

const noObject = fault('the object that it sets is gone', 'das Objekt, das sie setzt, gibt es nicht mehr');
const notTaken = fault('the other object cannot take this value', 'das andere Objekt kann diesen Wert nicht annehmen');

/** What a link that goes both ways listens for. */
export const variableKey = (owner: string, name: string): string => `variable ${owner} ${name}`;

/** For wires that are copied: a link to an object that is copied along leads to the copy. `ids` has the new by the old. */
export const withCopiedLinks = (wires: readonly Part[], ids: ReadonlyMap<string, string>): Part[] =>
  wires.map((wire) =>
    wire.kind === 'link' && ids.has(wire.object as string) ? { ...wire, object: ids.get(wire.object as string) } : wire,
  );

export const linkWire = wireKind({
  kind: 'link',
  label: text('Link', 'Verknüpfung'),
  help: text(
    'Sets a variable or an attribute of another object.',
    'Setzt eine Variable oder ein Attribut eines anderen Objekts.',
  ),
  fields: {
    ...wireFields(),
    receive: field.flag(text('Receive', 'Empfangen'), false, {
      help: text('Follows the other variable too.', 'Folgt auch der anderen Variablen.'),
    }),
    object: field.string(text('Object', 'Objekt'), '', { list: 'objects' }),
    /** `$x`, `@color` or `@rect[0]`. */
    sets: field.string(text('Sets', 'Setzt'), '$x', { list: 'settable' }),
    to: field.string(text('To', 'Auf'), 'value', {
      check: (written) => failureOf(() => parseTerm(written)),
      help: text(
        'Such as value, value(1..0), i:value(0..127), name, "text" or a number.',
        'Etwa value, value(1..0), i:value(0..127), name, "Text" oder eine Zahl.',
      ),
    }),
  },
  summary: ({ sets }) => verbatim(sets),

  connect(values, connection) {
    const { variable } = connection;
    const [sets, to] = [parseTerm(values.sets), parseTerm(values.to)];
    const [name, at] = [String(sets.key), sets.at ?? WHOLE];
    const other = (): Variable | undefined =>
      variable.owner.surface.objects.get(values.object)?.original.variables.get(name);
    const converted = (item: Item): Item => {
      const [, value] = typed(to, item);
      return typeof value === 'string' ? value : Number(value);
    };
    return {
      isSpread: false,
      keys: sets.source === '$' ? [[variableKey(values.object, name), values.item]] : [],
      send(value, item) {
        const object = variable.owner.surface.objects.get(values.object);
        const items = itemsOf(connection.read(to, value, item)).map(converted);
        if (!object) return noObject;
        if (sets.source === '@') return setAttribute(object, name, items, at) ? undefined : notTaken;
        const linked = other();
        if (linked && !connection.isEcho(linked))
          connection.pass(linked, items, at, new Source('link', [variable], connection.isPassingOnReceived));
        return linked ? undefined : notTaken;
      },
      follow(changed, source) {
        const items = itemsOf(changed.value);
        if (source?.kind === 'link' && source.from?.includes(variable)) return;
        const from = new Source('link', [changed], source?.isReceived ?? false);
        connection.write(to, at === WHOLE ? items : items.slice(at, at + 1), values.item, from);
      },
    };
  },
});
