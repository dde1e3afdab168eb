// One row per repair code: its level, and what was done. `$` stands for the element or encoding concerned.

export type RepairLevel = 'note' | 'error';

export const REPAIRS = {
  'too-deep': ['error', '<$> is nested too deeply, and was made a sibling of its parent (see limits.depth)'],
  'hold-back-exceeded': [
    'error',
    'A repair of <$> reached into output that had already gone, and was made from here on (see limits.holdBack)',
  ],
  'guessed-encoding': ['error', 'The input declares no encoding and is not UTF-8, so it was read as $'],
  'undecodable-bytes': ['error', 'Bytes that are not valid $ were replaced with U+FFFD, first here'],
  'mislabelled-encoding': ['error', 'The input was read as $, as it is labelled, but it looks like UTF-8'],
} as const satisfies Record<string, readonly [RepairLevel, string]>;

/** What kind of repair was made. */
export type RepairCode = keyof typeof REPAIRS;
