/** In pixels: how far an arc's chords may lie from it, and how much neighbouring widths may differ and still be blended. */
const [ARC_TOLERANCE, MAX_WIDTH_STEP] = [0.04, 0.5];
/** In pixels. Wider ink has so few strokes in view that they can be drawn segment by segment. */
const MAX_WIDTH = 12;

/**
 * One polygon round a line with round ends and a width for each segment, to be filled by the non-zero rule. That takes a
 * fraction of the time that a path for each width does. Undefined where the widths are too large or abrupt, or it is a dot.
 */
export function inkOutline(points: readonly number[], widths: readonly number[]): number[] | undefined {
  // For each segment that has a length: where it starts among the points, that length, and its direction.
  const [starts, lengths, xs, ys]: [number[], number[], number[], number[]] = [[], [], [], []];
  for (let at = 0; at < widths.length; at++) {
    const width = widths[at]!;
    if (!(width > 0 && width <= MAX_WIDTH) || (at > 0 && Math.abs(width - widths[at - 1]!) > MAX_WIDTH_STEP))
      return undefined;
    const dx = points[2 * at + 2]! - points[2 * at]!;
    const dy = points[2 * at + 3]! - points[2 * at + 1]!;
    const length = Math.sqrt(dx * dx + dy * dy);
    if (length === 0) continue;
    starts.push(at);
    lengths.push(length);
    xs.push(dx / length);
    ys.push(dy / length);
  }
  const count = starts.length;
  if (count === 0) return undefined;

  const outline: number[] = [];
  // Out along the left side and back along the other. Each end is a corner of half a turn.
  for (let step = 0; step < 2 * count; step++) {
    const next = (step + 1) % (2 * count);
    const from = step < count ? step : 2 * count - 1 - step;
    const to = next < count ? next : 2 * count - 1 - next;
    const fromWay = step < count ? 1 : -1;
    const toWay = next < count ? 1 : -1;
    const corner = 2 * starts[from]! + 1 + fromWay;
    const x = points[corner]!;
    const y = points[corner + 1]!;
    const radius = (widths[starts[from]!]! + widths[starts[to]!]!) / 4 + ARC_TOLERANCE / 2;
    const ax = fromWay * ys[from]! * radius;
    const ay = -fromWay * xs[from]! * radius;
    const bx = toWay * ys[to]! * radius;
    const by = -toWay * xs[to]! * radius;
    const cross = ax * by - ay * bx;
    const dot = ax * bx + ay * by;
    const turn = cross === 0 && dot < 0 ? Math.PI : Math.atan2(cross, dot);
    const chord = Math.min(1, Math.sqrt((8 * ARC_TOLERANCE) / radius));
    if (Math.abs(turn) <= chord && radius * Math.abs(turn) < Math.min(lengths[from]!, lengths[to]!)) {
      const stretch = 1 / (1 + dot / (radius * radius));
      outline.push(x + (ax + bx) * stretch, y + (ay + by) * stretch);
      continue;
    }
    outline.push(x + ax, y + ay);
    // The inside of a tight turn goes by way of the line itself, or it would cancel ink and leave a hole.
    if (turn < 0) outline.push(x, y);
    for (let parts = Math.ceil(turn / chord), part = 1; part < parts; part++) {
      const cos = Math.cos((turn * part) / parts);
      const sin = Math.sin((turn * part) / parts);
      outline.push(x + ax * cos - ay * sin, y + ax * sin + ay * cos);
    }
    outline.push(x + bx, y + by);
  }
  return outline;
}
