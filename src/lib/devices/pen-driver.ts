import { isPenTouching, PEN_BUTTONS } from '../base/pen-buttons';
import { text } from '../base/text';
import type { Driver, DriverHost, DriverKind } from '../hid/driver';
import { bitsOf, TABLET_PREFIX, Tablet, toolControls } from '../hid/drivers/wacom/tools';

const SPANS = { x: [0, 1], y: [0, 1], pressure: [0, 1] } as const;

export const penKind: DriverKind = {
  kind: 'pen',
  label: text('Pen', 'Stift'),
  help: text(
    'Any pen that the system knows. The window is its surface.',
    'Jeder Stift, den das System kennt. Das Fenster ist seine Fläche.',
  ),
  fields: {},
  prefix: TABLET_PREFIX,
};

export type PenSample = Pick<PointerEvent, 'clientX' | 'clientY' | 'pressure' | 'tiltX' | 'tiltY' | 'buttons'>;

/** One pen, as pointer events tell of it. */
export class PenDriver implements Driver {
  readonly controls = [...toolControls('pen', 0, SPANS), ...toolControls('eraser', 0, SPANS)];
  readonly outputs = [];
  readonly #tablet: Tablet;
  #tool = 'pen/0';

  /** `isQuiet` is for a pen that also operates the app. */
  constructor(
    private readonly host: DriverHost,
    readonly isQuiet: boolean,
  ) {
    this.#tablet = new Tablet(host);
  }

  /** `width` and `height` are the window's. */
  move({ clientX, clientY, pressure, tiltX, tiltY, buttons }: PenSample, width: number, height: number): void {
    // Browsers show the eraser only while it touches, so it counts as in use until the tip does or the pen leaves.
    if (buttons & PEN_BUTTONS.eraser) this.#tool = 'eraser/0';
    else if (buttons & PEN_BUTTONS.tip) this.#tool = 'pen/0';
    const isDown = isPenTouching({ buttons, pressure });
    this.#tablet.move(this.#tool, {
      x: clientX / width,
      y: clientY / height,
      pressure: isDown ? pressure : 0,
      tiltX,
      tiltY,
      buttons: bitsOf(isDown, buttons & PEN_BUTTONS.barrel, buttons & PEN_BUTTONS.secondBarrel),
    });
    this.host.flush();
  }

  leave(): void {
    this.#tool = 'pen/0';
    this.#tablet.leave();
    this.host.flush();
  }

  stop(): void {
    this.#tablet.forget();
  }
}
