// The recipes of docs/hooks.md.
import { Entity, Filter, PrimaryKey, Property } from '@mikro-orm/decorators/legacy';
import { Injectable } from '@nestjs/common';
import {
  Attribute,
  BaseResource,
  BaseSchema,
  type DeleteContext,
  type HookContext,
  type Policy,
  type PolicyContext,
  Resource,
  Schema,
} from 'nest-japi';
import { z } from 'zod';
import { identifier, pathOf, problemsOf, resourceDocument } from './support/client.js';
import { useApp } from './support/start-app.js';

@Entity()
@Filter({ name: 'present', cond: { deletedAt: null }, default: true })
class Note {
  @PrimaryKey({ type: 'integer' }) id!: number;
  @Property({ type: 'string' }) text!: string;
  @Property({ type: 'string', nullable: true }) pin?: string;
  @Property({ type: 'string' }) tenant!: string;
  @Property({ type: 'datetime', nullable: true }) deletedAt?: Date | null;
}

@Entity()
class AuditEntry {
  @PrimaryKey({ type: 'integer' }) id!: number;
  @Property({ type: 'string' }) actor!: string;
  @Property({ type: 'string' }) action!: string;
  @Property({ type: 'integer' }) noteId!: number;
  @Property({ type: 'json' }) changes!: object;
}

@Schema({ jsonapiType: 'notes', entity: Note })
class NoteSchema extends BaseSchema<Note> {
  @Attribute({ validate: z.string().min(1) }) text!: string;
  @Attribute({ validate: z.string().optional(), writeOnly: true }) pin?: string;
}

@Injectable()
class TenantPolicy implements Policy<Note> {
  scope({ request }: PolicyContext) {
    return { tenant: request.user.tenant };
  }
}

@Resource({ schemas: { schema: NoteSchema }, policy: TenantPolicy })
class NoteResource extends BaseResource<string, NoteSchema> {
  override beforeCreate(note: Note, { request }: HookContext) {
    note.tenant = request.user.tenant;
  }

  override beforeDelete(note: Note, context: DeleteContext) {
    note.deletedAt = new Date();
    context.keepRow();
  }

  override afterCreate = audit;
  override afterUpdate = audit;
  override afterDelete = audit;
}

function audit(note: Note, { em, request, action, changes }: HookContext) {
  em.create(AuditEntry, { actor: request.user.name, action, noteId: note.id, changes });
}

const api = useApp(() => ({
  entities: [Note, AuditEntry],
  features: [{ resource: NoteResource }],
  root: { operations: true },
  setup: (app) =>
    app.useGlobalGuards({
      canActivate(context) {
        const request = context.switchToHttp().getRequest();
        request.user = { tenant: request.headers['x-tenant'] ?? 'north', name: 'clerk' };
        return true;
      },
    }),
}));

const SOUTH = { 'x-tenant': 'south' };
const trailOf = async ({ id }: { id: string }) =>
  (await api.orm.em.fork().find(AuditEntry, { noteId: Number(id) }, { orderBy: { id: 'asc' } })).map(
    ({ actor, action, changes }) => [actor, action, changes],
  );

test('a soft delete keeps the row, and the resource is gone', async () => {
  const note = await api.create('notes', { text: 'old' });
  await api.expecting(204, 'DELETE', pathOf(note));
  await api.expecting(404, 'GET', pathOf(note));
  await api.expecting(404, 'DELETE', pathOf(note));
  const stored = await api.orm.em.fork().findOneOrFail(Note, Number(note.id), { filters: false });
  expect(stored.deletedAt).toBeInstanceOf(Date);
});

test("a tenant creates in its own rows, and cannot see or change another's", async () => {
  const north = identifier(await api.create('notes', { text: 'north' }));
  const { data: south } = await api.expecting(
    201,
    'POST',
    '/notes',
    resourceDocument({ type: 'notes' }, { text: 'south' }),
    SOUTH,
  );
  expect(await api.get('/notes', SOUTH)).toMatchObject({ data: [south], meta: { total: 1 } });
  await api.expecting(404, 'PATCH', pathOf(north), resourceDocument(north, { text: 'taken' }), SOUTH);
  const moved = await api.send('PATCH', pathOf(north), resourceDocument(north, { tenant: 'south' }));
  expect(problemsOf(moved)).toEqual(['422 unknown_field /data/attributes/tenant']);
});

test('the audit trail has each committed change and no secret, from routes and operations alike', async () => {
  const note = identifier(await api.create('notes', { text: 'one', pin: '1234' }));
  const perform = (...operations: object[]) => api.perform(operations);
  const update = (text: string) => ({ op: 'update', ...resourceDocument(note, { text }) });
  await perform(update('undone'), update(''));
  await perform(update('two'), { op: 'remove', ref: note });
  expect(await trailOf(note)).toEqual([
    ['clerk', 'create', { text: { from: null, to: 'one' }, pin: {} }],
    ['clerk', 'update', { text: { from: 'one', to: 'two' } }],
    ['clerk', 'delete', {}],
  ]);
});
