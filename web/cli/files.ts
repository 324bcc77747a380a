import { createReadStream } from 'node:fs';
import { realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { naming } from '../formats/error.js';
import type { NamedFile } from '../formats/files.js';
import { checkSize } from '../formats/shared/limits.js';
import { STANDARD_STREAM } from './arguments.js';

/** The system's own words for why it refused. Any other error stays as it is. */
function explained(error: unknown, what: string): unknown {
  const reason = getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0)?.[1];
  return reason ? new Error(`${what}: ${reason}.`) : error;
}

export async function readInput(path: string): Promise<NamedFile> {
  const name = path === STANDARD_STREAM ? 'Standard input' : basename(path);
  const chunks: Buffer[] = [];
  let size = 0;
  await naming(name, async () => {
    for await (const chunk of path === STANDARD_STREAM ? process.stdin : createReadStream(path)) {
      checkSize((size += (chunk as Buffer).length));
      chunks.push(chunk as Buffer);
    }
  }).catch((error: unknown) => Promise.reject(explained(error, `${path} could not be read`)));
  return { name, bytes: new Uint8Array(Buffer.concat(chunks)) };
}

export async function isSameFile(...paths: [string, string]): Promise<boolean> {
  if (paths.includes(STANDARD_STREAM)) return false;
  const [one, other] = await Promise.all(paths.map((path) => realpath(path).catch(() => undefined)));
  return one !== undefined && one === other;
}

/** Writes beside a file and then renames, so that a failure leaves the old one whole. */
async function replaceFile(path: string, text: string): Promise<void> {
  const old = await stat(path).catch(() => undefined);
  // A device or a pipe cannot be replaced.
  if (old && !old.isFile()) return writeFile(path, text);
  const target = old ? await realpath(path) : path;
  const draft = `${target}.${process.pid}.tmp`;
  try {
    await writeFile(draft, text, { mode: old?.mode });
    await rename(draft, target);
  } finally {
    await rm(draft, { force: true });
  }
}

export async function writeOutput(path: string, text: string): Promise<void> {
  if (path === STANDARD_STREAM) return void process.stdout.write(text);
  await replaceFile(path, text).catch((error: unknown) =>
    Promise.reject(explained(error, `${path} could not be written`)),
  );
}
