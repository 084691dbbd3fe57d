import type { IncomingHttpHeaders } from 'node:http';
import type { Readable } from 'node:stream';
import { problem } from '../document/error-catalogue.js';
import { nestsDeeperThan, parseJson } from '../document/json.js';
import { limitExceeded, type Limits } from '../document/limits.js';
import { checkContentType } from '../document/negotiation.js';
import { quote } from '../document/wording.js';
import type { Settings } from '../schema/options.js';
import { type HttpRequest, incomingMessage } from './http.js';

export function hasBody(headers: IncomingHttpHeaders): boolean {
  return headers['transfer-encoding'] !== undefined || Number(headers['content-length']) > 0;
}

/** The JSON of a JSON:API body, or `undefined` when it is empty. `parsed` is what a parser of the app's own made of it. */
export async function readBody(
  stream: Readable,
  headers: IncomingHttpHeaders,
  parsed: unknown,
  { limits, extensions }: Settings,
): Promise<unknown> {
  checkContentType(headers['content-type'], extensions);
  if (Number(headers['content-length']) > limits.bodyBytes) throw limitExceeded(limits, 'bodyBytes');
  let body = parsed;
  if (!stream.readableEnded) {
    checkUncompressed(headers['content-encoding']);
    body = await readBytes(stream, limits);
  }
  if (body instanceof Uint8Array) body = decode(body);
  if (typeof body === 'string') body = body === '' ? undefined : parseJson(body, notJson);
  if (nestsDeeperThan(body, limits.bodyDepth)) throw limitExceeded(limits, 'bodyDepth');
  return body;
}

/** The body of a request that must have one. */
export async function documentOf(request: HttpRequest, settings: Settings): Promise<unknown> {
  const message = incomingMessage(request);
  let { body } = request;
  if (hasBody(message.headers)) {
    checkContentType(message.headers['content-type'], settings.extensions);
    // The gate has read it already, unless a middleware rewrote the URL afterwards.
    if (body === undefined) request.body = body = await readBody(message, message.headers, body, settings);
  }
  if (body === undefined) throw problem('invalid_document', 'This request needs a JSON:API document as its body.');
  return body;
}

function checkUncompressed(encoding = 'identity'): void {
  if (encoding.toLowerCase() === 'identity') return;
  throw problem(
    'unsupported_media_type',
    `Content-Encoding ${quote(encoding)} is not supported. Send the body as it is.`,
    {
      source: { header: 'Content-Encoding' },
    },
  );
}

// By events, because leaving a `for await` early would destroy the socket before the 413 is sent.
function readBytes(stream: Readable, limits: Limits): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    const collect = (chunk: Buffer): void => {
      size += chunk.length;
      if (size <= limits.bodyBytes) return void chunks.push(chunk);
      stream.off('data', collect).resume();
      reject(limitExceeded(limits, 'bodyBytes'));
    };
    const cutOff = (): void => {
      if (!stream.readableEnded) reject(problem('invalid_json', 'The connection closed before the body ended.'));
    };
    if (stream.destroyed) cutOff();
    stream.on('data', collect).once('error', cutOff).once('close', cutOff);
    stream.once('end', () => {
      resolve(Buffer.concat(chunks));
    });
  });
}

function decode(bytes: Uint8Array): string {
  const [first, second] = bytes;
  const isWide = first === 0 || second === 0 || first === 0xfe || first === 0xff;
  if (isWide) throw problem('invalid_encoding', 'The body looks like UTF-16 or UTF-32. Send it as UTF-8.');
  try {
    // Drops a byte-order mark.
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    throw problem(
      'invalid_encoding',
      'The body is not valid UTF-8; it may be in a legacy code page. Send it as UTF-8.',
    );
  }
}

function notJson(position: number): Error {
  return problem('invalid_json', `The body is not valid JSON at position ${position}.`, { meta: { position } });
}
