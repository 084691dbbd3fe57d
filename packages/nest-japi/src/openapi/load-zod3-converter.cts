// CommonJS in both builds, because only `require` can load an optional peer on first use without an await.
type Converter = (schema: unknown, output: boolean, version: '3.0') => Record<string, unknown>;

function loadZod3Converter(): Converter {
  try {
    // eslint-disable-next-line @typescript-eslint/no-require-imports
    return (require('@anatine/zod-openapi') as { generateSchema: Converter }).generateSchema;
  } catch (cause) {
    throw new Error('nest-japi describes zod 3 schemas with @anatine/zod-openapi. Install it beside zod.', { cause });
  }
}

export = loadZod3Converter;
