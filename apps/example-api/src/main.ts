import { createApp } from './create-app.js';
import { DEMO_LOGIN } from './database/seed.js';

// The sample users' password is no secret, so only this machine can reach the blog unless HOST says otherwise.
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

Log in at POST /login. The sample data has ${DEMO_LOGIN.email} with the password ${DEMO_LOGIN.password}
`);
