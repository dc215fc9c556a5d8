import { text, type Text } from '../../base/text';

/** `tcp` prefixes each packet with its length (OSC 1.0); `slip` is TCP as OSC 1.1 frames it. */
export type Transport = 'udp' | 'tcp' | 'slip';

export interface Destination {
  readonly host: string;
  readonly port: number;
  readonly transport: Transport;
}

const OCTET = '(25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)';
const LOOPBACK = new RegExp(`^(localhost|::1|127(\\.${OCTET}){3})$`, 'i');

/** Strict on purpose: any other spelling counts as the network, and so needs approval. */
export function isLoopback(host: string): boolean {
  return LOOPBACK.test(host);
}

export function hostAndPort({ host, port }: Destination): string {
  return host.includes(':') ? `[${host}]:${port}` : `${host}:${port}`;
}

export function hostProblem(host: string): Text | undefined {
  if (/^[\w.-]{1,253}$/.test(host) || /^[0-9a-f.]*:[0-9a-f.]*:[0-9a-f:.]*(%\w+)?$/i.test(host)) return undefined;
  return text(
    'Give a host name or an IP address, without a port.',
    'Gib einen Hostnamen oder eine IP-Adresse ohne Port an.',
  );
}
