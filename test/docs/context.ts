// What the manual's examples take for granted: the usual imports, and the entities and services of a reader's app.
import type { Collection, EntityManager, Options } from '@mikro-orm/core';
import type { CanActivate, INestApplication, Type } from '@nestjs/common';
import { BaseResource, BaseSchema, type Related } from 'nest-japi';

export { Entity, Filter, PrimaryKey, Property } from '@mikro-orm/decorators/legacy';
export { MikroOrmModule } from '@mikro-orm/nestjs';
export { Get, Injectable, Module, UseGuards } from '@nestjs/common';
export { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
export {
  Attribute,
  BaseResource,
  BaseSchema,
  defineSchema,
  type DeleteContext,
  type HookContext,
  JapiError,
  JsonApiModule,
  type JsonFilter,
  type Policy,
  type PolicyContext,
  type PostBody,
  type QueryParams,
  readSchemas,
  type Related,
  Relation,
  Resource,
  Schema,
} from 'nest-japi';
export { z } from 'zod';
export { PostSchema, WritePostSchema } from '../../apps/example-api/src/posts/post.schema.js';
export { TagSchema } from '../../apps/example-api/src/tags/tag.schema.js';
export { UserSchema } from '../../apps/example-api/src/users/user.schema.js';
export { Dog, Pet } from '../fixtures/workshop/entities.js';
export { Artist, Genre, Track } from '../fixtures/music-store/entities.js';
export { ArtistSchema, GenreSchema, InvoiceSchema, TrackSchema } from '../fixtures/music-store/schemas.js';
import type { Artist, Track } from '../fixtures/music-store/entities.js';
import type { ArtistSchema, TrackSchema } from '../fixtures/music-store/schemas.js';

export declare class Album {
  id: number;
  title: string;
  linerNotes?: string | null;
  released: boolean;
  createdAt: Date;
  artist: Artist;
  tracks: Collection<Track>;
}

export declare class Invoice {
  id: number;
  paid: boolean;
  customer: { company: number };
}

export declare class Note {
  id: number;
  tenant: string;
  deletedAt?: Date;
}

export declare class AuditEntry {
  id: number;
  actor: string;
  action: string;
  noteId: number;
  changes: object;
}

export declare class AlbumSchema extends BaseSchema<Album> {
  title: string;
  released: boolean;
  artist: Related<ArtistSchema>;
  tracks: TrackSchema[];
}

export declare class NoteSchema extends BaseSchema<Note> {
  text: string;
}

export declare class Catalogue {
  plays(id: string): Promise<number>;
}

export declare class AlbumResource extends BaseResource<string, AlbumSchema> {
  em: EntityManager;
  catalogue: Catalogue;
}

export declare const AppModule: Type;
export declare const LoginGuard: Type<CanActivate>;
export declare const SignedInGuard: Type<CanActivate>;
export declare const app: INestApplication;
export declare const config: Options;
export declare const ormOptions: Options;
export declare const entities: Type[];
export declare const titleCase: (text: string) => string;
