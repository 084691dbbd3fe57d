const ANYWHERE = 'a-zA-Z0-9\\u0080-\\uffff';
const MEMBER_NAME = new RegExp(`^[${ANYWHERE}](?:[${ANYWHERE} _-]*[${ANYWHERE}])?$`);

/** Whether JSON:API allows the name for a type or a field. */
export function isMemberName(name: string): boolean {
  return MEMBER_NAME.test(name);
}
