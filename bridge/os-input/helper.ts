// The child process that `OsInput` starts. It is the only place where robotjs is loaded.
import type { OsAction } from '../../src/lib/protocols/os-input';
import { queryDesktop } from './desktop';
import type { FromHelper } from './os-input';
import { Performer } from './performer';
import { suppressX11Repeat } from './x11-repeat';

const DESKTOP_REFRESH_MS = 30_000;

async function start(): Promise<void> {
  const robot = (await import('@jitsi/robotjs')).default;
  robot.setMouseDelay(0);
  robot.setKeyboardDelay(0);
  // If robotjs is going to crash for want of a display, it does so here, before anyone relies on it.
  robot.getMousePos();
  const restoreRepeat = process.platform === 'linux' ? await suppressX11Repeat() : undefined;
  const performer = new Performer(robot, process.platform);

  let measured = -Infinity;
  const measureDesktop = (): void => {
    if (performance.now() - measured < DESKTOP_REFRESH_MS) return;
    measured = performance.now();
    void queryDesktop().then((desktop) => (performer.desktop = desktop));
  };
  const stop = (): never => {
    performer.releaseAll();
    restoreRepeat?.();
    process.exit(0);
  };

  measureDesktop();
  for (const event of ['disconnect', 'SIGINT', 'SIGTERM', 'SIGHUP'] as const) process.on(event, stop);
  if (!process.connected) stop();
  process.on('message', (action: OsAction) => {
    if (action.action === 'place') measureDesktop();
    performer.perform(action);
  });
  process.send?.({ ready: true } satisfies FromHelper);
}

start().catch((error: Error) => {
  const problem = `the optional package @jitsi/robotjs did not load (${error.message.split('\n')[0]})`;
  process.send?.({ problem } satisfies FromHelper, () => process.exit(1));
});
