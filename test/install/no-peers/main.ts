// Uses the two entry points that need no peer. It is compiled without Node's types, as for a browser.
import { createClient } from 'nest-japi/client';
import { deserialize, MEDIA_TYPE } from 'nest-japi/document';

const body = { data: { type: 'genres', id: '1', attributes: { name: 'Jazz' } } };

// @ts-expect-error With types that resolved to `any`, this would compile.
export const mediaType: number = MEDIA_TYPE;
// @ts-expect-error The same for the other entry point.
export const client: number = createClient;

const record = JSON.stringify(deserialize(body));
if (record !== '{"type":"genres","id":"1","name":"Jazz"}') throw new Error(`deserialize gave ${record}`);
if (typeof createClient !== 'function') throw new Error('createClient is missing');
