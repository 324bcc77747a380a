// Turns files into what the viewer can open, without asking the user anything.
import { fromPacked, packedInFile } from '../../export/documents/html.js';
import { naming } from '../../formats/error.js';
import { previewFiles, type FileOptions, type NamedFile } from '../../formats/files.js';
import { checkSize } from '../../formats/shared/limits.js';
import { withLikelyDirection } from '../../formats/table/direction.js';
import { readContent } from '../../state/opening/sources.js';
import type { Content } from '../../state/opening/types.js';
import { titled, type Subject } from '../page.js';

export function bytesOf(file: File): Promise<NamedFile> {
  const { name } = file;
  return naming(name, async () => {
    checkSize(file.size);
    const buffer = await file.arrayBuffer().catch(() => {
      throw new Error(`${name} could not be read. If it is a folder, open the files in it.`);
    });
    return { name, bytes: new Uint8Array(buffer) };
  });
}

/** What cannot be previewed cannot be read either, and reading will say why. */
export const preview = (files: NamedFile[]) => previewFiles(files).catch(() => undefined);

/** Reads files as they stand, and completes their subject. `previewed` spares a second look at them. */
export async function readInto(
  subject: Subject,
  files: NamedFile[],
  progress: FileOptions,
  previewed = preview(files),
): Promise<Content> {
  const table = await previewed;
  subject.name = table?.name ?? files[0].name;
  const packed = files.map(packedInFile).find((each) => each !== undefined);
  const content = await (packed === undefined
    ? readContent(files, progress)
    : fromPacked(packed, progress.signal));
  if (!table || 'format' in content) return titled(subject, content);
  const graph = await withLikelyDirection(content, table);
  subject.statesDirection = table.seemsDirected === undefined;
  subject.table = { files, options: graph === content ? {} : { directed: true } };
  return titled(subject, graph);
}
