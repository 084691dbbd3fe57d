import { Module } from '@nestjs/common';
import { APP_GUARD } from '@nestjs/core';
import { JwtModule, type JwtModuleOptions } from '@nestjs/jwt';
import { randomBytes } from 'node:crypto';
import { AuthGuard } from './auth.guard.js';
import { LoginController } from './login.controller.js';

function jwtOptions(): JwtModuleOptions {
  const { JWT_SECRET = '' } = process.env;
  return {
    // Whoever knows the secret can be any user, so there is no default. A random one ends all logins at a restart.
    secret: JWT_SECRET === '' ? randomBytes(32).toString('hex') : JWT_SECRET,
    signOptions: { algorithm: 'HS256', expiresIn: '1h' },
    verifyOptions: { algorithms: ['HS256'] },
  };
}

@Module({
  imports: [JwtModule.registerAsync({ useFactory: jwtOptions })],
  controllers: [LoginController],
  // Global, so that a resource added later is closed to visitors' writes from the start.
  providers: [{ provide: APP_GUARD, useClass: AuthGuard }],
})
export class AuthModule {}
