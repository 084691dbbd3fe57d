import { RequestMethod, type Type, VERSION_NEUTRAL, VersioningType } from '@nestjs/common';
import type { ApplicationConfig } from '@nestjs/core';
import type { ResourceType } from '../schema/resource-type.js';
import { type HttpRequest, targetOf } from './http.js';
import { metadataOf, NEST } from './nest-metadata.js';

/** One path at which a resource is served. */
export interface Mount {
  /** Absent for the endpoint of atomic operations. */
  readonly type?: ResourceType;
  /** May hold parameters, as in `/tenants/:tenant/albums`. */
  readonly path: string;
  readonly version?: unknown;
}

/** A URL under a resource's path. */
export interface Location extends Mount {
  /** The URL's segments that match the mount, and those below it, still percent-encoded. */
  readonly above: readonly string[];
  readonly rest: readonly string[];
}

interface Branch {
  readonly children: Map<string, Branch>;
  mount?: Mount;
}

const PARAMETER = ':';

/** The paths that Nest gives a controller: global prefix, URI version, `RouterModule` path, and its own. */
export function mountsOf(
  type: ResourceType | undefined,
  controller: Type,
  modulePath: string,
  config: ApplicationConfig,
): Mount[] {
  const versioning = config.getVersioning();
  const declared = metadataOf(NEST.version, controller) ?? versioning?.defaultVersion;
  const versions: unknown[] = versioning?.type === VersioningType.URI ? [declared].flat() : [undefined];
  const versionPrefix =
    versioning?.type === VersioningType.URI && versioning.prefix !== false ? (versioning.prefix ?? 'v') : '';
  const { exclude = [] } = config.getGlobalPrefixOptions();

  return [metadataOf(NEST.path, controller) as string | string[]].flat().flatMap((own) => {
    const local = joinPaths(modulePath, own);
    const isExcluded = exclude.some(
      ({ pathRegex, requestMethod }) =>
        [RequestMethod.ALL, RequestMethod.GET, -1].includes(requestMethod) && pathRegex.test(local),
    );
    return versions.map((version) => {
      const versionPath =
        version === undefined || version === VERSION_NEUTRAL ? '' : `${versionPrefix}${version as string}`;
      return { type, version, path: joinPaths(isExcluded ? '' : config.getGlobalPrefix(), versionPath, local) };
    });
  });
}

/** `encodeURIComponent` alone would throw on an unpaired surrogate. */
export function encodeSegment(text: string): string {
  return encodeURIComponent(Buffer.from(text).toString());
}

export function joinPaths(...paths: string[]): string {
  return `/${paths.flatMap(segmentsOf).join('/')}`;
}

/** The values that a URL gives the parameters in its mount's path. */
export function parametersAt({ path, above }: Location): Record<string, string> {
  const entries = segmentsOf(path).flatMap((segment, index): [string, string][] =>
    segment.startsWith(PARAMETER) ? [[segment.slice(1), decodeURIComponent(above[index] ?? '')]] : [],
  );
  return Object.fromEntries(entries);
}

/** Finds the resource for a URL, and the URL for a resource. */
export class Mounts {
  private readonly root: Branch = { children: new Map() };
  private readonly byType = new Map<ResourceType | undefined, Mount[]>();

  constructor(mounts: readonly Mount[]) {
    for (const mount of mounts) {
      this.byType.set(mount.type, [...(this.byType.get(mount.type) ?? []), mount]);
      let branch = this.root;
      for (const segment of segmentsOf(mount.path)) {
        const key = segment.includes(PARAMETER) ? PARAMETER : segment.toLowerCase();
        const child = branch.children.get(key) ?? { children: new Map<string, Branch>() };
        branch.children.set(key, child);
        branch = child;
      }
      branch.mount ??= mount;
    }
  }

  /** The resource with the longest path that the URL is under. */
  locate(path: string): Location | undefined {
    const segments = segmentsOf(path);
    const search = (branch: Branch | undefined, depth: number): Location | undefined => {
      if (!branch) return undefined;
      const segment = segments[depth]?.toLowerCase();
      const deeper =
        segment === undefined
          ? undefined
          : (search(branch.children.get(segment), depth + 1) ?? search(branch.children.get(PARAMETER), depth + 1));
      return (
        deeper ?? (branch.mount && { ...branch.mount, above: segments.slice(0, depth), rest: segments.slice(depth) })
      );
    };
    return search(this.root, 0);
  }

  /** Keeps to the request's version where the type has it, and takes path parameters from the request. */
  pathOf(type: ResourceType, request?: HttpRequest): string | undefined {
    const mounts = this.byType.get(type) ?? [];
    const here = mounts.length > 1 && request ? this.locate(targetOf(request).path) : undefined;
    const mount =
      mounts.find(({ path }) => path === here?.path) ??
      mounts.find(({ version }) => version === here?.version) ??
      mounts[0];
    if (!mount?.path.includes(PARAMETER)) return mount?.path;
    const names = Array.from(mount.path.matchAll(/:(\w+)/g), ([, name = '']) => name);
    if (names.some((name) => request?.params?.[name] === undefined)) return undefined;
    return mount.path.replace(/:(\w+)/g, (_, name: string) => encodeURIComponent(request?.params?.[name] ?? ''));
  }
}

function segmentsOf(path: string): string[] {
  return path.split('/').filter(Boolean);
}
