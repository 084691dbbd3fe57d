import { EntityManager } from '@mikro-orm/core';
import { BadRequestException, Body, Controller, HttpCode, Post, UnauthorizedException } from '@nestjs/common';
import { JwtService } from '@nestjs/jwt';
import { ApiBody, ApiOkResponse, ApiOperation, ApiTags, ApiUnauthorizedResponse } from '@nestjs/swagger';
import { z } from 'zod';
import { DEMO_LOGIN } from '../database/seed.js';
import { User } from '../users/user.entity.js';
import { Public } from './auth.guard.js';
import { passwordMatches } from './passwords.js';

const Credentials = z.object({ email: z.email().toLowerCase(), password: z.string() });

/** An ordinary Nest controller that speaks plain JSON: a token is no stored resource. */
@Public()
@ApiTags('login')
@Controller('login')
export class LoginController {
  constructor(
    private readonly em: EntityManager,
    private readonly jwt: JwtService,
  ) {}

  @Post()
  @HttpCode(200)
  @ApiOperation({ summary: 'Get a token to paste into "Authorize"', security: [] })
  @ApiBody({ schema: { type: 'object', example: DEMO_LOGIN } })
  @ApiOkResponse({ description: 'Good for an hour.', schema: { properties: { token: { type: 'string' } } } })
  @ApiUnauthorizedResponse({ description: 'The email or the password is wrong.' })
  async logIn(@Body() body: unknown): Promise<{ token: string }> {
    const { data } = Credentials.safeParse(body);
    if (!data) throw new BadRequestException('Send an email and a password as application/json.');
    const user = await this.em.findOne(User, { email: data.email });
    if (!user || !(await passwordMatches(data.password, user.passwordHash))) {
      throw new UnauthorizedException('The email or the password is wrong.');
    }
    return { token: await this.jwt.signAsync({ sub: String(user.id) }) };
  }
}
