import { Injectable, VersioningType } from '@nestjs/common';
import { Attribute, BaseSchema, type Policy, Schema } from 'nest-japi';
import { idsOf, ref } from '../support/client.js';
import { useApp } from '../support/start-app.js';
import { Book, BookSchema, entities, LoanSchema, Member, MemberSchema, SCHEMAS, Shelf } from './library.js';

describe('an entity filter on a custom type', () => {
  const api = useApp(() => ({
    entities: entities(),
    features: SCHEMAS,
    orm: { filters: { open: { cond: { state: { $ne: 'closed' } }, entity: ['Shelf'], default: true } } },
    seed: ({ em }) =>
      em.fork().insertMany(
        Shelf,
        ['open', 'closed'].map((code) => ({ code, state: code })),
      ),
  }));

  test('hides what it hides from em.find', async () => {
    expect((await api.orm.em.fork().findAll(Shelf)).map(({ code }) => code)).toEqual(['open']);
    expect(await api.ids('/shelves')).toEqual(['open']);
  });
});

describe('a scope on text that the ORM normalizes', () => {
  @Injectable()
  class OwnerPolicy implements Policy {
    scope = () => ({ owner: 'Ann' });
  }
  const api = useApp(() => ({
    entities: entities(),
    features: SCHEMAS.map((schema) => ({
      schemas: { schema },
      ...(schema === BookSchema && { policy: OwnerPolicy }),
    })),
    seed: ({ em }) => em.fork().insertMany(Book, [{ owner: 'Ann' }, { owner: 'Bob' }]),
  }));

  test('matches what em.find does', async () => {
    expect(await api.ids('/books')).toEqual(['1']);
  });
});

describe('with disableIdentityMap', () => {
  const api = useApp(() => ({ entities: entities(), features: SCHEMAS, orm: { disableIdentityMap: true } }));

  test('writes are stored', async () => {
    const book = await api.create('books', { title: 'Old' });
    const member = await api.create('members', {}, { books: [ref('books', book.id)] });
    expect((await api.update(book, { title: 'New' })).attributes.title).toBe('New');
    await api.update(member, {}, { books: [] });
    expect(await api.ids('/loans')).toEqual([]);
    await api.expecting(204, 'DELETE', `/books/${book.id}`);
    expect(await api.ids('/books')).toEqual([]);
  });
});

describe('the cache', () => {
  const api = useApp(() => ({
    entities: entities(),
    features: SCHEMAS.map((schema) => ({
      schemas: { schema },
      cache: schema === LoanSchema || schema === MemberSchema,
    })),
    orm: { filters: { mine: { cond: ({ place }: any) => ({ place }), entity: ['Slot'], default: true } } },
    async seed({ em }) {
      await em.fork().insert(Member, { id: 1 });
      await em.fork().insert(Book, { id: 1 });
    },
  }));

  test('sees the rows of a pivot entity that a collection writes', async () => {
    expect(await api.ids('/loans')).toEqual([]);
    const em = api.orm.em.fork();
    (await em.findOneOrFail(Member, 1)).books.add(em.getReference(Book, 1));
    await em.flush();
    expect(await api.ids('/loans')).toEqual(['1~1']);
  });

  test('sees the flush of a fork with an event manager of its own', async () => {
    const path = '/members?fields[members]=books';
    expect(await api.ids(path)).toEqual(['1']);
    await api.orm.em.fork({ freshEventManager: true }).transactional((em) => em.persist(em.create(Member, { id: 2 })));
    expect(await api.ids(path)).toEqual(['1', '2']);
  });

  test('needs no filter parameters for a relationship that is only a link', async () => {
    expect(idsOf([(await api.get('/members/1')).data])).toEqual(['1']);
  });
});

describe('two cached versions of a resource at one URL', () => {
  const versionOf = (version: string, dataKey: 'title' | 'owner') => {
    @Schema({ jsonapiType: 'books', entity: Book })
    class LabelSchema extends BaseSchema<Book> {
      @Attribute({ dataKey, readOnly: true }) label?: string;
    }
    return { schemas: { schema: LabelSchema }, version, cache: true };
  };
  const api = useApp(() => ({
    entities: entities(),
    features: [versionOf('1', 'owner'), versionOf('2', 'title')],
    setup: (app) => app.enableVersioning({ type: VersioningType.HEADER, header: 'x-version' }),
    seed: ({ em }) => em.fork().insert(Book, { title: 'Tides', owner: 'ann' }),
  }));

  test('share no entry', async () => {
    const label = async (version: string) =>
      (await api.get('/books/1', { 'x-version': version })).data.attributes.label;
    expect([await label('1'), await label('2')]).toEqual(['ann', 'Tides']);
  });
});
