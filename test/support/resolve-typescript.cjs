// Our TypeScript imports `./file.js` and means `./file.ts`. Packages mean what they say.
module.exports = (request, options) => {
  const isOurs = request.startsWith('.') && !options.basedir.includes('node_modules');
  return options.defaultResolver(isOurs ? request.replace(/\.(c?)js$/, '.$1ts') : request, options);
};
