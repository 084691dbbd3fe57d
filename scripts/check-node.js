// Scripts run on the Node that pnpm installs. Without it they would fall back on the system's, where SQLite crashes.
if (Number.parseInt(process.versions.node) < 24) {
  console.error(
    `This workspace needs Node 24, and got ${process.version}. Run "npx -y pnpm@10.34.9 install", which brings it, ` +
      'without --ignore-scripts; then start scripts through pnpm.',
  );
  process.exit(1);
}
