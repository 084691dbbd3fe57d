import type { AccountSchema } from '../../apps/example-api/src/accounts/account.schema.js';
import type { CommentSchema, UpdateCommentSchema } from '../../apps/example-api/src/comments/comment.schema.js';
import type { PostSchema, WritePostSchema } from '../../apps/example-api/src/posts/post.schema.js';
import type { TagSchema } from '../../apps/example-api/src/tags/tag.schema.js';
import type { UserSchema } from '../../apps/example-api/src/users/user.schema.js';
import type * as music from '../fixtures/music-store/schemas.js';
import type * as workshop from '../fixtures/workshop/schemas.js';

export interface Music {
  artists: music.ArtistSchema;
  albums: music.AlbumSchema;
  genres: music.GenreSchema;
  'media-types': music.MediaTypeSchema;
  playlists: music.PlaylistSchema;
  tracks: music.TrackSchema;
  employees: music.EmployeeSchema;
  customers: music.CustomerSchema;
  invoices: music.InvoiceSchema;
  'invoice-lines': music.InvoiceLineSchema;
}

export interface Workshop {
  gadgets: { schema: workshop.GadgetSchema; writeOnly: 'secret' };
  makers: workshop.MakerSchema;
  guilds: workshop.GuildSchema;
  pets: workshop.PetSchema;
  dogs: workshop.DogSchema;
  cats: workshop.CatSchema;
}

export interface Blog {
  posts: { schema: PostSchema; createSchema: WritePostSchema; updateSchema: WritePostSchema; filters: 'search' };
  comments: { schema: CommentSchema; updateSchema: UpdateCommentSchema };
  tags: TagSchema;
  users: UserSchema;
  accounts: { schema: AccountSchema; writeOnly: 'password' };
}
