import { MAX_SUBSCRIPTIONS, MAX_URL_LENGTH, type ToBridge } from '../src/lib/protocols/bridge-wire';
import { hostProblem, TRANSPORTS } from '../src/lib/protocols/osc/destination';
import { MAX_PARAMETER_ARGUMENTS, MAX_TREE_NODES } from '../src/lib/protocols/osc/query';
import { MAX_NEWS_LENGTH } from '../src/lib/protocols/tablet-wire';
import { boolean, type Check, integer, list, object, oneOf, optional, string, tagged } from './checks';
import { osAction, osQuestion, osWishes } from './os-input/requests';

const port = integer(1, 65535);
const host: Check = (value) => string(value) && !hostProblem(value as string);
const transport = oneOf(...TRANSPORTS);
const typed = object({ host, port, transport, service: oneOf(undefined, '') });
const named = object({ service: (name) => string(name) && name !== '', transport });
const destination: Check = (value) => typed(value) || named(value);
const url: Check = (value) => typeof value === 'string' && value.length <= MAX_URL_LENGTH;
const download = { download: Number.isInteger };
const parameter = object({
  address: string,
  types: string,
  description: string,
  arguments: list(object({ tag: string, range: optional(list(Number.isFinite, 2)) }), MAX_PARAMETER_ARGUMENTS),
});

const request = tagged('type', {
  hello: { version: Number.isInteger, name: string, token: optional(string), code: optional(string) },
  listen: { ports: list(port) },
  publish: { documents: list(object({ port, name: string, edition: Number.isInteger })) },
  subscribe: {
    subscriptions: list(object({ port, destination, addresses: list(string, MAX_TREE_NODES) }), MAX_SUBSCRIPTIONS),
  },
  description: { port, parameters: list(parameter, MAX_TREE_NODES) },
  stream: { port, address: string, bytes: list(integer(0, 255), 1 << 20) },
  destination: {
    channel: integer(0, 65535),
    destination,
  },
  os: { action: osAction },
  osWishes: { wishes: osWishes },
  ask: {
    id: Number.isInteger,
    question: tagged('about', {
      peer: { host, port },
      os: { what: osQuestion },
      web: { url },
      webPiece: download,
      webEnd: download,
    }),
  },
  midiWishes: {
    wishes: object({
      inputs: list(string),
      outputs: list(string),
      virtual: list(object({ id: string, name: string })),
    }),
  },
  midi: { device: string, bytes: list(integer(0, 255), 1 << 20) },
  share: {
    shares: list(
      object({ projectId: string, title: string, tablets: list(string), isForOthers: boolean, takesEdits: boolean }),
    ),
    address: string,
  },
  show: { screens: list(string), news: (news: unknown) => typeof news === 'string' && news.length <= MAX_NEWS_LENGTH },
  letEdit: { id: string, mayEdit: boolean },
  revoke: { id: string },
  ping: {},
} satisfies Record<ToBridge['type'], unknown>);

/** Undefined for anything but a well-formed request: these reach sockets and native code. */
export function parseRequest(json: string): ToBridge | undefined {
  try {
    const value: unknown = JSON.parse(json);
    return request(value) ? (value as ToBridge) : undefined;
  } catch {
    return undefined;
  }
}
