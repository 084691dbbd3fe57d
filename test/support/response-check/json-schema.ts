import { Ajv2020, type ValidateFunction } from 'ajv/dist/2020.js';
import formats from 'ajv-formats';

export function createAjv() {
  // Most schemas are used a few times, so compiling them fast counts for more than running them fast.
  const ajv = new Ajv2020({ strict: false, validateSchema: false, inlineRefs: false, code: { optimize: false } });
  formats.default(ajv);
  return ajv.addFormat('decimal', /^-?\d+(\.\d+)?$/).addFormat('int64', /^-?\d+$/);
}

export function faultsOf(validate: ValidateFunction, value: unknown): string[] {
  if (validate(value)) return [];
  // Of the branches of a union that failed, the one that got furthest is the one that was meant.
  const depth = ({ instancePath }: { instancePath: string }) => instancePath.split('/').length;
  const errors = validate.errors ?? [];
  const deepest = errors.filter((error) => depth(error) === Math.max(...errors.map(depth)));
  return [...new Set(deepest.map((each) => `${each.instancePath} ${each.message} ${JSON.stringify(each.params)}`))];
}
