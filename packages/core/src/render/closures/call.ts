/** A call of a function of the user's, from a template. */
export interface Call {
  /** Such as `helper "shout"`. */
  label: string;
  run(this: unknown, ...parameters: unknown[]): unknown;
  self: unknown;
  parameters: readonly unknown[];
  /** `self`, if that is an object of the user's which all pages share. */
  owner?: object;
  /** It is given a part of the template to render. */
  isBlock?: boolean;
}
