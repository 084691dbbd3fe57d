import assert from 'node:assert/strict';

export const MEDIA_TYPE = 'application/vnd.api+json';
export const ATOMIC_MEDIA_TYPE = `${MEDIA_TYPE}; ext="https://jsonapi.org/ext/atomic"`;

export class Client {
  constructor(
    private readonly origin: string,
    private readonly headers: Record<string, string> = {},
  ) {}

  /** A client that also sends these headers. */
  with(headers: Record<string, string>): Client {
    return new Client(this.origin, { ...this.headers, ...headers });
  }

  async etagOf(path: string): Promise<string> {
    const etag = (await fetch(this.origin + path, { method: 'HEAD', headers: this.headers })).headers.get('etag');
    assert.ok(etag, `${path} has no ETag`);
    return etag;
  }

  /** The answer's document, or a failure unless it has this status and the JSON:API media type. */
  async send(status: number, method: string, path: string, body?: object | string, type = MEDIA_TYPE): Promise<any> {
    const response = await fetch(this.origin + path, {
      method,
      headers: body === undefined ? this.headers : { ...this.headers, 'content-type': type },
      body: typeof body === 'string' ? body : JSON.stringify(body),
    });
    const text = await response.text();
    assert.equal(response.status, status, `${method} ${path} gave ${response.status} ${text}`);
    if (status === 204 || status === 304) return undefined;
    const expected = type === ATOMIC_MEDIA_TYPE && response.ok ? type : MEDIA_TYPE;
    assert.equal(response.headers.get('content-type')?.replace(/; profile=.*/, ''), expected);
    return JSON.parse(text);
  }

  get(path: string): Promise<any> {
    return this.send(200, 'GET', path);
  }

  async expectIds(path: string, ids: number[]): Promise<void> {
    const found = (await this.get(path)).data.map(({ id }: { id: string }) => Number(id));
    assert.deepEqual({ path, ids: found }, { path, ids });
  }

  async expectErrors(codes: string[], ...request: Parameters<Client['send']>): Promise<void> {
    const { errors } = await this.send(...request);
    assert.deepEqual(
      errors.map(({ code }: { code: string }) => code),
      codes,
    );
  }
}
