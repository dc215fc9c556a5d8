import { expose } from 'comlink';
import { EngineService } from './engine-service';

// The first message brings the port for events. All later ones are Comlink's.
addEventListener('message', ({ ports }: MessageEvent) => expose(new EngineService(ports[0]!)), { once: true });
