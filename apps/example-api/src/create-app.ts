import type { INestApplication } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { AppModule } from './app.module.js';

/** The app, ready to listen. Apart from `main.ts` so that a test can start it too. */
export async function createApp(): Promise<INestApplication> {
  const app = await NestFactory.create(AppModule, { logger: ['error', 'warn'] });

  const about = new DocumentBuilder()
    .setTitle('Example blog')
    .setDescription(
      'A JSON:API server made with nest-japi. Open a route and press "Try it out". ' +
        'To write and to see your drafts, run `POST /login` and paste its token into "Authorize".',
    )
    .setVersion('1.0')
    .addBearerAuth()
    // On every route, since reads too depend on who asks.
    .addSecurityRequirements('bearer')
    .build();
  SwaggerModule.setup('docs', app, SwaggerModule.createDocument(app, about));
  return app;
}
