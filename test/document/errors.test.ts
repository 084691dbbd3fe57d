import { defineErrors, errorSource, JapiError, serializeErrors, statusOf, validateDocument } from 'nest-japi/document';

const cyclic: unknown[] = [];
cyclic.push(cyclic);

test.each<[string, unknown]>([
  ['an Error', new Error('secret')],
  ['a string', 'secret'],
  ['undefined', undefined],
  ['a symbol', Symbol('secret')],
  ['an object that looks like an error object', { status: 400, statusCode: 400, detail: 'secret' }],
  ['an empty AggregateError', new AggregateError([], 'secret')],
  ['a list that holds itself', cyclic],
])('%s is a 500 that tells nothing, and is reported under its id', (_, thrown) => {
  const reports: unknown[] = [];
  const { status, document } = serializeErrors(thrown, { onUnexpected: (...report) => reports.push(report) });
  expect(status).toBe(500);
  expect(JSON.stringify(document)).not.toContain('secret');
  expect(reports).toEqual([[thrown, document.errors[0]?.id]]);
  expect(validateDocument(document)).toEqual([]);
});

test('several errors keep their order, and hide their causes and the unexpected among them', () => {
  const known = new JapiError({ status: 422, detail: 'Too short.', cause: new Error('secret') });
  const { status, document } = serializeErrors(new AggregateError([[known], new Error('secret')]));
  expect([status, ...document.errors.map((error) => error.status)]).toEqual([500, '422', '500']);
  expect(JSON.stringify(document)).not.toContain('secret');
});

test.each([
  [[422, 422], 422],
  [[404, '409'], 400],
  [[400, 503], 500],
])('the status of %j is %d', (statuses, expected) => {
  expect(statusOf(statuses.map((status) => ({ status })))).toBe(expected);
});

test("an app's catalogue, its own exceptions and links for every error", () => {
  const errors = defineErrors({ sold_out: { status: 409, title: 'Sold out', links: { type: '/problems/stock' } } });
  const { status, document } = serializeErrors(new RangeError(), {
    map: (thrown) => (thrown instanceof RangeError ? errors.sold_out({ id: '7', detail: 'None left.' }) : undefined),
    errorLinks: ({ id = '', code }) => ({ about: `/incidents/${id}`, type: `/problems/${code}` }),
    meta: { region: 'eu' },
  });
  expect(status).toBe(409);
  expect(document).toEqual({
    jsonapi: { version: '1.1' },
    meta: { region: 'eu' },
    errors: [
      {
        id: '7',
        status: '409',
        code: 'sold_out',
        title: 'Sold out',
        detail: 'None left.',
        links: { about: '/incidents/7', type: '/problems/stock' },
      },
    ],
  });
});

test('a catalogue with a status that is no error is refused at once', () => {
  expect(() => defineErrors({ fine: { status: 200 } })).toThrow('from 400 to 599');
});

test('sources are escaped', () => {
  expect(errorSource.attribute('a/b', 0, '~')).toEqual({ pointer: '/data/attributes/a~1b/0/~0' });
  expect(errorSource.relationship('tags', 'data', 1)).toEqual({ pointer: '/data/relationships/tags/data/1' });
  expect(errorSource.pointer()).toEqual({ pointer: '' });
  expect(errorSource.parameter('filter', 'age', 'gt')).toEqual({ parameter: 'filter[age][gt]' });
  expect(errorSource.header('Accept')).toEqual({ header: 'Accept' });
});
