import { type CanActivate, type ExecutionContext, Injectable, UnauthorizedException } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import { JwtService } from '@nestjs/jwt';
import { type BlogRequest, requireCallerId } from './caller.js';

/** Marks a controller that takes no token, so that an expired one does not keep its owner from logging in again. */
export const Public = Reflector.createDecorator<true>({ transform: () => true });

/** Finds out who is calling. Visitors may only read; which rows a caller gets is for the policies to say. */
@Injectable()
export class AuthGuard implements CanActivate {
  constructor(
    private readonly jwt: JwtService,
    private readonly reflector: Reflector,
  ) {}

  async canActivate(context: ExecutionContext): Promise<boolean> {
    if (this.reflector.get<true | undefined>(Public, context.getClass())) return true;
    const request = context.switchToHttp().getRequest<BlogRequest>();
    const { authorization } = request.headers;
    if (authorization !== undefined) request.user ??= await this.userOf(authorization);
    if (!['GET', 'HEAD'].includes(request.method)) requireCallerId(request);
    return true;
  }

  private async userOf(authorization: string): Promise<{ id: number }> {
    try {
      const { sub } = await this.jwt.verifyAsync<{ sub: string }>(authorization.replace(/^Bearer +/i, ''));
      return { id: Number(sub) };
    } catch {
      throw new UnauthorizedException('The token is invalid or has expired. Get a new one at POST /login.');
    }
  }
}
