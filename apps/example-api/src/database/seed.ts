import type { EntityManager } from '@mikro-orm/core';
import { hashPassword } from '../auth/passwords.js';
import { Comment } from '../comments/comment.entity.js';
import { Post } from '../posts/post.entity.js';
import { slugify } from '../posts/slugs.service.js';
import { Tag } from '../tags/tag.entity.js';
import { User } from '../users/user.entity.js';

/** All the sample users have this password. */
export const DEMO_LOGIN = { email: 'alice@example.com', password: 'flour-water-salt' };

const DRAFT = true;

export async function seedIfEmpty(em: EntityManager): Promise<void> {
  // Posts and comments need an author, so there are none without users.
  if ((await em.count(User)) + (await em.count(Tag)) > 0) return;

  const passwordHash = await hashPassword(DEMO_LOGIN.password);
  const user = (name: string, email: string, bio: string | null): User =>
    em.create(User, { name, email, passwordHash, bio });
  const alice = user('Alice Example', DEMO_LOGIN.email, 'Bakes at weekends and writes down what went wrong.');
  const bob = user('Bob Sample', 'bob@example.com', 'Grows vegetables on a balcony that faces the wrong way.');
  const carol = user('Carol Placeholder', 'carol@example.com', null);
  [alice.timeZone, bob.timeZone] = ['Europe/Lisbon', 'America/Toronto'];

  const tag = (name: string): Tag => em.create(Tag, { name });
  const [baking, gardening, cycling, beginners] = [tag('baking'), tag('gardening'), tag('cycling'), tag('beginners')];

  await em.flush();

  // A flush for each post, so that the ids follow the order here.
  const post = async (
    day: string,
    author: User,
    tags: Tag[],
    title: string,
    body: string,
    draft = false,
  ): Promise<Post> => {
    const createdAt = new Date(`${day}T09:00:00Z`);
    const created = em.create(Post, {
      title,
      slug: slugify(title),
      body,
      draft,
      author,
      tags,
      createdAt,
      updatedAt: createdAt,
    });
    await em.flush();
    return created;
  };
  const sourdough = await post(
    '2026-01-11',
    alice,
    [baking, beginners],
    'A first sourdough loaf',
    'The starter took nine days to wake up. The bread came out flat and sour, and was gone by lunchtime.',
  );
  const tomatoes = await post(
    '2026-03-22',
    bob,
    [gardening, beginners],
    'Tomatoes on a shady balcony',
    'Four hours of sun are enough for cherry tomatoes, as long as the pots are deep and never dry out.',
  );
  const puncture = await post(
    '2026-04-18',
    carol,
    [cycling],
    'Mending a puncture in the rain',
    'Patches do not stick to a wet tube. Carry a spare, and do the mending at the kitchen table.',
  );
  await post(
    '2026-06-07',
    alice,
    [baking, gardening],
    'Focaccia with rosemary from the windowsill',
    'This is the most forgiving bread I know: a wet dough, a night in the fridge and plenty of oil.',
  );
  await post(
    '2026-08-30',
    bob,
    [gardening],
    'What to sow for the winter',
    'Spinach and corn salad so far. Find out whether garlic survives in a pot.',
    DRAFT,
  );
  const bagels = await post(
    '2026-09-13',
    alice,
    [baking],
    'Bagels, third attempt',
    'Boil them for longer. Photos to come.',
    DRAFT,
  );

  const comment = (day: string, author: User, on: Post, body: string): Promise<number> =>
    em.insert(Comment, { author: author.id, post: on.id, body, createdAt: new Date(`${day}T18:30:00Z`) });
  await comment('2026-01-12', bob, sourdough, 'Mine stayed flat until I let it rise somewhere warmer.');
  await comment('2026-01-13', alice, sourdough, 'The next one goes on top of the boiler, then.');
  await comment('2026-03-23', carol, tomatoes, 'How deep is deep? My pots hold ten litres.');
  await comment('2026-03-24', bob, tomatoes, 'Ten will do for one plant, but twenty forgives a weekend away.');
  await comment('2026-04-20', alice, puncture, 'And check the tyre for the thorn before the new tube goes in.');
  await comment('2026-09-14', alice, bagels, 'Note to self: weigh the malt this time.');
}
