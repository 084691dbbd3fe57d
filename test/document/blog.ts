import { Serializer, type SerializerOptions } from 'nest-japi/document';

export interface Person {
  id: number;
  name?: string;
  articles?: Article[];
}

export interface Comment {
  id: number;
  body: string;
  author: Person | null;
}

export interface Article {
  id: number;
  title: string;
  secret?: string;
  author?: Person | number | null;
  comments?: Comment[];
}

export function blogSerializer(options?: SerializerOptions) {
  return new Serializer<{ articles: Article; people: Person; comments: Comment }>(
    {
      articles: {
        attributes: ['title'],
        relationships: { author: { type: 'people' }, comments: { type: 'comments', many: true } },
      },
      people: { attributes: ['name'], relationships: { articles: { type: 'articles', many: true } } },
      comments: { attributes: ['body'], relationships: { author: { type: 'people' } } },
    },
    options,
  );
}

/** An article whose author leads back to it. */
export function cyclicArticle(): Article {
  const author: Person = { id: 1, name: 'Author' };
  const comments = [
    { id: 1, body: 'First', author: { id: 2, name: 'Reader' } },
    { id: 2, body: 'Second', author },
  ];
  const article = { id: 1, title: 'Cycles', secret: 'hidden', author, comments };
  author.articles = [article];
  return article;
}

export function keysOf(resources: readonly { type: string; id: string }[] | undefined) {
  return resources?.map(({ type, id }) => `${type}/${id}`);
}
