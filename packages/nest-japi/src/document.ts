export { JapiError, type JapiErrorOptions } from './document/japi-error.js';
