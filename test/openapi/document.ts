import type { INestApplication } from '@nestjs/common';
import { DocumentBuilder, type SwaggerDocumentOptions, SwaggerModule } from '@nestjs/swagger';
import { MEDIA_TYPE } from '../support/client.js';
import { type AppOptions, startApp } from '../support/start-app.js';

/** The OpenAPI document as a client gets it. */
export function documentOf(app: INestApplication, options?: SwaggerDocumentOptions, version = '3.0.0'): any {
  const about = new DocumentBuilder().setOpenAPIVersion(version).addBearerAuth().build();
  return JSON.parse(JSON.stringify(SwaggerModule.createDocument(app, about, options)));
}

/** The document of an app that runs only for this. It fails on a reference that leads nowhere. */
export async function describeApp(options: AppOptions) {
  const { app, close } = await startApp({ ...options, seed: undefined });
  try {
    const document = documentOf(app);
    expect(brokenReferences(document)).toEqual([]);
    return document;
  } finally {
    await close();
  }
}

export function brokenReferences(document: any): string[] {
  const known = Object.keys(document.components.schemas).map((name) => `#/components/schemas/${name}`);
  const references = Array.from(JSON.stringify(document).matchAll(/"\$ref":"(.*?)"/g), ([, path = '']) => path);
  expect(references).not.toEqual([]);
  return references.filter((path) => !known.includes(path));
}

/** `GET /albums/{id}` for each operation whose path starts so. */
export function routesOf({ paths }: any, start = '/'): string[] {
  return Object.entries<object>(paths)
    .filter(([path]) => path.startsWith(start))
    .flatMap(([path, item]) => Object.keys(item).map((verb) => `${verb.toUpperCase()} ${path}`))
    .sort();
}

export const component = (name: string) => ({ $ref: `#/components/schemas/${name}` });
export const schemaIn = (bodyOrResponse: any) => bodyOrResponse.content[MEDIA_TYPE].schema;
export const parameterNames = (operation: any): string[] => operation.parameters.map(({ name }: any) => name);
export const parameterOf = (operation: any, name: string) =>
  operation.parameters.find((each: any) => each.name === name);

/** The resource object of a request document, such as `AlbumsCreate`. */
export const written = (document: any, name: string) => document.components.schemas[`${name}Document`].properties.data;
