import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Game } from '../../examples/bricks/game.ts';
import { exitCode, spawnExample } from '../support/spawn.ts';

const paddleOf = (terminal) => terminal.find('▀'.repeat(10))?.x;

test('a held key moves the paddle to the wall, and the ball breaks a brick', async (t) => {
  const terminal = await spawnExample(t, 'bricks');
  await terminal.waitFor('Press space');
  await terminal.press('x');
  await terminal.keyDown('left');
  await terminal.waitFor(() => paddleOf(terminal) === 3);
  await terminal.keyUp('left');
  await terminal.keyDown('right');
  await terminal.waitFor(() => paddleOf(terminal) === 66);
  await terminal.press('space');
  await terminal.waitFor(/Score +[1-9]/);
  await terminal.press('q');
  assert.deepEqual([await terminal.exited, terminal.modes()], [exitCode(0), []]);
});

test('without releases a press moves the paddle a little, and a small window pauses', async (t) => {
  const terminal = await spawnExample(t, 'bricks', [], { kittyKeys: false });
  await terminal.waitFor(/Press space.*q quits/s);
  const start = paddleOf(terminal);
  await terminal.press('left');
  await terminal.waitFor(() => paddleOf(terminal) < start);
  await terminal.settled({ quiet: 300 });
  assert.ok(paddleOf(terminal) > start - 10);
  terminal.resize(5, 40);
  await terminal.waitFor('Enlarge');
  terminal.resize(24, 80);
  await terminal.waitFor('Press space');
});

test('a player who follows the ball wins, and one who avoids it loses', () => {
  const outcome = (steer) => {
    const game = new Game(22, 73);
    for (let frame = 0; frame < 200_000 && !['won', 'lost'].includes(game.state); frame++) {
      game.launch();
      game.advance(1 / 60, steer(game, frame));
    }
    return game.state;
  };
  const follow = ({ ball, paddle }, frame) => Math.sign(ball.x - paddle + 3 * Math.sin(frame / 99));
  assert.equal(outcome(follow), 'won');
  assert.equal(
    outcome(({ ball }) => (ball.x > 36 ? -1 : 1)),
    'lost',
  );
});
