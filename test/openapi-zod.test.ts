import { extendApi } from '@anatine/zod-openapi';
import { EntitySchema } from '@mikro-orm/core';
import { Attribute, type AttributeOptions, BaseSchema, type Related, Relation, Schema } from 'nest-japi';
import { z } from 'zod';
import { z as z3 } from 'zod/v3';
import { component, describeApp, parameterOf, written } from './openapi/document.js';

/** How the one attribute of a type is described, for a column and the attribute's options. */
async function describeField(column: string | object, options: AttributeOptions) {
  class Sample {
    id!: number;
    value!: unknown;
    parent?: Sample;
  }
  const properties: any = {
    id: { type: 'integer', primary: true },
    value: typeof column === 'string' ? { type: column } : column,
    parent: { kind: 'm:1', entity: () => Sample, nullable: true },
  };

  @Schema({ jsonapiType: 'samples', entity: Sample })
  class SampleSchema extends BaseSchema {
    @Attribute(options as Omit<AttributeOptions, 'dataKey'>) value!: string;
    @Relation({ schema: () => SampleSchema, openapi: { description: 'One up.' } }) parent?: Related<SampleSchema>;
  }

  const entities = [new EntitySchema({ class: Sample, properties })];
  const document = await describeApp({ entities, features: [SampleSchema] });
  const { schemas } = document.components;
  const { attributes, relationships } = written(document, 'SamplesCreate').properties;
  return {
    schemas,
    relationships,
    sent: schemas.SamplesAttributes.properties.value,
    taken: attributes.properties.value,
    isRequired: attributes.required !== undefined,
    filter: parameterOf(document.paths['/samples'].get, 'filter[value]'),
  };
}

const DATE = { type: 'string', format: 'date-time' };
const BIGINT = { type: 'string', pattern: '^-?\\d+$' };

describe.each([
  ['zod 4', z],
  ['zod 3', z3 as unknown as typeof z],
])('%s in OpenAPI', (_, zod) => {
  const text = zod.string();
  it.each<[string, string, z.ZodType, object]>([
    ['limits', 'string', text.min(1).max(9), { type: 'string', minLength: 1, maxLength: 9 }],
    ['a description', 'string', text.describe('Short.'), { type: 'string', description: 'Short.' }],
    ['a nullable', 'string', text.nullable(), { type: 'string', nullable: true }],
    ['an enum', 'string', zod.enum(['a', 'b']), { type: 'string', enum: ['a', 'b'] }],
    ['a nullable enum', 'string', zod.enum(['a']).nullable(), { type: 'string', enum: ['a', null], nullable: true }],
    ['a transform', 'integer', text.transform((value) => value.length), { type: 'string' }],
    ['an integer', 'integer', zod.number().int(), { type: 'integer' }],
    ['an exclusive bound', 'float', zod.number().positive(), { type: 'number', minimum: 0, exclusiveMinimum: true }],
    ['a date', 'datetime', zod.date(), DATE],
    ['a date with a bound', 'datetime', zod.date().min(new Date(0)), DATE],
    ['a nullable date', 'datetime', zod.date().nullable(), { ...DATE, nullable: true }],
    ['a date default', 'datetime', zod.date().default(new Date(0)), { ...DATE, default: '1970-01-01T00:00:00.000Z' }],
    ['a bigint', 'bigint', zod.bigint(), BIGINT],
    ['a bigint with a bound', 'bigint', zod.bigint().positive(), BIGINT],
    ['a bigint default', 'bigint', zod.bigint().default(5n), { ...BIGINT, default: '5' }],
    ['an array of dates', 'json', zod.array(zod.date()), { type: 'array', items: DATE }],
  ])('describes %s', async (_case, column, validate, expected) => {
    expect((await describeField(column, { validate })).taken).toEqual(expected);
  });

  it('requires an attribute unless it is optional or has a default', async () => {
    const required = [];
    for (const validate of [text, text.nullable(), text.optional(), text.default('')]) {
      required.push((await describeField('string', { validate })).isRequired);
    }
    expect(required).toEqual([true, true, false, false]);
  });

  it('describes a JSON column in responses by its validator', async () => {
    const { sent } = await describeField('json', { validate: zod.object({ id: zod.date(), type: text.optional() }) });
    expect(sent).toMatchObject({
      type: 'object',
      properties: { id: DATE, type: { type: 'string' } },
      required: ['id'],
    });
  });
});

