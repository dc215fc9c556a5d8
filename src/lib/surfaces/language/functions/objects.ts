import { memoWeak } from '../../../base/memo';
import { excerpt, text, type Text } from '../../../base/text';
import type { LiveObject } from '../../live/object';
import { isObject, type SurfaceObject } from '../../records';
import { itemsOf, numberOf, type Value } from '../../values';
import type { Frame } from '../machine';
import { isTrue, itemAt, wordsOf } from '../operators';
import { Scope } from '../scope';
import { type BuiltIn, builtIn } from './kind';

const STEPS = { read: 10, search: 50, change: 200 };
/** These are an alias's own. All others are its original's. */
const PLACING = ['rect', 'visible', 'name'];

const nameOf = (value: Value): string => wordsOf(itemAt(value, 0));
const placesOf = memoWeak((members: readonly SurfaceObject[]) => new Map(members.map(({ id }, at) => [id, at])));

/** Given no object, it does nothing and gives 0. */
const onObject = (
  usage: string,
  help: Text,
  run: (object: LiveObject, frame: Frame, ...args: Value[]) => Value | undefined,
  steps = STEPS.read,
): BuiltIn =>
  builtIn(
    usage,
    help,
    (frame, handle, ...args) => {
      const object = frame.machine.objectOf(handle);
      frame.machine.formulas.read(frame.machine.signals.names);
      return object && run(object, frame, ...args);
    },
    steps,
  );

function lacks(frame: Frame, { name: owner }: LiveObject, given: string): undefined {
  const name = excerpt(given);
  frame.machine.warn(frame, text(`${owner} has nothing called ${name}.`, `${owner} hat nichts namens ${name}.`));
}

function attribute(object: LiveObject, frame: Frame, name: string): Value | undefined {
  const holder = PLACING.includes(name) ? object : object.original;
  frame.machine.formulas.read(frame.machine.attributesOf(holder));
  return holder.attribute(name) ?? lacks(frame, object, name);
}

function setAttribute(object: LiveObject, frame: Frame, name: string, value: Value): undefined {
  const holder = PLACING.includes(name) ? object : object.original;
  if (holder.setAttribute(name, value)) return;
  if (holder.attribute(name) === undefined) return lacks(frame, object, name);
  const shown = excerpt(itemsOf(value).slice(0, 8).map(wordsOf).join(', '));
  frame.machine.warn(
    frame,
    text(`${name} cannot be set to ${shown}.`, `${name} lässt sich nicht auf ${shown} setzen.`),
  );
}

function variableOf(object: LiveObject, frame: Frame, given: Value): { owner: string; name: string } | undefined {
  const [{ id, variables }, name] = [object.original, nameOf(given)];
  return variables.has(name) ? { owner: id, name } : lacks(frame, object, name);
}

function findObject({ machine, unit }: Frame, given: Value): number {
  const { tree, objects } = machine.surface;
  const name = nameOf(given);
  const path = name.split(/[./]/).filter(Boolean);
  const scope = new Scope(tree, unit.piece.owner);
  machine.formulas.read(machine.signals.names);
  const near = scope.objectAt([name]) ?? (path.length > 0 ? scope.objectAt(path) : undefined);
  if (near) return machine.handleOf(near);
  machine.spend(objects.size);
  return machine.handleOf(tree.all().find((record) => isObject(record) && record.name === name)?.id);
}

export const OBJECTS: readonly BuiltIn[] = [
  builtIn(
    'findobject(name)',
    text('The nearest object with this name or path, or 0.', 'Das nächste Objekt mit diesem Namen oder Pfad, oder 0.'),
    findObject,
    STEPS.search,
  ),
  builtIn(
    'getobject()',
    text('The object that this code belongs to.', 'Das Objekt, zu dem dieser Code gehört.'),
    ({ machine, unit }) => machine.handleOf(unit.piece.owner),
  ),
  onObject(
    'getfirst(object)',
    text('The first object in it, or 0.', 'Das erste Objekt darin, oder 0.'),
    ({ id, surface }, { machine }) => machine.handleOf(surface.tree.membersOf(id)[0]?.id),
  ),
  onObject(
    'getnext(object)',
    text('The next object beside it, or 0.', 'Das nächste Objekt daneben, oder 0.'),
    ({ id, record, surface }, { machine }) => {
      const members = surface.tree.membersOf(record.parent);
      return machine.handleOf(members[placesOf(members).get(id)! + 1]?.id);
    },
  ),
  onObject(
    'getparent(object)',
    text('The object or page that holds it, or 0.', 'Das Objekt oder die Seite, worin es liegt, oder 0.'),
    ({ parent }, { machine }) => machine.handleOf(parent?.id),
  ),
  onObject(
    'getattribute(object, name)',
    text('The value of an attribute.', 'Der Wert eines Attributs.'),
    (object, frame, name) => attribute(object, frame, nameOf(name)),
  ),
  onObject(
    'setattribute(object, name, value)',
    text('Changes an attribute while the surface plays.', 'Ändert ein Attribut, solange die Oberfläche spielt.'),
    (object, frame, name, value) => setAttribute(object, frame, nameOf(name), value),
    STEPS.change,
  ),
  onObject(
    'getattributelist(object)',
    text('The names of its attributes.', 'Die Namen seiner Attribute.'),
    ({ original }) => original.attributeNames,
  ),
  onObject(
    'getexpression(object, name)',
    text('The value of one of its variables.', 'Der Wert einer seiner Variablen.'),
    (object, frame, name) => frame.machine.get(variableOf(object, frame, name)),
  ),
  onObject(
    'setexpression(object, name, value)',
    text('Sets one of its variables.', 'Setzt eine seiner Variablen.'),
    (object, frame, name, value) => void frame.machine.set(variableOf(object, frame, name), value),
  ),
  onObject(
    'getobjectrect(object)',
    text('Its x, y, width and height.', 'Sein x, y, seine Breite und Höhe.'),
    (object, frame) => attribute(object, frame, 'rect'),
  ),
  onObject(
    'setobjectrect(object, rect)',
    text('Moves it to {x, y, width, height}.', 'Setzt es auf {x, y, Breite, Höhe}.'),
    (object, frame, rect) => setAttribute(object, frame, 'rect', rect),
    STEPS.change,
  ),
  onObject(
    'show(object, state)',
    text('Shows it, or with 0 hides it.', 'Zeigt es, oder verbirgt es bei 0.'),
    (object, frame, state) => setAttribute(object, frame, 'visible', Number(isTrue(state))),
    STEPS.change,
  ),
  builtIn(
    'selectinterface(index)',
    text('Goes to a page, counted from 0.', 'Geht zu einer Seite, ab 0 gezählt.'),
    ({ machine: { surface } }, index) =>
      void surface.showPage(surface.tree.pages[Math.floor(numberOf(index))]?.id ?? ''),
    STEPS.change,
  ),
  onObject(
    'selecttab(object, index)',
    text('Shows a tab of a container, counted from 0.', 'Zeigt einen Reiter eines Containers, ab 0 gezählt.'),
    (object, frame, index) => void frame.machine.set(variableOf(object, frame, 'tab'), Math.floor(numberOf(index))),
    STEPS.change,
  ),
];
