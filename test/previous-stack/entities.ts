import {
  Collection,
  Entity,
  Filter,
  Formula,
  ManyToMany,
  ManyToOne,
  OneToMany,
  type Opt,
  PrimaryKey,
  Property,
  type Rel,
} from '@mikro-orm/core';

@Entity()
export class Author {
  @PrimaryKey() id!: number;
  @Property({ unique: true }) name!: string;
  @OneToMany(() => Book, (book) => book.author) books = new Collection<Book>(this);
}

@Entity()
export class Topic {
  @PrimaryKey() id!: number;
  @Property() name!: string;
  @ManyToMany(() => Book, (book) => book.topics) books = new Collection<Book>(this);
}

@Entity()
@Filter({ name: 'inPrint', cond: { withdrawn: false }, default: true })
export class Book {
  @PrimaryKey() id!: number;
  @Property() title!: string;
  @Property() pages!: number;
  @Property({ type: 'decimal', precision: 8, scale: 2 }) price!: string;
  @Property({ type: 'datetime', length: 3 }) addedAt!: Date;
  @Property({ type: 'date', nullable: true }) publishedOn?: string | null;
  @Property({ type: 'json', nullable: true }) size?: { width: number } | null;
  @Property({ type: 'boolean' }) signed: Opt<boolean> = false;
  @Property({ type: 'boolean' }) withdrawn: Opt<boolean> = false;
  @Formula((alias) => `${String(alias)}.pages * 2`, { type: 'integer' }) minutes!: Opt<number>;
  @ManyToOne(() => Author) author!: Rel<Author>;
  @ManyToMany(() => Topic, (topic) => topic.books, { owner: true }) topics = new Collection<Topic>(this);
}