describe('zod 3 in OpenAPI', () => {
  it('keeps the notes of extendApi', async () => {
    const notes = { description: 'As printed.', example: 'Blue', deprecated: true };
    const { sent, taken } = await describeField('string', { validate: extendApi(z3.string().max(9) as never, notes) });
    expect(taken).toEqual({ type: 'string', maxLength: 9, ...notes });
    expect(sent).toEqual({ type: 'string', ...notes });
  });

  it('survives a recursive schema', async () => {
    const tree: z3.ZodTypeAny = z3.object({ children: z3.array(z3.lazy(() => tree)) });
    expect((await describeField('json', { validate: tree })).taken.properties.children.type).toBe('array');
  });
});

describe('zod 4 in OpenAPI', () => {
  it('keeps notes, and gives a format without its long pattern', async () => {
    const validate = z.email().meta({ title: 'Address', examples: ['a@example.com'] });
    const expected = { type: 'string', format: 'email', title: 'Address', example: 'a@example.com' };
    const { sent, taken } = await describeField('string', { validate });
    expect([sent, taken]).toEqual([expected, expected]);
  });

  it('keeps a pattern that the app wrote', async () => {
    const { taken } = await describeField('string', { validate: z.string().startsWith('a') });
    expect(taken).toEqual({ type: 'string', pattern: '^a.*' });
  });

  it('makes a component of a recursive schema, at the top or further in', async () => {
    const tree: z.ZodType = z.object({ children: z.array(z.lazy(() => tree)) });
    const top = await describeField('json', { validate: tree });
    expect(top.sent.properties.children.items).toEqual({ allOf: [component('SamplesValue')] });
    expect(top.schemas.SamplesValue).toEqual(top.sent);

    const { taken, schemas } = await describeField('json', { validate: z.object({ tree }) });
    expect(taken.properties.tree).toEqual(component('SamplesCreateValueInputSchema0'));
    expect(schemas.SamplesCreateValueInputSchema0.properties.children.items).toEqual({
      allOf: [taken.properties.tree],
    });
  });

  it('names a component by `.meta({ id })`, apart for requests and responses', async () => {
    const place = z.object({ country: z.string().default('NO') }).meta({ id: 'Place' });
    const { sent, taken, schemas } = await describeField('json', { validate: z.array(place) });
    expect([sent.items, taken.items]).toEqual([component('Place'), component('PlaceInput')]);
    expect([schemas.Place.required, schemas.PlaceInput.required]).toEqual([['country'], undefined]);
    expect(schemas.Place).not.toHaveProperty('id');
  });

  it('lets a named schema be null, and have a note', async () => {
    const size = z.object({ width: z.number() }).meta({ id: 'Size' });
    const { taken } = await describeField('json', { validate: size.nullable().describe('In cm.') });
    expect(taken).toEqual({
      description: 'In cm.',
      anyOf: [{ allOf: [component('SizeInput')] }, { type: 'object', nullable: true, enum: [null] }],
    });
  });

  it('keeps the notes of a named schema on a plain column', async () => {
    const validate = z.string().meta({ id: 'Isbn', description: '13 digits.' });
    const { sent, schemas } = await describeField('string', { validate });
    expect(sent).toEqual({ type: 'string', description: '13 digits.' });
    expect(schemas).not.toHaveProperty('Isbn');
  });
});

describe('field options in OpenAPI', () => {
  it('merges `openapi` last, into attributes and relationships', async () => {
    const openapi = { description: 'Mine.', 'x-unit': 'cm' };
    const field = await describeField('string', { validate: z.string().describe('From zod.'), openapi });
    expect([field.sent, field.taken]).toEqual([1, 2].map(() => ({ type: 'string', ...openapi })));
    expect(field.relationships.properties.parent.description).toBe('One up.');
    expect(field.schemas.SamplesResource.properties.relationships.properties.parent.description).toBe('One up.');
  });

  it('shows a write-only attribute in requests alone', async () => {
    const { sent, taken, filter } = await describeField('string', { validate: z.string(), writeOnly: true });
    expect([sent, taken, filter]).toEqual([undefined, { type: 'string', writeOnly: true }, undefined]);
  });

  it('claims no type for a transformed attribute', async () => {
    const { sent, filter } = await describeField('integer', { validate: z.number(), transform: String });
    expect([sent, filter]).toEqual([{}, undefined]);
  });

  it('tells what a filter takes', async () => {
    expect((await describeField('boolean', { readOnly: true })).filter.schema).toEqual({ type: 'boolean' });
    const { filter } = await describeField({ enum: true, items: ['new', 'used'] }, { readOnly: true });
    expect(filter.description).toBe('One of `new`, `used`.');
  });
});
