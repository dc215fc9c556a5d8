import { expose } from 'comlink';
import { PERFORMERS } from '../../lib/catalogue-performers';
import { startWhenNeeded } from '../../lib/devices/engine-starter';

// The first message brings the port for events. All later ones are Comlink's.
addEventListener('message', ({ ports }: MessageEvent) => ports[0] && expose(startWhenNeeded(ports[0], PERFORMERS)), {
  once: true,
});
