import { compileErrors, examplesOf, pages } from './examples.js';

const WRONG = '```ts\nJsonApiModule.forRoot({ pageSize: 5 });\n```';

test('every TypeScript example in the manual compiles, and a wrong one would not', () => {
  const examples = pages.flatMap((page) => [...examplesOf(page)]);
  expect(examples.length).toBeGreaterThan(40);
  expect(compileErrors(new Map([...examples, ...examplesOf('wrong.md', WRONG)]))).toEqual([
    expect.stringMatching(/^wrong-1.ts: .*'pageSize' does not exist/),
  ]);
}, 180_000);
