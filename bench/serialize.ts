// From plain objects to JSON text, against two other serializers. Each is set up once, with no cache of results.
import { deepStrictEqual } from 'node:assert';
import JsonApiSerializer from 'json-api-serializer';
import { type AnyResource, type Document, Serializer } from 'nest-japi/document';
import japi from 'ts-japi';
import { median, printTable, ratios, summarize } from './support/report.js';

interface Person {
  id: string;
  name: string;
  email: string;
}

interface Comment {
  id: string;
  body: string;
  author: Person;
}

interface Article {
  id: string;
  title: string;
  body: string;
  words: number;
  published: boolean;
  author: Person;
  comments: Comment[];
}

interface Workload {
  readonly title: string;
  readonly data: Article | Article[];
  /** With the author, the comments and their authors included. Otherwise attributes and a link only. */
  readonly isCompound: boolean;
}

type Contender = (workload: Workload) => () => string | Promise<string>;

const ARTICLE = ['title', 'body', 'words', 'published'] as const;
const INCLUDE = ['author', 'comments', 'comments.author'];
const urlOf = (type: string, { id }: { id: string }): string => `https://api.example.com/${type}/${id}`;

function articles(count: number): Article[] {
  const person = (index: number): Person => {
    const id = String(index % 50);
    return { id, name: `Writer ${id}`, email: `writer${id}@example.com` };
  };
  return Array.from({ length: count }, (_, index) => ({
    id: String(index + 1),
    title: `Article ${index + 1}`,
    body: 'A paragraph of about the length that a summary in a list would have.',
    words: 300 + index,
    published: index % 3 > 0,
    author: person(index),
    comments: Array.from({ length: 5 }, (_, each) => ({
      id: String(index * 5 + each + 1),
      body: `Comment ${each + 1}`,
      author: person(index * 7 + each),
    })),
  }));
}

const ours: Contender = ({ data, isCompound }) => {
  const serializer = new Serializer<{ articles: Article; comments: Comment; people: Person }>(
    {
      articles: {
        attributes: ARTICLE,
        relationships: isCompound
          ? { author: { type: 'people', routes: [] }, comments: { type: 'comments', many: true, routes: [] } }
          : {},
      },
      comments: { attributes: ['body'], relationships: { author: { type: 'people', routes: [] } } },
      people: { attributes: ['name', 'email'] },
    },
    { baseUrl: 'https://api.example.com' },
  );
  const options = isCompound ? { include: INCLUDE } : {};
  return async () => JSON.stringify(await serializer.serialize('articles', data, options));
};

const tsJapi: Contender = ({ data, isCompound }) => {
  const typeOf = <Item extends { id: string }>(type: string, keys: readonly string[], options = {}) =>
    new japi.Serializer<Item>(type, {
      version: '1.1',
      projection: Object.fromEntries(keys.map((key) => [key, 1])) as Partial<Record<keyof Item, 1>>,
      linkers: { resource: new japi.Linker((item: Item) => urlOf(type, item)) },
      ...options,
    });
  const people = typeOf<Person>('people', ['name', 'email']);
  const author = new japi.Relator((item: Article | Comment) => Promise.resolve(item.author), people, {
    relatedName: 'author',
  });
  const commentType = typeOf<Comment>('comments', ['body'], { relators: { author } });
  const comments = new japi.Relator((item: Article) => Promise.resolve(item.comments), commentType);
  const serializer = typeOf<Article>(
    'articles',
    ARTICLE,
    isCompound ? { relators: { author, comments }, include: 2 } : {},
  );
  return async () => JSON.stringify(await serializer.serialize(data));
};

const jsonApiSerializer: Contender = ({ data, isCompound }) => {
  const serializer = new JsonApiSerializer();
  const register = (type: string, whitelist: string[], relationships: Record<string, { type: string }>): void => {
    serializer.register(type, {
      whitelist,
      relationships,
      links: (item: { id: string }) => ({ self: urlOf(type, item) }),
    });
  };
  register('people', ['name', 'email'], {});
  register('comments', ['body'], { author: { type: 'people' } });
  register('articles', [...ARTICLE], isCompound ? { author: { type: 'people' }, comments: { type: 'comments' } } : {});
  return () => JSON.stringify(serializer.serialize('articles', data));
};

const CONTENDERS = Object.entries({ 'nest-japi': ours, 'ts-japi': tsJapi, 'json-api-serializer': jsonApiSerializer });

/** The order of members and of `included` means nothing, and json-api-serializer always says version 1.0. */
function contentOf(text: string): unknown {
  const { jsonapi, included = [], ...rest } = JSON.parse(text) as Document;
  const keyOf = ({ type, id }: AnyResource): string => `${type}/${id}`;
  return {
    ...rest,
    length: text.length,
    included: included.toSorted((one, other) => keyOf(one).localeCompare(keyOf(other))),
  };
}

/** Documents a second of processor time, which another busy process disturbs less than it does the clock. */
async function rate(run: ReturnType<Contender>, seconds: number): Promise<number> {
  const [start, end] = [process.cpuUsage(), performance.now() + seconds * 1000];
  let documents = 0;
  do {
    const text = run();
    if (typeof text !== 'string') await text;
    documents++;
  } while (performance.now() < end);
  const { user, system } = process.cpuUsage(start);
  return (documents * 1e6) / (user + system);
}

export async function serialize(rounds: number, seconds: number): Promise<void> {
  const [one] = articles(1) as [Article];
  const workloads: Workload[] = [
    { title: 'One article', data: one, isCompound: false },
    { title: '100 articles', data: articles(100), isCompound: false },
    { title: 'One article with includes', data: one, isCompound: true },
    { title: '100 articles with includes', data: articles(100), isCompound: true },
    { title: '1,000 articles with includes', data: articles(1000), isCompound: true },
  ];
  const rows: string[][] = [];
  for (const workload of workloads) {
    const sides = CONTENDERS.map(([name, setUp]) => ({ name, run: setUp(workload), rates: [] as number[] }));
    const expected = contentOf(await ours(workload)());
    for (const { name, run } of sides) {
      deepStrictEqual(contentOf(await run()), expected, `${name} makes another document of "${workload.title}".`);
      await rate(run, seconds / 2);
    }
    for (let round = 0; round < rounds; round++) {
      for (const { run, rates } of round % 2 === 0 ? sides : sides.toReversed()) rates.push(await rate(run, seconds));
    }
    const [own = [], ...others] = sides.map(({ rates }) => rates);
    const leads = others.map((rates) => `${median(ratios(own, rates)).toFixed(2)}×`);
    rows.push([workload.title, ...sides.map(({ rates }) => summarize(rates)), ...leads]);
  }
  const names = CONTENDERS.map(([name]) => name);
  const head = ['Workload', ...names, ...names.slice(1).map((name) => `Against ${name}`)];
  printTable('Documents a second of processor time, from objects to JSON text', head, rows);
}
