// Neither package has types.
declare module 'devour-client';
declare module 'ra-jsonapi-client';
