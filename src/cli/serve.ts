import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { InvalidArgumentError } from 'commander';
import sirv from 'sirv';
import { EXIT } from './exit';

/** Browsers keep saved work per port, so the usual one is tried first. */
export const DEFAULT_PORT = 4517;
const PORTS_TRIED = 20;
const LOOPBACK = '127.0.0.1';

export function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) < 65536) return Number(text);
  throw new InvalidArgumentError('Expected a port from 0 to 65535.');
}

export async function serve(chosenPort: number | undefined): Promise<void> {
  const page = fileURLToPath(new URL('../page', import.meta.url));
  const server = createServer(
    sirv(page, {
      etag: true,
      setHeaders(response, path) {
        response.setHeader(
          'Cache-Control',
          path.startsWith('/assets/') ? 'max-age=31536000, immutable' : 'no-cache',
        );
        response.setHeader('X-Content-Type-Options', 'nosniff');
      },
    }),
  );
  const lastPort = chosenPort ?? DEFAULT_PORT + PORTS_TRIED;
  for (let port = chosenPort ?? DEFAULT_PORT; !server.listening; port++) {
    try {
      await once(server.listen(port, LOOPBACK), 'listening');
    } catch (error) {
      if (port < lastPort) continue;
      console.error(
        `error: Port ${port} cannot be used (${(error as Error).message}). Choose another with --port.`,
      );
      process.exitCode = EXIT.badInput;
      return;
    }
  }
  console.log(`Kiln is at http://${LOOPBACK}:${(server.address() as AddressInfo).port}/ (Ctrl+C stops it)`);
}
