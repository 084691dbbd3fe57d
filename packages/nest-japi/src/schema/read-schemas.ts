import { readFileSync } from 'node:fs';
import { parseJson } from '../document/json.js';
import type { SchemaClass } from './base-schema.js';
import { defineSchema, type SchemaDefinition } from './define-schema.js';
import loadYaml from './load-yaml.cjs';

/** The schemas in a `.json`, `.yaml` or `.yml` file, which holds one definition or a list. YAML needs the package `yaml`. */
export function readSchemas(file: string | URL): SchemaClass[] {
  try {
    const text = decode(readFileSync(file));
    const data = /\.ya?ml$/i.test(String(file))
      ? loadYaml().parse(text)
      : parseJson(text, (position) => notJson(text, position));
    return [data].flat().map((definition) => defineSchema(definition as SchemaDefinition));
  } catch (cause) {
    throw new Error(`${String(file)}: ${(cause as Error).message}`, { cause });
  }
}

/** Editors on Windows write a byte-order mark, and PowerShell writes UTF-16. */
function decode(bytes: Uint8Array): string {
  const [first, second] = bytes;
  const encoding = first === 0xff || second === 0 ? 'utf-16le' : first === 0xfe || first === 0 ? 'utf-16be' : 'utf-8';
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    if (!text.includes('\0')) return text;
  } catch {
    // Reported below.
  }
  throw new Error('The file is neither UTF-8 nor UTF-16; it may be in a legacy code page. Save it as UTF-8.');
}

function notJson(text: string, position: number): Error {
  const lines = text.slice(0, position - 1).split(/\r\n?|\n/);
  return new Error(`The file is not valid JSON at line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1}.`);
}
