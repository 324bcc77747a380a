import { clangFormat, setUp } from './lib/setup.mjs';
import { run } from './lib/shell.mjs';
import { cppSources, prettierSources } from './lib/sources.mjs';

setUp([clangFormat]);
run('clang-format', ['-i', ...cppSources()]);
run('prettier', ['--write', '--log-level=warn', ...prettierSources]);
