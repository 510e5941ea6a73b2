// Checks the layout of the C and C++. With --write, it corrects it.
import { spawnSync } from 'node:child_process';
import { outputOf, program, ROOT } from './tools.js';

// Versions of clang-format disagree about some lines, so everyone uses this one, Debian 12's.
const clangFormat = program('clang-format', '14.0.6');
const files = outputOf(['git', 'ls-files', '*.c', '*.cc', '*.h'], { cwd: ROOT }).split('\n');
const mode = process.argv.includes('--write') ? ['-i'] : ['--dry-run', '-Werror'];
const { status } = spawnSync(clangFormat, [...mode, ...files], { cwd: ROOT, stdio: 'inherit' });
process.exitCode = status ?? 1;
