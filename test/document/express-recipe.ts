import express, { type ErrorRequestHandler, type Response } from 'express';
import {
  checkAccept,
  checkContentType,
  defineErrors,
  errorSource,
  MEDIA_TYPE,
  parseQuery,
  readResource,
  serializeErrors,
  Serializer,
} from 'nest-japi/document';

interface Note {
  id: string;
  text: string;
  parentId: string | null;
}

const notes = new Map<string, Note>();

const serializer = new Serializer<{ notes: Note }>(
  {
    notes: {
      attributes: ['text'],
      relationships: {
        parent: {
          type: 'notes',
          from: 'parentId',
          resolve: (children) => children.map(({ parentId }) => notes.get(parentId ?? '')),
          routes: [],
        },
      },
    },
  },
  { baseUrl: '/api' },
);

const errors = defineErrors({
  unsupported: { status: 400, title: 'Notes cannot be sorted or filtered' },
  client_id: { status: 403, title: 'The server chooses ids' },
  no_note: { status: 404, title: 'No such note' },
  no_text: { status: 422, title: 'A note needs text' },
});

// As a buffer, since Express adds a charset to text, and JSON:API forbids one.
function send(response: Response, status: number, document: object): void {
  response
    .status(status)
    .type(MEDIA_TYPE)
    .send(Buffer.from(JSON.stringify(document)));
}

const api = express.Router();

api.use(
  (request, response, next) => {
    response.vary('Accept');
    checkAccept(request.headers.accept, []);
    if (request.method === 'POST') checkContentType(request.headers['content-type'], []);
    next();
  },
  express.json({ type: MEDIA_TYPE }),
);

api.get('/notes', async ({ url }, response) => {
  const { include, fields, sort, filter, page } = parseQuery(url);
  if (sort ?? filter) throw errors.unsupported({ source: errorSource.parameter(sort ? 'sort' : 'filter') });
  const [number, size] = [page?.number ?? 1, Math.min(page?.size ?? 20, 100)];
  const found = [...notes.values()].slice((number - 1) * size, number * size);
  const pagination = { number, size, total: notes.size };
  send(response, 200, await serializer.serialize('notes', found, { include, fields, url, pagination }));
});

api.get('/notes/:id', async ({ url, params }, response) => {
  const note = notes.get(params.id);
  if (!note) throw errors.no_note();
  send(response, 200, await serializer.serialize('notes', note, { ...parseQuery(url), url }));
});

api.post('/notes', async (request, response) => {
  const { id, attributes, relationships } = readResource(request.body, { type: 'notes' });
  const { parent = null } = relationships;
  if (id !== undefined) throw errors.client_id({ source: errorSource.pointer('data', 'id') });
  if (typeof attributes.text !== 'string') throw errors.no_text({ source: errorSource.attribute('text') });
  if (Array.isArray(parent) || (parent && (parent.type !== 'notes' || !notes.has(parent.id)))) {
    throw errors.no_note({ source: errorSource.relationship('parent') });
  }
  const note = { id: String(notes.size + 1), text: attributes.text, parentId: parent?.id ?? null };
  notes.set(note.id, note);
  send(response.location(`/api/notes/${note.id}`), 201, await serializer.serialize('notes', note));
});

const answerErrors: ErrorRequestHandler = (thrown, _request, response, _next) => {
  const { status, document } = serializeErrors(thrown, {
    // Express throws this for a path that it cannot decode.
    map: (error) => (error instanceof URIError ? errors.no_note() : undefined),
    onUnexpected: console.error,
  });
  send(response, status, document);
};

export const app = express().use('/api', api, answerErrors);
