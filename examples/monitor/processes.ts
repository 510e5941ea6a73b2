// Linux's processes, from /proc.
import { readdir, readFile } from 'node:fs/promises';

const TICKS_PER_SECOND = 100;

export interface Process {
  pid: number;
  name: string;
  /** Percent of one core since the previous sample. */
  cpu: number;
  memoryKiB: number;
}

export class Sampler {
  #ticks = new Map<number, number>();
  #sampledAt = 0;

  async sample(): Promise<Process[]> {
    const [before, seconds] = [this.#ticks, (performance.now() - this.#sampledAt) / 1000];
    [this.#ticks, this.#sampledAt] = [new Map<number, number>(), performance.now()];
    const processes: Process[] = [];
    for (const pid of (await readdir('/proc')).map(Number).filter(Number.isInteger)) {
      // A process can end between the listing and the reading.
      const [stat, status] = await Promise.all(
        ['stat', 'status'].map((file) => readFile(`/proc/${pid}/${file}`, 'utf8').catch(() => '')),
      );
      if (!stat || !status) continue;
      const nameEnd = stat.lastIndexOf(')');
      const [user = 0, system = 0] = stat
        .slice(nameEnd + 2)
        .split(' ')
        .slice(11, 13)
        .map(Number);
      const ticks = user + system;
      this.#ticks.set(pid, ticks);
      processes.push({
        pid,
        name: stat.slice(stat.indexOf('(') + 1, nameEnd),
        cpu: (100 * (ticks - (before.get(pid) ?? ticks))) / TICKS_PER_SECOND / seconds,
        memoryKiB: Number(/^VmRSS:\s*(\d+)/m.exec(status)?.[1] ?? 0),
      });
    }
    return processes;
  }
}
