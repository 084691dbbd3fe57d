import { extendApi } from '@anatine/zod-openapi';
import { EntityManager } from '@mikro-orm/core';
import { Get } from '@nestjs/common';
import { ApiOperation, ApiQuery } from '@nestjs/swagger';
import {
  Attribute,
  BaseResource,
  BaseSchema,
  type PostBody,
  type Related,
  Relation,
  Resource,
  Schema,
} from 'nest-japi';
import { z } from 'zod';
import { Author, Book, Topic } from './entities';

@Schema({ jsonapiType: 'authors', entity: Author })
export class AuthorSchema extends BaseSchema<Author> {
  @Attribute({ validate: z.string().min(1) }) name!: string;
  @Relation({ schema: () => BookSchema, many: true }) books!: BookSchema[];
}

@Schema({ jsonapiType: 'topics', entity: Topic })
export class TopicSchema extends BaseSchema<Topic> {
  @Attribute({ validate: z.string() }) name!: string;
  @Relation({ schema: () => BookSchema, many: true }) books!: BookSchema[];
}

@Schema({ jsonapiType: 'books', entity: Book })
export class BookSchema extends BaseSchema<Book> {
  @Attribute({ validate: extendApi(z.string().min(1), { description: 'As on the cover.' }) }) title!: string;
  @Attribute({ validate: z.number().int().positive() }) pages!: number;
  @Attribute({ validate: z.string() }) price!: string;
  @Attribute({ validate: z.date() }) addedAt!: Date;
  @Attribute({ validate: z.string().date().nullish() }) publishedOn?: string | null;
  @Attribute({ validate: z.object({ width: z.number() }).nullish() }) size?: { width: number } | null;
  @Attribute({ validate: z.boolean().default(false) }) signed!: boolean;
  @Attribute({ readOnly: true }) readonly minutes!: number;
  @Relation({ schema: () => AuthorSchema }) author!: Related<AuthorSchema>;
  @Relation({ schema: () => TopicSchema, many: true }) topics!: TopicSchema[];
}

@ApiQuery({ name: 'shopId', required: false, type: String })
@Resource({ schemas: { schema: BookSchema } })
export class BookResource extends BaseResource<string, BookSchema> {
  constructor(private readonly em: EntityManager) {
    super();
  }

  @ApiOperation({ description: 'Trims the title.' })
  override postOne(body: PostBody<BookSchema>) {
    body.data.attributes.title = body.data.attributes.title.trim();
    return super.postOne(body);
  }

  @Get('longest')
  async longest() {
    return this.toDocument(await this.em.findAll(Book, { orderBy: { pages: 'desc' }, limit: 2 }));
  }
}
