import { Problem, text } from '../../../base/text';
import { compose, invert } from '../../../canvas/geometry';
import { levelsIn, MAX_NESTING } from '../../../canvas/scene';
import { insertAt } from '../../../store/ordering';
import { siblingsOf } from '../../edits';
import type { Item } from '../../records';
import { groupShape } from '../../shapes/windows';
import type { Feature, Options } from '../feature';
import { flagOption } from '../options/makers';
import type { Pad } from '../pad';
import { withMatrix } from '../placing';

/** To the end of a group. They stay where they appear, except in a container, which places them from its origin. */
export function join(pad: Pad, group: Item, members: readonly Item[], staysPut = true): void {
  const { items, board } = pad;
  const [node, { holds }] = [items.nodeOf(group), items.typeOf(group)];
  const joined = members.map((item) => {
    if (node.isWithin(items.nodeOf(item)))
      throw new Problem(
        text('A group cannot be a member of itself.', 'Eine Gruppe kann nicht ihr eigenes Mitglied sein.'),
      );
    if (node.depth + levelsIn(items.nodeOf(item)) >= MAX_NESTING)
      throw new Problem(
        text(`Groups may nest ${MAX_NESTING} deep.`, `Gruppen dürfen ${MAX_NESTING} tief verschachtelt sein.`),
      );
    const moved =
      staysPut && holds !== 'fixed'
        ? withMatrix(item, compose(invert(items.toScene(group)), items.toScene(item)))
        : item;
    return { ...moved, parent: group.id, order: board.nextOrder(), sticky: 'no' as const, stuckIn: [] };
  });
  items.putAll(joined);
}

/** Out of all groups, to just above the outermost. */
export function leave(pad: Pad, members: readonly Item[], staysPut = true): void {
  const { items, board } = pad;
  const byRoot = new Map<string, Item[]>();
  for (const item of members) {
    const { root, parent } = items.nodeOf(item);
    const freed = {
      ...(staysPut ? withMatrix(item, items.toScene(item)) : item),
      parent: '',
      layer: root.item.layer ?? item.layer,
    };
    if (parent && !byRoot.get(root.item.id)?.push(freed)) byRoot.set(root.item.id, [freed]);
  }
  for (const [id, freed] of byRoot) {
    const rest = siblingsOf(board, board.item(id)!);
    items.edit((draft) => insertAt(draft, rest, rest.findIndex((item) => item.id === id) + 1, freed));
  }
}

/** Of every type that holds members. */
export const GROUP_OPTIONS: Options = {
  '-divisible': flagOption('divisible', true),
  '-members': {
    takes: 'ids',
    unwritten: true,
    get: ({ items }, group) => items.numbersOf(items.membersOf(group)),
    set(pad, group, value) {
      const { items } = pad;
      const wanted = value.list().flatMap((each) => [items.first(each), ...items.named(each).slice(1)]);
      const ids = new Set(wanted.map(({ id }) => id));
      leave(
        pad,
        items.membersOf(group).filter(({ id }) => !ids.has(id)),
      );
      join(pad, group, wanted);
      return items.get(group.id)!;
    },
  },
};

export const groups: Feature = {
  types: [
    {
      name: 'group',
      help: text('As large as its members.', 'So groß wie ihre Mitglieder.'),
      shape: { kind: groupShape.kind },
      holds: 'fitted',
      options: GROUP_OPTIONS,
    },
  ],
  commands: {
    addgroupmember: {
      usage: '[-notransform] target group',
      help: text('Adds items to the end of a group.', 'Fügt Objekte am Ende einer Gruppe an.'),
      run(pad, args) {
        const [staysPut, members, value] = [
          !args.flag('-notransform'),
          pad.items.named(args.next('target')),
          args.next('group'),
        ];
        const group = pad.items.first(value);
        if (!pad.items.typeOf(group).holds) value.expected('a group', 'eine Gruppe');
        join(pad, group, members, staysPut);
      },
    },
    removegroupmember: {
      usage: '[-notransform] target',
      help: text('Takes items out of all their groups.', 'Nimmt Objekte aus allen ihren Gruppen.'),
      run(pad, args) {
        const staysPut = !args.flag('-notransform');
        leave(
          pad,
          pad.items.named(args.next('target')).filter((item) => !pad.items.typeOf(item).isMadeByOthers),
          staysPut,
        );
      },
    },
    getgroup: {
      usage: 'target',
      help: text('The group that an item is in.', 'Die Gruppe, in der ein Objekt ist.'),
      run({ items }, args) {
        const [item] = items.named(args.next('target'));
        const group = item && items.nodeOf(item).parent;
        return group ? items.numberOf(group.item) : '';
      },
    },
  },
};
