import type { IncomingMessage } from 'node:http';

/** Both adapters leave the raw URL here. */
export type PlainRequest = Pick<IncomingMessage, 'headers'> & { readonly url: string };

/** What the hand-written contenders know of a request for a collection. */
export class PageRequest {
  readonly parameters: URLSearchParams;
  readonly size: number;
  readonly offset: number;
  private readonly path: string;
  private readonly number: number;

  constructor({ url }: PlainRequest) {
    const [path = '', search] = url.split('?');
    this.path = path;
    this.parameters = new URLSearchParams(search);
    this.number = Number(this.parameters.get('page[number]') ?? 1);
    this.size = Math.min(Number(this.parameters.get('page[size]') ?? 20), 100);
    this.offset = (this.number - 1) * this.size;
  }

  links(
    total: number,
    origin = '',
  ): Record<'self' | 'first' | 'last', string> & Record<'prev' | 'next', string | null> {
    const text = (parameters: URLSearchParams): string => parameters.toString().replaceAll('%2C', ',');
    const others = text(new URLSearchParams([...this.parameters].filter(([name]) => !name.startsWith('page['))));
    const at = (number: number): string =>
      `${origin}${this.path}?${others && `${others}&`}page%5Bnumber%5D=${number}&page%5Bsize%5D=${this.size}`;
    const last = Math.max(Math.ceil(total / this.size), 1);
    return {
      self: `${origin}${this.path}?${text(this.parameters)}`,
      first: at(1),
      prev: this.number > 1 ? at(this.number - 1) : null,
      next: this.number < last ? at(this.number + 1) : null,
      last: at(last),
    };
  }
}
