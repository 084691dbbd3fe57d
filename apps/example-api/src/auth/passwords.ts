import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto';

// Slow on purpose, so that a stolen table is costly to guess at. Stored hashes stop matching if these change.
const COST = { N: 2 ** 14, r: 8, p: 5 };

/** `salt:key`, with a new salt each time. */
export async function hashPassword(password: string): Promise<string> {
  const salt = randomBytes(16).toString('hex');
  return `${salt}:${(await deriveKey(password, salt)).toString('hex')}`;
}

export async function passwordMatches(password: string, hash: string): Promise<boolean> {
  const [salt = '', key = ''] = hash.split(':');
  return timingSafeEqual(await deriveKey(password, salt), Buffer.from(key, 'hex'));
}

function deriveKey(password: string, salt: string): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    // Keyboards differ in how they encode an accented letter.
    scrypt(password.normalize('NFKC'), salt, 32, COST, (error, key) => {
      if (error) reject(error);
      else resolve(key);
    });
  });
}
