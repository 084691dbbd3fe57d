import { z as z4 } from 'zod';
import { z as z3 } from 'zod/v3';
import { validateJson } from './validator.js';

describe.each([
  ['zod 4', z4],
  ['zod 3', z3 as unknown as typeof z4],
])('with %s', (_, z) => {
  test('dates and bigints are taken in their JSON forms at any depth', async () => {
    const schema = z.object({
      list: z.array(z.union([z.boolean(), z.object({ at: z.date(), count: z.bigint() })])),
      text: z.string(),
    });
    const json = { list: [true, { at: '2024-03-01T12:00+02:00', count: '9007199254740993' }], text: '2024-03-01' };
    expect(await validateJson(schema, json)).toEqual({
      success: true,
      data: { list: [true, { at: new Date('2024-03-01T10:00Z'), count: 9007199254740993n }], text: '2024-03-01' },
    });
  });

  test('a revived date still meets its checks', async () => {
    expect((await validateJson(z.date().min(new Date('2020-01-01')), '2019-12-31')).success).toBe(false);
  });

  test('an ambiguous date is refused in terms of JSON', async () => {
    expect(await validateJson(z.date(), '03/04/2021')).toMatchObject({
      error: { issues: [{ message: expect.stringContaining('ISO 8601') }] },
    });
  });
});
