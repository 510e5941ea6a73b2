"""fixtures.ts and runner.ts, in Python. The listing writes loops.py."""
import curses
import sys
import time
from curses import *
from curses.panel import new_panel, update_panels
from typing import Callable

Loop = Callable[[int], None]
output, passes, batches, batch_nanoseconds, loops_path = sys.argv[1:]

stdscr = initscr()
# Until it has been resumed once, ncurses writes after each cursor move.
endwin()
stdscr.refresh()
start_color()
init_pair(1, 1, 0)

TRUE, FALSE = True, False
ASCII = "The quick brown fox jump"
UNICODE = WIDE = "naïve façade 世界 héllo"
LINE = ASCII * 4
CELL = "é"
CUP, SGR0 = tigetstr("cup"), tigetstr("sgr0")
win = newwin(40, 120, 0, 0)
parent = newwin(10, 40, 1, 1)
child = parent.derwin(5, 20, 1, 1)
pane = newwin(10, 40, 1, 1)
pad = newpad(40, 120)
panelWin = newwin(10, 40, 1, 1)
panel = new_panel(panelWin)
panel.set_userptr(win)
otherPanel = new_panel(newwin(10, 40, 5, 5))


def reset() -> None:
    cbreak()
    noecho()
    flushinp()
    for each in (stdscr, win):
        each.keypad(True)
        each.nodelay(True)
        each.scrollok(True)
        each.bkgdset(32)
        each.attrset(A_NORMAL)
        each.erase()
        each.addstr(5, 0, LINE)
        each.move(5, 10)
        each.noutrefresh()
    doupdate()


def nanoseconds(loop: Loop, count: int) -> int:
    start = time.perf_counter_ns()
    loop(count)
    return time.perf_counter_ns() - start


def least_per_call(loop: Loop) -> float:
    reset()
    try:
        loop(2)
    except (AttributeError, NameError):
        return float("nan")
    count = 2
    while nanoseconds(loop, count) < float(batch_nanoseconds):
        count *= 2
    return min(nanoseconds(loop, count) for _ in range(int(batches))) / count


CHOSEN: list[Loop] = []
with open(loops_path, encoding="utf8") as source:
    exec(source.read())
lines = [f"{least_per_call(loop)} 0\n" for _ in range(int(passes)) for loop in CHOSEN]
endwin()
with open(output, "w") as file:
    file.writelines(lines)
