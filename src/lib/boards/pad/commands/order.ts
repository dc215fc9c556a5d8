import { Problem, text } from '../../../base/text';
import type { SceneNode } from '../../../canvas/scene';
import { insertAt } from '../../../store/ordering';
import { bySiblings, reorder, siblingsOf } from '../../edits';
import type { Item } from '../../records';
import type { Argument } from '../arguments';
import type { Feature, PadCommand } from '../feature';
import { addLayer } from '../options/common';
import type { Pad } from '../pad';

function layerIn(pad: Pad, value: Argument): string {
  return pad.surface.layers.includes(value.string())
    ? value.string()
    : value.expected('the name of a layer', 'der Name einer Ebene');
}

function moveLayer(pad: Pad, name: string, way: 1 | -1, byOne: boolean, beside: string | undefined): void {
  const { surface } = pad;
  const others = surface.layers.filter((each) => each !== name);
  const stepped = Math.max(0, surface.layers.indexOf(name) + way);
  const at =
    beside !== undefined ? others.indexOf(beside) + Number(way > 0) : byOne ? stepped : way > 0 ? others.length : 0;
  if (beside !== name) pad.put({ ...surface, layers: others.toSpliced(at, 0, name) });
}

/** Each stays in its group and on its layer, as near to the other as that allows. */
function moveBeside(pad: Pad, items: readonly Item[], other: SceneNode, way: 1 | -1): void {
  const { board } = pad;
  pad.items.edit((draft) => {
    for (const moved of bySiblings(items)) {
      const ids = new Set(moved.map(({ id }) => id));
      const rest = siblingsOf(board, moved[0]!).filter(({ id }) => !ids.has(id));
      const liesBelow = (node: SceneNode): boolean =>
        other.isWithin(node) ? way > 0 : board.scene.compareAny(node, other) < 0;
      insertAt(draft, rest, rest.filter((item) => liesBelow(pad.items.nodeOf(item))).length, moved);
    }
  });
}

const ordering = (way: 1 | -1, help: PadCommand['help']): PadCommand => ({
  usage: '[-one] [-layer] target [other]',
  help,
  run(pad, args) {
    const flags = args.flags('-one', '-layer');
    const [target, other, byOne] = [args.next('target'), args.optional('other'), flags.has('-one')];
    if (byOne && other)
      throw new Problem(
        text('Give -one or another item, not both.', 'Gib -one oder ein anderes Objekt an, nicht beides.'),
      );
    if (flags.has('-layer')) return moveLayer(pad, layerIn(pad, target), way, byOne, other && layerIn(pad, other));
    const { items, board } = pad;
    const named = items.named(target);
    if (!other) return items.edit((draft) => reorder(board, draft, named, way, !byOne));
    moveBeside(
      pad,
      named,
      items.nodeOf(way > 0 ? (items.named(other).at(-1) ?? items.first(other)) : items.first(other)),
      way,
    );
  },
});

export const order: Feature = {
  commands: {
    raise: ordering(
      1,
      text(
        'Moves items or a layer to the top, up by one, or just above another.',
        'Bringt Objekte oder eine Ebene ganz nach oben, eins höher oder direkt über ein anderes.',
      ),
    ),
    lower: ordering(
      -1,
      text(
        'Moves items or a layer to the bottom, down by one, or just below another.',
        'Bringt Objekte oder eine Ebene ganz nach unten, eins tiefer oder direkt unter ein anderes.',
      ),
    ),
    'layer create': {
      usage: 'name',
      help: text('Makes a layer, on top.', 'Legt eine Ebene an, zuoberst.'),
      run: (pad, args) => addLayer(pad, args.next('name').label()),
    },
    'layer delete': {
      usage: 'name',
      help: text('Deletes a layer with its items.', 'Löscht eine Ebene samt ihren Objekten.'),
      run(pad, args) {
        const name = layerIn(pad, args.next('name'));
        pad.items.remove(
          pad.items.inOrder([...pad.board.scene.roots.all].flatMap(({ item }) => (item.layer === name ? item.id : []))),
        );
        pad.put({ ...pad.surface, layers: pad.surface.layers.filter((each) => each !== name) });
      },
    },
    'layer names': {
      usage: '',
      help: text('The layers, from the bottom.', 'Die Ebenen, von unten.'),
      run: (pad) => pad.surface.layers,
    },
  },
};
