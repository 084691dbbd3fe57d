// The music store with default options, and a policy on invoices.
import { MikroOrmModule } from '@mikro-orm/nestjs';
import { PostgreSqlDriver } from '@mikro-orm/postgresql';
import { type CallHandler, type ExecutionContext, Injectable, Module } from '@nestjs/common';
import { JsonApiModule, type Policy, type PolicyContext, Schema } from 'nest-japi';
import type { IncomingMessage } from 'node:http';
import { type Observable, tap } from 'rxjs';
import { Invoice, musicStoreEntities, Track } from '../../test/fixtures/music-store/entities.js';
import { InvoiceSchema, musicStoreSchemas, TrackSchema } from '../../test/fixtures/music-store/schemas.js';
import { heapBytes, serve } from '../support/serve.js';

@Injectable()
class SupportRepPolicy implements Policy<Invoice> {
  scope({ request }: PolicyContext): { customer: { supportRep: number } } {
    return { customer: { supportRep: Number((request as IncomingMessage).headers['x-support-rep'] ?? 3) } };
  }
}

@Schema({ jsonapiType: 'invoices', entity: Invoice })
class OpenInvoiceSchema extends InvoiceSchema {}

@Schema({ jsonapiType: 'tracks', entity: Track })
class UncountedTrackSchema extends TrackSchema {}

@Module({
  imports: [
    MikroOrmModule.forRoot({
      driver: PostgreSqlDriver,
      clientUrl: process.env.DATABASE_URL,
      entities: musicStoreEntities(),
    }),
    JsonApiModule.forRoot({ operations: true }),
    JsonApiModule.forFeature({ schemas: { schema: OpenInvoiceSchema }, path: 'open-invoices' }),
    JsonApiModule.forFeature({
      schemas: { schema: UncountedTrackSchema },
      path: 'uncounted-tracks',
      total: false,
      operations: false,
    }),
    ...musicStoreSchemas.map((schema) =>
      JsonApiModule.forFeature({ schemas: { schema }, ...(schema === InvoiceSchema && { policy: SupportRepPolicy }) }),
    ),
  ],
})
class BenchModule {}

/** Weighs the heap while a finished document is on it. */
const scales = {
  loaded: 0,
  intercept(_: ExecutionContext, next: CallHandler): Observable<unknown> {
    const empty = heapBytes();
    return next.handle().pipe(tap(() => (scales.loaded = heapBytes() - empty)));
  },
};

await serve(BenchModule, (app) => process.env.WEIGH && app.useGlobalInterceptors(scales), {
  document: () => scales.loaded,
});
