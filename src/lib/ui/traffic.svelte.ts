import type { EngineClient } from '../devices/engine-client';
import type { MonitorFilter, MonitorRow } from '../engine/monitor';

/** Slower than the lights: nobody reads faster, and drawing text takes time from the thread that has MIDI. */
const REFRESH_MS = 150;

/** The monitor's rows, kept fresh for as long as the component that made it lives. */
export class Traffic {
  rows = $state.raw<readonly MonitorRow[]>([]);
  recorded = $state<number>();

  constructor(engine: EngineClient, filter: () => MonitorFilter, isFrozen: () => boolean = () => false) {
    $effect(() => engine.monitor());
    $effect(() => {
      const [wanted, frozen] = [filter(), isFrozen()];
      let timer: ReturnType<typeof setTimeout> | undefined;
      let stopped = false;
      const refresh = async (knownSerial: number): Promise<void> => {
        const view = await engine.control.monitorView(wanted, knownSerial);
        if (stopped) return;
        if (view.rows) this.rows = view.rows;
        this.recorded = view.recorded;
        if (!frozen) timer = setTimeout(() => void refresh(view.serial), REFRESH_MS);
      };
      void refresh(-1);
      return () => {
        stopped = true;
        clearTimeout(timer);
      };
    });
  }
}
