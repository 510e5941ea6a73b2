import { spawnSync } from 'node:child_process';

/** The `skip` option of a test that needs a tool. With REQUIRE_TOOLS=1, as in CI, it fails instead. */
export function skipWithout(tool: string, isInstalled = !spawnSync(tool, ['--version']).error) {
  if (isInstalled) return false;
  if (process.env.REQUIRE_TOOLS)
    throw new Error(`${tool} is not installed, and REQUIRE_TOOLS is set`);
  return `${tool} is not installed`;
}
