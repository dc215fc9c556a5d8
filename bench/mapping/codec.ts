import { percentile, range } from '../../src/lib/base/numbers';
import { decodePacket } from '../../src/lib/protocols/osc/decode';
import { encodePacket } from '../../src/lib/protocols/osc/encode';
import { decodeWithOscMin, encodeWithOscMin } from '../../src/lib/protocols/osc/testing/osc-min';
import { oscPacket } from '../../tests/support/peers';
import type { Comparison } from '../comparison';

const PACKETS = 100_000;
const ROUNDS = 5;

function rateOf(recode: (packet: Uint8Array) => Uint8Array): number {
  const original = oscPacket('/mixer/channel/12/fader f 0.5');
  const rates = range(ROUNDS).map(() => {
    let packet = original;
    const start = performance.now();
    for (let count = 0; count < PACKETS; count++) packet = recode(packet);
    if (packet.join() !== original.join()) throw new Error('The packet changed on its way');
    return (1000 * PACKETS) / (performance.now() - start);
  });
  return percentile(rates, 0.5);
}

export function benchCodec(): Comparison[] {
  const ours = rateOf((packet) => encodePacket(decodePacket(packet)));
  const peer = rateOf((packet) => encodeWithOscMin(decodeWithOscMin(packet)));
  return [{ what: 'OSC decode and encode', unit: 'messages/s', ours, peerName: 'osc-min', peer }];
}
