// `npm install git+…` installs the repository's root and has this build it. A contributor's `pnpm install` needs no build.
import { execFileSync } from 'node:child_process';
import { basename } from 'node:path';

if (!basename(process.env.npm_execpath ?? '').startsWith('pnpm')) {
  // npm ignores our lockfile, and a newer release of some typings must not fail a user's install.
  execFileSync(process.execPath, ['packages/nest-japi/build.mjs', '--noCheck'], { stdio: 'inherit' });
}
