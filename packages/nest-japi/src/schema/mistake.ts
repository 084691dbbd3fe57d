/** Thrown with the fix for one mistake; the registry adds where it is. */
export class Mistake extends Error {}
