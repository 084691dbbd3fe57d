import type { INestApplication } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { AppModule } from './app.module.js';

/** The app, ready to listen. Apart from `main.ts` so that a test can start it too. */
export async function createApp(): Promise<INestApplication> {
  const app = await NestFactory.create(AppModule, { logger: ['error', 'warn'] });

  const about = new DocumentBuilder()
    .setTitle('Example blog')
    .setDescription('A JSON:API server made with nest-japi. Open a route and press "Try it out".')
    .setVersion('1.0')
    .build();
  SwaggerModule.setup('docs', app, SwaggerModule.createDocument(app, about));
  return app;
}
