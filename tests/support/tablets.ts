import { once } from 'node:events';
import { connect, createServer, type Socket } from 'node:net';
import { freePort, type Scratch } from './processes';

/** A tablet's Wi-Fi: a port on loopback that leads to `target`. */
export async function wifi(scratch: Scratch, target: number) {
  const pairs = new Set<readonly [outside: Socket, inside: Socket]>();
  let isUp = true;
  const server = createServer({ noDelay: true }, (outside) => {
    if (!isUp) return void outside.destroy();
    const pair = [outside, connect({ port: target, host: '127.0.0.1', noDelay: true })] as const;
    pairs.add(pair);
    for (const socket of pair) socket.on('error', () => socket.destroy());
    pair[0].pipe(pair[1]).pipe(pair[0]);
  });
  const cut = () => {
    isUp = false;
    for (const socket of [...pairs].flat()) socket.destroy();
  };
  const port = await freePort();
  await once(server.listen(port, '127.0.0.1'), 'listening');
  scratch.defer(() => (cut(), server.close()));
  return {
    port,
    cut,
    /** As in sleep: the sockets look open, and nothing passes. */
    freeze() {
      isUp = false;
      for (const socket of [...pairs].flat()) socket.unpipe().pause();
    },
    /** What was held up is delivered after all, as TCP would. */
    mend() {
      isUp = true;
      for (const [outside, inside] of pairs) if (!outside.destroyed) outside.pipe(inside).pipe(outside);
    },
  };
}
