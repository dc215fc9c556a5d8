// The least that Node can do: node udp-echo.ts LISTEN_PORT REPLY_PORT
import { createSocket } from 'node:dgram';

const [listen, reply] = process.argv.slice(2).map(Number);
const socket = createSocket('udp4');
socket.on('message', (packet) => socket.send(packet, reply, '127.0.0.1'));
socket.bind(listen, '127.0.0.1', () => console.log('ready'));
