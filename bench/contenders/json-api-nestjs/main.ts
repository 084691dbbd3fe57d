// json-api-nestjs on TypeORM. It names a type after its class.
import { Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { TypeOrmModule } from '@nestjs/typeorm';
import { JsonApiModule } from 'json-api-nestjs';
import {
  Column,
  Entity,
  JoinColumn,
  JoinTable,
  ManyToMany,
  ManyToOne,
  OneToMany,
  PrimaryGeneratedColumn,
} from 'typeorm';

@Entity('artist')
class Artists {
  @PrimaryGeneratedColumn({ name: 'artist_id' }) id: number;
  @Column({ type: 'varchar', length: 120 }) name: string;
  @OneToMany(() => Albums, 'artist') albums: Albums[];
}

@Entity('album')
class Albums {
  @PrimaryGeneratedColumn({ name: 'album_id' }) id: number;
  @Column({ type: 'varchar', length: 160 }) title: string;
  @ManyToOne(() => Artists, 'albums') @JoinColumn({ name: 'artist_id' }) artist: Artists;
  @OneToMany(() => Tracks, 'album') tracks: Tracks[];
}

@Entity('genre')
class Genres {
  @PrimaryGeneratedColumn({ name: 'genre_id' }) id: number;
  @Column({ type: 'varchar', length: 120 }) name: string;
  @OneToMany(() => Tracks, 'genre') tracks: Tracks[];
}

@Entity('media_type')
class MediaTypes {
  @PrimaryGeneratedColumn({ name: 'media_type_id' }) id: number;
  @Column({ type: 'varchar', length: 120 }) name: string;
  @OneToMany(() => Tracks, 'mediaType') tracks: Tracks[];
}

@Entity('playlist')
class Playlists {
  @PrimaryGeneratedColumn({ name: 'playlist_id' }) id: number;
  @Column({ type: 'varchar', length: 120 }) name: string;

  @ManyToMany(() => Tracks, 'playlists')
  @JoinTable({ name: 'playlist_track', joinColumn: { name: 'playlist_id' }, inverseJoinColumn: { name: 'track_id' } })
  tracks: Tracks[];
}

@Entity('track')
class Tracks {
  @PrimaryGeneratedColumn({ name: 'track_id' }) id: number;
  @Column({ type: 'varchar', length: 200 }) name: string;
  @Column({ type: 'varchar', length: 220, nullable: true }) composer: string;
  @Column({ type: 'integer' }) milliseconds: number;
  @Column({ type: 'integer', nullable: true }) bytes: number;
  @Column({ type: 'numeric', name: 'unit_price' }) unitPrice: string;
  @ManyToOne(() => Albums, 'tracks') @JoinColumn({ name: 'album_id' }) album: Albums;
  @ManyToOne(() => Genres, 'tracks') @JoinColumn({ name: 'genre_id' }) genre: Genres;
  @ManyToOne(() => MediaTypes, 'tracks') @JoinColumn({ name: 'media_type_id' }) mediaType: MediaTypes;
  @ManyToMany(() => Playlists, 'tracks') playlists: Playlists[];
}

const entities = [Artists, Albums, Genres, MediaTypes, Playlists, Tracks];

@Module({
  imports: [
    TypeOrmModule.forRoot({ type: 'postgres', url: process.env.DATABASE_URL, entities }),
    JsonApiModule.forRoot({ entities, options: { requiredSelectField: false } }),
  ],
})
class RivalModule {}

void NestFactory.create(RivalModule, { logger: ['error'] }).then(async (app) => {
  await app.listen(0, '127.0.0.1');
  process.on('disconnect', () => process.exit());
  process.send({ url: await app.getUrl() });
});
