// UDP to a browser's worker and back, one frame a packet and no mapping: node bare-relay.ts WEB_PORT LISTEN_PORT REPLY_PORT
import { createSocket } from 'node:dgram';
import { createServer } from 'node:http';
import { WebSocketServer } from 'ws';

const [web, listen, reply] = process.argv.slice(2).map(Number);
const PAGE = '<!doctype html><script>window.worker = new Worker("/worker.js")</script>';
const WORKER = `const socket = new WebSocket('ws://' + location.host);
socket.binaryType = 'arraybuffer';
socket.onmessage = (event) => socket.send(event.data);`;

const server = createServer((request, response) => {
  const isWorker = request.url === '/worker.js';
  const headers = { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' };
  response
    .writeHead(200, { ...headers, 'Content-Type': isWorker ? 'text/javascript' : 'text/html' })
    .end(isWorker ? WORKER : PAGE);
});

new WebSocketServer({ server }).on('connection', (client) => {
  const udp = createSocket('udp4');
  udp.on('message', (packet) => client.send(packet));
  client.on('message', (packet: Buffer) => udp.send(packet, reply, '127.0.0.1'));
  udp.bind(listen, '127.0.0.1', () => console.log('linked'));
});
server.listen(web, '127.0.0.1', () => console.log('ready'));
