// CommonJS in both builds, because only `require` can load an optional peer on first use without an await.
interface Yaml {
  parse(text: string): unknown;
}

function loadYaml(): Yaml {
  try {
    // eslint-disable-next-line @typescript-eslint/no-require-imports
    return require('yaml') as Yaml;
  } catch (cause) {
    throw new Error('nest-japi reads YAML with the package yaml. Install it.', { cause });
  }
}

export = loadYaml;
