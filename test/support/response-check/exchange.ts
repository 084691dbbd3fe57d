import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import { brotliDecompressSync, gunzipSync, inflateSync } from 'node:zlib';

/** A request and its whole response. */
export interface Exchange {
  method: string;
  url: string;
  status: number;
  contentType: string;
  text: string;
}

/** What a check made of a response. With no faults and `checked` false, it had nothing to hold it against. */
export interface Verdict {
  checked: boolean;
  faults: string[];
}

export const isJsonApi = ({ contentType }: Exchange) => contentType.startsWith('application/vnd.api+json');

/** On the server, so that it sees the responses to every client: ours, `fetch`, a package's or a browser's. */
export function tapServer(server: Server, onExchange: (exchange: Exchange) => void) {
  server.prependListener('request', ({ method = '', url = '' }: IncomingMessage, response: ServerResponse) => {
    const chunks: Buffer[] = [];
    // Node keeps the headers that are passed to `writeHead`, as Fastify's are, only once one has been set.
    response.setHeader('x-tap', '').removeHeader('x-tap');
    for (const name of ['write', 'end'] as const) {
      const original = response[name].bind(response) as (...parameters: unknown[]) => any;
      response[name] = (chunk?: unknown, ...rest: unknown[]) => {
        if (typeof chunk === 'string' || chunk instanceof Uint8Array) chunks.push(Buffer.from(chunk));
        if (name === 'end' && !response.writableEnded) {
          const contentType = String(response.getHeader('content-type') ?? '');
          const { statusCode: status } = response;
          // Node sends no body with these, whatever it is given.
          const text = method === 'HEAD' || status === 204 || status === 304 ? '' : decoded(response, chunks);
          onExchange({ method, url, status, contentType, text });
        }
        return original(chunk, ...rest);
      };
    }
  });
}

function decoded(response: ServerResponse, chunks: Buffer[]): string {
  const unzip = { gzip: gunzipSync, deflate: inflateSync, br: brotliDecompressSync };
  const bytes = Buffer.concat(chunks);
  const encoding = String(response.getHeader('content-encoding'));
  return String(encoding in unzip && bytes.length > 0 ? unzip[encoding as keyof typeof unzip](bytes) : bytes);
}
