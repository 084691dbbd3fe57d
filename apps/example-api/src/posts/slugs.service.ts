import { EntityManager } from '@mikro-orm/core';
import { Injectable } from '@nestjs/common';
import { Post } from './post.entity.js';

/** `Crème brûlée!` as `creme-brulee`. */
export function slugify(title: string): string {
  const unaccented = title.normalize('NFD').replace(/\p{Mark}/gu, '');
  const words = unaccented.toLowerCase().match(/[a-z0-9]+/g);
  return words?.join('-') ?? 'post';
}

@Injectable()
export class SlugsService {
  constructor(private readonly em: EntityManager) {}

  /** Numbers the slug when it is taken. If two requests pick the same one, the unique index gives the second a 409. */
  async unusedSlug(title: string): Promise<string> {
    const base = slugify(title);
    const similar = await this.em.find(Post, { slug: { $like: `${base}%` } }, { fields: ['slug'] });
    const taken = new Set(similar.map((post) => post.slug));
    let slug = base;
    for (let number = 2; taken.has(slug); number++) slug = `${base}-${number}`;
    return slug;
  }
}
