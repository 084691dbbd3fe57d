import type { INestApplication, Type } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ExpressAdapter } from '@nestjs/platform-express';
import { FastifyAdapter } from '@nestjs/platform-fastify';

export function heapBytes(): number {
  globalThis.gc?.();
  return process.memoryUsage().heapUsed;
}

/** The server's half of `startServer`. `answers` are the further questions that it takes. */
export async function serve(
  module: Type,
  setup?: (app: INestApplication) => unknown,
  answers: Record<string, () => number> = {},
): Promise<void> {
  const adapter = process.env.PLATFORM === 'fastify' ? new FastifyAdapter() : new ExpressAdapter();
  const app = await NestFactory.create(module, adapter, { logger: ['error', 'warn'] });
  await setup?.(app);
  await app.listen(0, '127.0.0.1');
  process.on('message', (question: string) => process.send?.((answers[question] ?? heapBytes)()));
  process.on('disconnect', () => process.exit());
  process.send?.({ url: await app.getUrl(), startedInMs: performance.now() });
}
