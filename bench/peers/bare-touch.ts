// A page that sends each pointer event straight to a relay, which sends it on by UDP: node bare-touch.ts WEB_PORT UDP_PORT
import { createSocket } from 'node:dgram';
import { createServer } from 'node:http';
import { WebSocketServer } from 'ws';

const [web, target] = process.argv.slice(2).map(Number);
const PAGE = `<!doctype html><meta name="viewport" content="width=device-width, initial-scale=1">
<body style="margin: 0; height: 100vh; touch-action: none"><script>
const socket = new WebSocket('ws://' + location.host);
onpointerdown = onpointermove = (event) => socket.send(String(event.clientY));
</script>`;

const udp = createSocket('udp4');
const server = createServer((_, response) => response.writeHead(200, { 'Content-Type': 'text/html' }).end(PAGE));
new WebSocketServer({ server }).on('connection', (client) => {
  client.on('message', (packet: Buffer) => udp.send(packet, target, '127.0.0.1'));
  console.log('linked');
});
server.listen(web, '127.0.0.1', () => console.log('ready'));
