import { text } from '../../../base/text';
import { distributed } from '../../../canvas/distributing';
import {
  about,
  type Box,
  distance,
  heightOf,
  longerSide,
  type Point,
  scaling,
  translation,
  widthOf,
} from '../../../canvas/geometry';
import type { Item } from '../../records';
import { treeLinkShape } from '../../shapes/arranging';
import { type Argument, Arguments } from '../arguments';
import type { Feature } from '../feature';
import { glide, MAX_DURATION } from '../glide';
import type { Pad } from '../pad';
import { anchorOf, changed } from '../placing';
import { anchorBox, boxOf, differ } from './measures';
import { Route } from './route';
import { aligned, alignedTo, distributedOn, type Side } from './spacing';

const SIDES: Readonly<Record<string, Side>> = {
  '-left': ['x', 0],
  '-right': ['x', 1],
  '-top': ['y', 0],
  '-bottom': ['y', 1],
};

/** In the order of the arguments. Locked ones count, but do not move. A tree's links follow by themselves. */
function takeItems(pad: Pad, args: Arguments): Item[] {
  const named = [args.next('target'), ...args.rest('target')].flatMap((target) => pad.items.named(target));
  const all = new Map(named.filter(({ shape }) => shape.kind !== treeLinkShape.kind).map((item) => [item.id, item]));
  const free = new Set(pad.items.movable([...all.values()]));
  return [...all.values()].filter((item) => item.locked || free.has(item));
}

function routeOf(pad: Pad, value: Argument): Route {
  const numbers = value.numbers();
  const points = numbers
    .flatMap((x, at) => (at % 2 === 0 ? pad.space.point(x, numbers[at + 1] ?? 0) : []))
    .filter((point, at, all) => at === 0 || distance(point, all[at - 1]!) > 0);
  if (numbers.length % 2 === 1 || points.length < 2)
    value.expected('x and y of at least two different points', 'x und y von mindestens zwei verschiedenen Punkten');
  return new Route(points);
}

/** Only those that move raise `Modify`, so that a layout that is bound to it comes to rest. */
function shift(pad: Pad, items: readonly Item[], ways: readonly Point[], time = 0): void {
  const moves = items.flatMap((item, at) => {
    const [box, { x, y }] = [boxOf(pad, item), ways[at]!];
    const isAway = differ(box.minX, box.minX + x, longerSide(box)) || differ(box.minY, box.minY + y, longerSide(box));
    return isAway && !item.locked ? { item, goal: changed(pad, item, translation(x, y)) } : [];
  });
  const moved = moves.map(({ item }) => item);
  pad.items.putAll(moves.map(({ goal }) => goal));
  glide(pad, moved, time);
  pad.items.modified(moved, 'slide');
}

/** From 0 0 at the lower left to 1 1. */
function takeSpot(args: Arguments, x: string, y: string): (box: Box) => Point {
  const [right, up] = [args.next(x).number(), args.next(y).number()];
  return (box) => ({ x: box.minX + right * widthOf(box), y: box.maxY - up * heightOf(box) });
}

