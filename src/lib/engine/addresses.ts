/** Commands that the engine must know, because they still get through while it is paused or in panic. */
export const PANIC_ADDRESS = '/app/panic';
export const PAUSE_ADDRESS = '/mappings/pause';
export const RELEASE_ADDRESS = '/app/release-all';

export function resumesProcessing(address: string): boolean {
  return address === PANIC_ADDRESS || address === PAUSE_ADDRESS;
}
