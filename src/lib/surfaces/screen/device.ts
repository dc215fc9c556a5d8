import type { Device } from '../widgets/kind';

interface Battery {
  readonly level: number;
  readonly charging: boolean;
}

/** The clock and the battery of whatever shows the surface. The battery is asked for only once something shows it. */
export class OwnDevice implements Device {
  #battery: Battery | undefined;
  #hasAsked = false;

  /** `learned` is called when the battery has answered. */
  constructor(private readonly learned: () => void) {}

  get time(): Date {
    return new Date();
  }

  get battery(): Device['battery'] {
    if (!this.#hasAsked)
      (globalThis.navigator as { getBattery?(): Promise<Battery> } | undefined)?.getBattery?.().then(
        (battery) => {
          this.#battery = battery;
          this.learned();
        },
        // A browser that will not tell is like one that cannot.
        () => undefined,
      );
    this.#hasAsked = true;
    return this.#battery && { level: this.#battery.level, isCharging: this.#battery.charging };
  }
}
