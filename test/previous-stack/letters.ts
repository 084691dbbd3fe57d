// An entity with a load hook and an eager relation, whose loading must not run the hook again.
import { Entity, ManyToOne, OnLoad, PrimaryKey, Property } from '@mikro-orm/core';
import { Attribute, BaseSchema, Schema } from 'nest-japi';
import assert from 'node:assert/strict';
import { z } from 'zod';
import type { Running } from './with-app';

@Entity()
export class Drawer {
  @PrimaryKey() id!: number;
}

@Entity()
export class Letter {
  @PrimaryKey() id!: number;
  @Property() text!: string;
  @ManyToOne(() => Drawer, { eager: true }) drawer!: Drawer;

  @OnLoad() sign() {
    this.text += '!';
  }
}

@Schema({ jsonapiType: 'letters', entity: Letter })
export class LetterSchema extends BaseSchema<Letter> {
  @Attribute({ validate: z.string() }) text!: string;
}

export async function checkLoadHook({ orm, client }: Running): Promise<void> {
  await orm.em.fork().insert(Drawer, { id: 1 });
  await orm.em.fork().insert(Letter, { id: 1, text: 'Dear', drawer: 1 });
  assert.equal((await client.get('/letters/1')).data.attributes.text, 'Dear!');
}