export const layout: Feature = {
  commands: {
    'layout align': {
      usage: '-left|-right|-top|-bottom [-anchor] [-coords {x y …} [-overlaponly]] target …',
      help: text(
        'Lines items up with the outermost one, or against a path.',
        'Richtet Objekte am äußersten oder an einem Pfad aus.',
      ),
      run(pad, args) {
        const side = SIDES[args.next('side').choice(Object.keys(SIDES))]!;
        const [isAnchorFirst, coords] = [args.flag('-anchor'), args.option('-coords')];
        const [route, flags] = [coords && routeOf(pad, coords), args.flags('-anchor', '-overlaponly')];
        const items = takeItems(pad, args).filter(
          (item) => !route || !flags.has('-overlaponly') || route.crosses(boxOf(pad, item)),
        );
        const boxes = items.map((item) => (isAnchorFirst || flags.has('-anchor') ? anchorBox : boxOf)(pad, item));
        shift(pad, items, route ? alignedTo(route, boxes, side) : aligned(boxes, side));
      },
    },
    'layout distribute': {
      usage: '-horizontal|-vertical|-coords {x y …} [-space gap] target …',
      help: text(
        'Gives items equal gaps, in a row, a column or along a path.',
        'Gibt Objekten gleiche Abstände, in einer Reihe, einer Spalte oder entlang eines Pfads.',
      ),
      run(pad, args) {
        const way = args.next('way').choice(['-horizontal', '-vertical', '-coords']);
        const route = way === '-coords' ? routeOf(pad, args.next(way)) : undefined;
        const [space, items] = [args.option('-space'), takeItems(pad, args)];
        const [boxes, axis] = [items.map((item) => boxOf(pad, item)), way === '-vertical' ? 'y' : 'x'] as const;
        const gap = space && space.number() * (route ? pad.space.length : Math.abs(pad.space.offset(1, 1)[axis]));
        shift(pad, items, route ? distributedOn(route, boxes, gap) : distributed(boxes, axis, gap));
      },
    },
    'layout position': {
      usage: '[-time ms] x1 y1 -ref target|-bbox {x y x y} x2 y2 target …',
      help: text(
        'Puts the spot x2 y2 of items on the spot x1 y1 of an item or a box. Spots run from 0 0 to 1 1.',
        'Legt die Stelle x2 y2 von Objekten auf die Stelle x1 y1 eines Objekts oder Rechtecks. Stellen reichen von 0 0 bis 1 1.',
      ),
      run(pad, args) {
        const time = args.option('-time')?.number(0, MAX_DURATION);
        const [theirs, corners] = [takeSpot(args, 'x1', 'y1'), args.option('-bbox')];
        const goal = theirs(
          corners
            ? pad.space.takeBox(new Arguments(corners.numbers(4)))
            : boxOf(pad, pad.items.first(args.option('-ref') ?? args.next('-ref'))),
        );
        const [own, items] = [takeSpot(args, 'x2', 'y2'), takeItems(pad, args)];
        const ways = items.map((item) => own(boxOf(pad, item))).map(({ x, y }) => ({ x: goal.x - x, y: goal.y - y }));
        shift(pad, items, ways, time);
      },
    },
    'layout size': {
      usage: '-width|-height [-ref target] [-scale size] target …',
      help: text(
        'Scales items about their anchors to a size, or to that many times another item’s.',
        'Skaliert Objekte um ihren Anker auf eine Größe oder auf so viele Male die eines anderen Objekts.',
      ),
      run(pad, args) {
        const isWidth = args.next('side').choice(['-width', '-height']) === '-width';
        const sideOf = (item: Item): number => (isWidth ? widthOf : heightOf)(boxOf(pad, item));
        const [first, reference, last] = [args.option('-scale'), args.option('-ref'), args.option('-scale')];
        const unit = reference
          ? sideOf(pad.items.first(reference)) || reference.expected('an item with a size', 'ein Objekt mit Ausdehnung')
          : Math.abs(pad.space.offset(1, 1)[isWidth ? 'x' : 'y']);
        const size = unit * ((first ?? last)?.factor() ?? 1);
        const items = takeItems(pad, args).filter(
          (item) => !item.locked && sideOf(item) > 0 && differ(sideOf(item), size, size),
        );
        pad.items.putAll(
          items.map((item) => changed(pad, item, about(anchorOf(pad, item), scaling(size / sideOf(item))))),
        );
        pad.items.modified(items, 'scale');
      },
    },
    'layout snap': {
      usage: 'step target …',
      help: text(
        'Moves anchors to the nearest points of a grid.',
        'Rückt Anker auf die nächsten Punkte eines Rasters.',
      ),
      run(pad, args) {
        const [step, items] = [args.next('step').factor(), takeItems(pad, args)];
        const way = (from: number): number => Math.round(from / step) * step - from;
        const places = items.map((item) => pad.space.pointReply(anchorOf(pad, item)));
        shift(
          pad,
          items,
          places.map(([x, y]) => pad.space.offset(way(x), way(y))),
        );
      },
    },
  },
};
