import { spawnTerminal } from 'ncursesw/testing';

using shell = await spawnTerminal('sh', ['-c', 'read name; echo "Hello, $name"'], { rows: 3 });
await shell.press('A', 'd', 'a', 'enter');
await shell.waitFor('Hello, Ada');
console.log(shell.snapshot(), await shell.exited);
