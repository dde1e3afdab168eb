// Several properties of one style are asked for in a row. This is apart from `style.ts`, which a plain parse does not load.

export interface ReadStyle {
  readonly written: string;
  readonly simplified: string;
  readonly lowerCase: string;
}

/** A pipeline empties it after each chunk: a style is a slice of its input, and would keep all of that in memory. */
export const last: { style?: ReadStyle } = {};
