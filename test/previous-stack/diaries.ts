// Access rules and hooks, on types of their own so that the checks on books stay free of them.
import {
  Collection,
  Entity,
  EntityManager,
  ManyToOne,
  OneToMany,
  type Opt,
  PrimaryKey,
  Property,
  type Rel,
} from '@mikro-orm/core';
import { type CanActivate, ConflictException, type ExecutionContext, Injectable, UseGuards } from '@nestjs/common';
import { ApiQuery } from '@nestjs/swagger';
import {
  Attribute,
  BaseResource,
  BaseSchema,
  type HookContext,
  type Policy,
  type PolicyContext,
  type PostBody,
  type Related,
  Relation,
  Resource,
  Schema,
} from 'nest-japi';
import { z } from 'zod';

@Entity()
export class Diary {
  @PrimaryKey() id!: number;
  @Property() name!: string;
  @OneToMany(() => Note, (note) => note.diary) notes = new Collection<Note>(this);
  @OneToMany(() => Bill, (bill) => bill.diary) bills = new Collection<Bill>(this);
}

@Entity()
export class Note {
  @PrimaryKey() id!: number;
  @Property() text!: string;
  @Property({ type: 'string' }) owner: Opt<string> = '';
  @ManyToOne(() => Diary) diary!: Rel<Diary>;
}

@Entity()
export class Bill {
  @PrimaryKey() id!: number;
  @Property() amount!: number;
  @ManyToOne(() => Diary) diary!: Rel<Diary>;
}

@Schema({ jsonapiType: 'diaries', entity: Diary })
export class DiarySchema extends BaseSchema<Diary> {
  @Attribute({ validate: z.string() }) name!: string;
  @Relation({ schema: () => NoteSchema, many: true }) notes!: NoteSchema[];
  @Relation({ schema: () => BillSchema, many: true }) bills!: BillSchema[];
}

@Schema({ jsonapiType: 'notes', entity: Note })
export class NoteSchema extends BaseSchema<Note> {
  @Attribute({ validate: z.string().min(1) }) text!: string;
  @Relation({ schema: () => DiarySchema }) diary!: Related<DiarySchema>;
}

@Schema({ jsonapiType: 'bills', entity: Bill })
export class BillSchema extends BaseSchema<Bill> {
  @Attribute({ validate: z.number() }) amount!: number;
  @Relation({ schema: () => DiarySchema }) diary!: Related<DiarySchema>;
}

/** What the hooks and the override of notes have done, in order. */
export const events: string[] = [];

@Injectable()
class OwnNotes implements Policy<Note> {
  scope({ request }: PolicyContext) {
    return { owner: request.headers['x-user'], diary: { name: { $ne: 'burnt' } } };
  }
}

@Resource({ schemas: { schema: NoteSchema }, policy: OwnNotes })
export class NoteResource extends BaseResource<string, NoteSchema> {
  constructor(private readonly em: EntityManager) {
    super();
  }

  /** A text that starts with "outer" is written in a transaction of the app's own. */
  override async postOne(body: PostBody<NoteSchema>) {
    const { text } = body.data.attributes;
    if (!text.startsWith('outer')) return super.postOne(body);
    return this.em.transactional(async () => {
      if (text === 'outer, after an undone savepoint') {
        const undone = this.em.transactional(async () => {
          await super.postOne({ data: { ...body.data, attributes: { text: 'undone' } } });
          throw new Error('Undo.');
        });
        await undone.catch(() => events.push('savepoint undone'));
      }
      const document = await super.postOne(body);
      events.push('outer ends');
      if (text === 'outer, undone') throw new ConflictException();
      return document;
    });
  }

  override beforeCreate(note: Note, { request }: HookContext) {
    note.owner = request.headers['x-user'];
  }

  override afterCreate(note: Note) {
    events.push(`created ${note.text}`);
    if (note.text === 'refused') throw new ConflictException();
  }

  override beforeUpdate(_: Note, { changes }: HookContext) {
    events.push(`updating ${JSON.stringify(changes)}`);
  }

  override afterDelete(note: Note) {
    events.push(`deleted ${note.text}`);
  }

  // The injected entity manager must work here, and find what was committed.
  override async afterCommit({ text }: Note, { action }: HookContext) {
    events.push(`committed ${action} of ${text}, ${await this.em.count(Note, { text })} stored`);
  }
}

@Injectable()
class OnlyAnn implements CanActivate {
  canActivate(context: ExecutionContext) {
    return context.switchToHttp().getRequest().headers['x-user'] === 'ann';
  }
}

@UseGuards(OnlyAnn)
@Resource({ schemas: { schema: BillSchema } })
@ApiQuery({ name: 'currency', required: false, type: String })
export class BillResource extends BaseResource<string, BillSchema> {}
