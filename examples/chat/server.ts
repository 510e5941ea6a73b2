// A chat server on this machine. Each line on the wire is JSON.
import { once } from 'node:events';
import { type AddressInfo, createServer, type Socket } from 'node:net';
import { createInterface } from 'node:readline';

export const HOST = '127.0.0.1';
export const CHANNELS = ['general', 'builds', 'random'];

export interface Message {
  channel: string;
  from: string;
  text: string;
}

export interface ChatServer {
  port: number;
  broadcast(message: Message): void;
}

function parse(line: string): Partial<Record<keyof Message | 'password', unknown>> {
  try {
    return { ...(JSON.parse(line) as object) };
  } catch {
    return {};
  }
}

/** A client sends `{ password }` until the reply is `true`, and then messages. */
export async function startServer(password: string): Promise<ChatServer> {
  const members = new Set<Socket>();
  const broadcast = (message: Message): void => {
    for (const member of members) member.write(`${JSON.stringify(message)}\n`);
  };
  const server = createServer((socket) => {
    socket.unref().on('close', () => members.delete(socket));
    const lines = createInterface(socket).on('error', () => socket.destroy());
    lines.on('line', (line) => {
      const { channel, from, text, password: given } = parse(line);
      if (members.has(socket)) {
        broadcast({ channel: String(channel), from: String(from), text: String(text) });
      } else {
        if (given === password) members.add(socket);
        socket.write(`${members.has(socket)}\n`);
      }
    });
  });
  await once(server.listen(0, HOST).unref(), 'listening');
  return { port: (server.address() as AddressInfo).port, broadcast };
}
