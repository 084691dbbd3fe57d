import { Collection, EntitySchema, StringType, Type } from '@mikro-orm/core';
import { Attribute, BaseSchema, type Related, Relation, Schema } from 'nest-japi';
import { z } from 'zod';

export class Shelf {
  code!: string;
  state?: string;
  books = new Collection<Book>(this);
  slots = new Collection<Slot>(this);
}

export class Book {
  id!: number;
  title?: string;
  owner?: string;
  shelf?: Shelf;
  slot?: Slot;
  members = new Collection<Member>(this);
}

export class Slot {
  shelf!: Shelf;
  place!: number;
  books = new Collection<Book>(this);
  watchers = new Collection<Member>(this);
}

export class Member {
  id!: number;
  books = new Collection<Book>(this);
  watched = new Collection<Slot>(this);
}

export class Loan {
  member!: Member;
  book!: Book;
}

/** Converting a value twice gives another one. */
class PrefixedType extends Type<string | undefined, string | undefined> {
  override convertToDatabaseValue = (value?: string) => value && `is:${value}`;
  override convertToJSValue = (value?: string) => value?.slice(3);
  override getColumnType = () => 'varchar(40)';
}

export const entities = () => [
  new EntitySchema<any>({
    class: Shelf,
    properties: {
      code: { type: 'string', length: 20, primary: true },
      state: { type: PrefixedType, nullable: true },
      books: { kind: '1:m', entity: () => Book, mappedBy: 'shelf' },
      slots: { kind: '1:m', entity: () => Slot, mappedBy: 'shelf' },
    },
  }),
  new EntitySchema<any>({
    class: Book,
    properties: {
      id: { type: 'integer', primary: true },
      title: { type: 'string', nullable: true },
      owner: { type: new StringType({ case: 'lower' }), nullable: true },
      shelf: { kind: 'm:1', entity: () => Shelf, nullable: true },
      slot: { kind: 'm:1', entity: () => Slot, nullable: true },
      members: { kind: 'm:n', entity: () => Member, mappedBy: 'books' },
    },
  }),
  new EntitySchema<any>({
    class: Slot,
    properties: {
      shelf: { kind: 'm:1', entity: () => Shelf, primary: true },
      place: { type: 'integer', primary: true },
      books: { kind: '1:m', entity: () => Book, mappedBy: 'slot' },
      watchers: { kind: 'm:n', entity: () => Member, mappedBy: 'watched' },
    },
  }),
  new EntitySchema<any>({
    class: Member,
    properties: {
      id: { type: 'integer', primary: true },
      books: { kind: 'm:n', entity: () => Book, inversedBy: 'members', pivotEntity: () => Loan },
      watched: { kind: 'm:n', entity: () => Slot, inversedBy: 'watchers' },
    },
  }),
  new EntitySchema<any>({
    class: Loan,
    properties: {
      member: { kind: 'm:1', entity: () => Member, primary: true },
      book: { kind: 'm:1', entity: () => Book, primary: true },
    },
  }),
];

@Schema({ jsonapiType: 'shelves', entity: Shelf })
export class ShelfSchema extends BaseSchema<Shelf> {
  @Relation({ schema: () => BookSchema, many: true }) books!: BookSchema[];
  @Relation({ schema: () => SlotSchema, many: true }) slots!: SlotSchema[];
}

@Schema({ jsonapiType: 'books', entity: Book })
export class BookSchema extends BaseSchema<Book> {
  @Attribute({ validate: z.string().optional() }) title?: string;
  @Relation({ schema: () => ShelfSchema }) shelf!: Related<ShelfSchema>;
}

@Schema({ jsonapiType: 'slots', entity: Slot })
export class SlotSchema extends BaseSchema<Slot> {
  @Relation({ schema: () => BookSchema, many: true }) books!: BookSchema[];
}

@Schema({ jsonapiType: 'members', entity: Member })
export class MemberSchema extends BaseSchema<Member> {
  @Relation({ schema: () => BookSchema, many: true }) books!: BookSchema[];
  @Relation({ schema: () => SlotSchema, many: true }) watched!: SlotSchema[];
}

@Schema({ jsonapiType: 'loans', entity: Loan })
export class LoanSchema extends BaseSchema<Loan> {}

export const SCHEMAS = [ShelfSchema, BookSchema, SlotSchema, MemberSchema, LoanSchema];
