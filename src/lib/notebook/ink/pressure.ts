import { distance } from '../../canvas/geometry';
import type { Pointer } from '../../canvas/tool';
import type { Settings } from '../../store/settings';
import { leastWidth, mostWidth, pressureCurve, pressureMode } from '../input/settings';

/** What browsers report of a pen that has no sensor. */
const UNMEASURED = 0.5;
/** In pixels per ms: the speed that counts as half pressure. */
const USUAL_SPEED = 0.4;
/** In ms: how quickly inferred pressure follows the speed. */
const EASING = 40;

/** Gives the width at each sample of one stroke, as a share of the pen's. It is never 0. */
export function widthGauge(settings: Settings): (pointer: Pointer) => number {
  const mode = settings.get(pressureMode);
  if (mode === 'off') return () => 1;
  const [curve, least, most] = [settings.get(pressureCurve), settings.get(leastWidth), settings.get(mostWidth)];
  const shaped = (pressure: number): number => least + (most - least) * pressure ** curve;
  let measured: number | undefined;
  let inferred = UNMEASURED;
  let last: Pointer | undefined;
  return (pointer) => {
    const { pressure, screen, time } = pointer;
    // A pen says 0 as it lands and lifts, and some say nothing else.
    if (pressure && (measured !== undefined || pressure !== UNMEASURED)) measured = Math.min(1, pressure);
    if (measured !== undefined) return shaped(measured);
    if (mode !== 'inferred') return 1;
    if (last && time > last.time) {
      const speed = distance(last.screen, screen) / (time - last.time);
      inferred += (USUAL_SPEED / (USUAL_SPEED + speed) - inferred) * (1 - Math.exp((last.time - time) / EASING));
    }
    if (!last || time > last.time) last = pointer;
    return shaped(inferred);
  };
}
