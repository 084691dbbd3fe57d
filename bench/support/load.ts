import autocannon from 'autocannon';

export const MEDIA_TYPE = 'application/vnd.api+json';

export interface Request {
  readonly method?: 'GET' | 'POST' | 'PATCH' | 'DELETE';
  readonly path: string;
  readonly headers?: Record<string, string>;
  readonly body?: object;
}

export interface Load {
  readonly requests: number;
  readonly perSecond: number;
  readonly bytesPerRequest: number;
}

/** Each connection goes round the requests, from a place of its own; a function makes a new one every time. */
export async function load(
  url: string,
  requests: readonly Request[] | (() => Request),
  seconds: number,
  connections = 10,
): Promise<Load> {
  let connection = 0;
  const setupClient = (client: autocannon.Client): void => {
    if (typeof requests === 'function') return;
    const start = Math.floor((connection++ * requests.length) / connections);
    client.setRequests([...requests.slice(start), ...requests.slice(0, start)].map(onWire));
  };
  const fresh = typeof requests === 'function' && {
    requests: [{ setupRequest: (defaults: object) => ({ ...defaults, ...onWire(requests()) }) }],
  };
  const result = await autocannon({ url, connections, duration: seconds, timeout: 30, setupClient, ...fresh });
  if (result.errors + result.non2xx > 0) {
    throw new Error(
      `${url} failed: ${result.errors} errors, and the statuses ${JSON.stringify(result.statusCodeStats)}`,
    );
  }
  const { total } = result.requests;
  return { requests: total, perSecond: total / result.duration, bytesPerRequest: result.throughput.total / total };
}

export async function send(url: string, request: Request): Promise<string> {
  const { path, ...init } = onWire(request);
  const response = await fetch(url + path, init);
  const text = await response.text();
  if (!response.ok) throw new Error(`${init.method} ${url}${path} gave ${response.status}: ${text}`);
  return text;
}

function onWire({ method = 'GET', path, headers, body }: Request): Required<Omit<Request, 'body'>> & { body?: string } {
  const content = body && { 'content-type': MEDIA_TYPE };
  return { method, path, headers: { accept: MEDIA_TYPE, ...content, ...headers }, body: body && JSON.stringify(body) };
}
