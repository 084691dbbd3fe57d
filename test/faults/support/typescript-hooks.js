// For `node --import`: runs our TypeScript as Jest does, since Node's own type stripping knows no decorators.
import { transformSync } from '@swc/core';
import { readFileSync } from 'node:fs';
import { registerHooks } from 'node:module';
import { fileURLToPath } from 'node:url';
import jest from '../../../jest.config.js';

const LIBRARY = new URL('../../../packages/nest-japi/src/index.ts', import.meta.url).href;
const isOurs = (url = '') => /\.c?ts$/.test(url) && !url.includes('/node_modules/');

registerHooks({
  resolve(specifier, context, next) {
    if (specifier === 'nest-japi') return next(LIBRARY, context);
    const meansTypeScript = specifier.startsWith('.') && isOurs(context.parentURL);
    return next(meansTypeScript ? specifier.replace(/\.(c?)js$/, '.$1ts') : specifier, context);
  },
  load(url, context, next) {
    if (!isOurs(url)) return next(url, context);
    const isCommonJs = url.endsWith('.cts');
    const [, options] = jest.transform[isCommonJs ? '\\.cts$' : '\\.ts$'];
    const { code } = transformSync(readFileSync(fileURLToPath(url), 'utf8'), { ...options, swcrc: false });
    return { format: isCommonJs ? 'commonjs' : 'module', source: code, shortCircuit: true };
  },
});
