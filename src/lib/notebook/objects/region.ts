import RBush from 'rbush';
import { type Box, box, encloses, type Point } from '../../canvas/geometry';
import { hullOf, isInside } from '../../canvas/path';

/** Of a segment's length: how far past a crossing it is looked at. */
const PAST = 1e-6;

interface Edge extends Box {
  readonly from: Point;
  readonly to: Point;
}

const pointAt = (points: readonly number[], at: number): Point => ({
  x: points[at % points.length]!,
  y: points[(at + 1) % points.length]!,
});

/** The share of the way from `a` to `b` at which it crosses an edge, if it does. */
function crossing(a: Point, b: Point, { from, to }: Edge): number | undefined {
  const [dx, dy, ex, ey] = [b.x - a.x, b.y - a.y, to.x - from.x, to.y - from.y];
  const [ox, oy, slant] = [from.x - a.x, from.y - a.y, dx * ey - dy * ex];
  const [share, alongEdge] = [(ox * ey - oy * ex) / slant, (ox * dy - oy * dx) / slant];
  return share >= 0 && share < 1 && alongEdge >= 0 && alongEdge <= 1 ? share : undefined;
}

/** What a closed line goes round. The line may cross itself. */
export class Region {
  readonly box: Box;
  readonly #edges = new RBush<Edge>();

  /** x and y by turns. */
  constructor(private readonly points: readonly number[]) {
    this.box = hullOf(points)!;
    this.#edges.load(
      Array.from({ length: points.length / 2 }, (_, at) => {
        const [from, to] = [pointAt(points, 2 * at), pointAt(points, 2 * at + 2)];
        return { ...box(from.x, from.y, to.x, to.y), from, to };
      }),
    );
  }

  /** Whether all of a line lies inside, between its points too. */
  holds(line: readonly number[]): boolean {
    const hull = hullOf(line)!;
    if (!encloses(this.box, hull) || !this.#has(pointAt(line, 0))) return false;
    if (!this.#edges.collides(hull)) return true;
    for (let at = 2; at < line.length; at += 2) {
      const [a, b] = [pointAt(line, at - 2), pointAt(line, at)];
      for (const edge of this.#edges.search(box(a.x, a.y, b.x, b.y))) {
        const share = crossing(a, b, edge);
        if (
          share !== undefined &&
          !this.#has({ x: a.x + (b.x - a.x) * (share + PAST), y: a.y + (b.y - a.y) * (share + PAST) })
        )
          return false;
      }
    }
    return true;
  }

  #has(point: Point): boolean {
    return isInside([{ points: this.points as number[], closed: true }], point);
  }
}
