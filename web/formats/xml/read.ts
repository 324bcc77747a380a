import type { Graph } from '../../graph.js';
import type { Task } from '../../slices.js';
import { quote, READABLE, ReadError } from '../error.js';
import { GraphBuilder } from '../shared/builder.js';
import type { Job } from '../shared/job.js';
import { GexfReader } from './gexf.js';
import { GraphmlReader } from './graphml.js';
import { type Element, parseXml, type Visitor } from './parse.js';

export function* read(text: string, job: Job): Task<Graph> {
  if (/<!doctype html|<html[\s>]/i.test(text.slice(0, 200)))
    throw new ReadError('This is a web page, not a network. Download the raw file instead.');
  const builder = new GraphBuilder(job);
  let reader: Visitor;
  yield* parseXml(text, job, {
    open: (element) => (reader ??= readerFor(element, builder, job)).open(element),
    close: (element) => reader.close(element),
  });
  return yield* builder.finish();
}

function readerFor({ name, line }: Element, builder: GraphBuilder, job: Job): Visitor {
  if (name === 'graphml') return new GraphmlReader(builder, job);
  if (name === 'gexf') return new GexfReader(builder, job);
  throw new ReadError(
    `This XML starts with ${quote(`<${name}>`)}, which is not supported. Export ${READABLE}.`,
    line,
  );
}
