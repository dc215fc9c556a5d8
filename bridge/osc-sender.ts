import type { Socket as UdpSocket } from 'node:dgram';
import { lookup } from 'node:dns/promises';
import { connect, isIP, type Socket } from 'node:net';
import { explain, text, type Text } from '../src/lib/base/text';
import { type Destination, hostAndPort, isLoopback } from '../src/lib/protocols/osc/destination';
import { frame } from '../src/lib/protocols/osc/framing';
import { udpSocket } from './osc-listener';

const RECONNECT_MS = 500;
/** Past these, packets are dropped: late control data is worse than none. */
const MAX_WAITING_BYTES = 1 << 20;
const MAX_WAITING_PACKETS = 256;
const MAX_UDP_BYTES = 65_507;
const NOBODY_LISTENS: unknown[] = ['ECONNREFUSED', 'ECONNRESET'];

export interface OscSender {
  /** May keep `packet`. */
  send(packet: Uint8Array): void;
  close(): void;
}

type Fail = (cause: string) => void;

function udpSender({ host, port }: Destination, fail: Fail): OscSender {
  let socket: UdpSocket | undefined;
  let address = '';
  let connected = false;
  let waiting: Uint8Array[] = [];
  let state: 'resolving' | 'ready' | 'closed' | number = 0;

  const open = (resolved: string): void => {
    if (state === 'closed') return;
    address = resolved;
    state = 'ready';
    const v6 = isIP(address) === 6;
    // On a connected socket, "nobody is listening" comes back as an error. With UDP that is nothing to report.
    socket = udpSocket(v6 ? 'udp6' : 'udp4').on(
      'error',
      (error: NodeJS.ErrnoException) => NOBODY_LISTENS.includes(error.code) || fail(error.message),
    );
    socket.bind(
      0,
      isLoopback(address) ? (v6 ? '::1' : '127.0.0.1') : undefined,
      () => v6 || socket?.setBroadcast(true),
    );
    // Connecting spares each packet the route lookup. Only for loopback, whose route never changes.
    if (local) socket.connect(port, address, () => (connected = true));
    for (const packet of waiting.splice(0)) send(packet);
  };
  const resolve = (): void => {
    state = 'resolving';
    lookup(host, { family: 4 }).then(
      (found) => open(found.address),
      (error: unknown) => {
        waiting = [];
        if (state !== 'closed') state = Date.now() + RECONNECT_MS;
        fail(explain(error).en);
      },
    );
  };
  const onSent = (error: Error | null): void => void (error && fail(error.message));
  const local = isLoopback(host);
  const send = (packet: Uint8Array): void => {
    if (packet.length > MAX_UDP_BYTES) return fail(`a packet of ${packet.length} bytes is too long for UDP`);
    if (connected && state === 'ready') return socket!.send(packet);
    if (state === 'ready') return socket!.send(packet, port, address, onSent);
    if (typeof state === 'number' && Date.now() >= state) resolve();
    if (state === 'resolving' && waiting.length < MAX_WAITING_PACKETS) waiting.push(packet);
  };

  if (isIP(host) || local) open(isIP(host) ? host : '127.0.0.1');
  const close = (): void => {
    state = 'closed';
    socket?.close();
  };
  return { send, close };
}

function tcpSender({ host, port, transport }: Destination, fail: Fail): OscSender {
  let socket: Socket | undefined;
  let nextAttempt = 0;
  return {
    send(packet) {
      if (!socket || !socket.writable) {
        if (Date.now() < nextAttempt) return;
        socket = connect({ host, port, noDelay: true, autoSelectFamily: true }).resume();
        socket.on('error', (error: NodeJS.ErrnoException) => {
          nextAttempt = Date.now() + RECONNECT_MS;
          fail(error.message || (error.code ?? ''));
        });
      }
      if (socket.writableLength > MAX_WAITING_BYTES) fail('it is not taking packets as fast as they come');
      else socket.write(frame(packet, transport === 'slip' ? 'slip' : 'length'));
    },
    close: () => void socket?.destroySoon(),
  };
}

/** Connects when first used, and again after a failure. */
export function openSender(destination: Destination, notice: (message: Text) => void): OscSender {
  const name = hostAndPort(destination);
  const fail: Fail = (cause) =>
    notice(text(`OSC could not be sent to ${name}: ${cause}.`, `OSC ließ sich nicht an ${name} senden: ${cause}.`));
  return destination.transport === 'udp' ? udpSender(destination, fail) : tcpSender(destination, fail);
}
