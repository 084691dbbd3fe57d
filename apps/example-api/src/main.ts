import { createApp } from './create-app.js';

// The blog has no sign-in, so only this machine can reach it unless HOST says otherwise.
const { PORT = '3000', HOST = '127.0.0.1' } = process.env;

const app = await createApp();
await app.enableShutdownHooks().listen(PORT, HOST);

const url = await app.getUrl();
console.log(`
The example blog is running. Ctrl+C stops it.

  Swagger UI  ${url}/docs
  OpenAPI     ${url}/docs-json
  Posts       ${url}/posts?include=author,tags
  Search      ${url}/posts?filter[search]=bread
  One post    ${url}/posts/by-slug/a-first-sourdough-loaf?include=comments.author
`);
