import { setTimeout } from 'node:timers/promises';

/** For the few states that no event announces. The test's timeout ends a wait that is in vain. */
export async function until(isSo: () => boolean | Promise<boolean>, interval = 10) {
  do await setTimeout(interval);
  while (!(await isSo()));
}
