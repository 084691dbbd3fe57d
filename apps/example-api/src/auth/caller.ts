import { UnauthorizedException } from '@nestjs/common';

/** What the blog needs of a request. `AuthGuard` sets `user`. */
export interface BlogRequest {
  readonly method: string;
  readonly headers: { readonly authorization?: string };
  user?: { readonly id: number };
}

/** The id of the user who is logged in, or `undefined` for a visitor. */
export function callerId(request: unknown): number | undefined {
  return (request as BlogRequest | undefined)?.user?.id;
}

/** The same, where a visitor gets 401. */
export function requireCallerId(request: unknown): number {
  const id = callerId(request);
  if (id !== undefined) return id;
  throw new UnauthorizedException('Log in at POST /login, and send the token as "Authorization: Bearer <token>".');
}
