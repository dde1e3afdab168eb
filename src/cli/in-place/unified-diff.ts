import { FILE_HEADERS_ONLY, formatPatch, OMIT_HEADERS, type StructuredPatchHunk, structuredPatch } from 'diff';

/** The search for the shortest diff is quadratic in the number of lines that differ. */
const MOST_EDITS = 4000;

/** The two lines that name the file, and the hunks. */
export function unifiedDiff(name: string, before: string, after: string): { header: string; hunks: string } {
  const shortest = structuredPatch('', '', before, after, '', '', { context: 3, maxEditLength: MOST_EDITS });
  const file = { oldFileName: name, newFileName: name, oldHeader: undefined, newHeader: undefined };
  const header = formatPatch({ ...file, hunks: [] }, FILE_HEADERS_ONLY);
  return {
    // Without a tab after it, patch ends a name at its first space.
    header: name.includes(' ') ? header.replaceAll('\n', '\t\n') : header,
    hunks: formatPatch({ ...file, hunks: shortest?.hunks ?? [wholeFileHunk(before, after)] }, OMIT_HEADERS),
  };
}

function wholeFileHunk(before: string, after: string): StructuredPatchHunk {
  const [removal] = structuredPatch('', '', before, '').hunks;
  const [addition] = structuredPatch('', '', '', after).hunks;
  return {
    oldStart: 1,
    oldLines: removal?.oldLines ?? 0,
    newStart: 1,
    newLines: addition?.newLines ?? 0,
    lines: [...(removal?.lines ?? []), ...(addition?.lines ?? [])],
  };
}
