import assert from 'node:assert/strict';

export const MEDIA_TYPE = 'application/vnd.api+json';

export class Client {
  constructor(private readonly origin: string) {}

  /** The answer's document, or a failure unless it has this status and the JSON:API media type. */
  async send(status: number, method: string, path: string, body?: object | string, type = MEDIA_TYPE): Promise<any> {
    const response = await fetch(this.origin + path, {
      method,
      headers: body === undefined ? {} : { 'content-type': type },
      body: typeof body === 'string' ? body : JSON.stringify(body),
    });
    const text = await response.text();
    assert.equal(response.status, status, `${method} ${path} gave ${response.status} ${text}`);
    if (status === 204) return undefined;
    assert.equal(response.headers.get('content-type')?.replace(/; profile=.*/, ''), MEDIA_TYPE);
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
