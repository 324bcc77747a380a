import { decode } from '../formats/text/decode.js';
import { detect } from '../formats/detect.js';
import { Job } from '../formats/shared/job.js';
import { STANDARD_STREAM, type Command } from './arguments.js';
import { readInput } from './files.js';

const HEAD_BYTES = 2 ** 19;

/** Whether the inputs are bibliographies that can be merged, but for one that may be their node table. */
export async function areBibliographies({ inputs, reading: { encoding } }: Command): Promise<boolean> {
  const isOne = async (input: string): Promise<boolean> =>
    // Standard input can be read only once.
    input !== STANDARD_STREAM &&
    detect(await decode((await readInput(input)).bytes, new Job({ encoding }), HEAD_BYTES)) ===
      'bibliography';
  const found = await Promise.all(inputs.map((input) => isOne(input).catch(() => false)));
  return found.filter(Boolean).length >= inputs.length - 1;
}
