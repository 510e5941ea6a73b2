"""The work of work.ts, in Python's curses."""
import curses
import re
import sys
import time

POOL, PAIRS = 64, 7
WORDS = ["世界", "héllo", "漢字テスト", "naïve", "한국어", "façade", "日本語の文章"]


def letters(n: int, length: int) -> str:
    return "".join(chr(97 + (n * 7 + k * (n + 1) + (k >> 2) * (n >> 3)) % 26) for k in range(length))


SPANS = [letters(n, 24) for n in range(POOL)]
LOG_LINES = ["\n" + letters(n, 100) for n in range(POOL)]
PAGE_LINES = [f"{n} " + " ".join(WORDS[(n + k * (1 + (n >> 3))) % 7] for k in range(15)) for n in range(POOL)]


def dashboard(win: "curses.window", frame: int) -> None:
    per_row = curses.COLS // 25
    for k in range((curses.LINES - 1) * per_row):
        version = (frame + k) // 10
        style = (1 + (k + version) % PAIRS) << 8 | (curses.A_BOLD if k % 3 == 0 else 0)
        win.addstr(k // per_row, k % per_row * 25, SPANS[(k * 7 + version) % POOL], style)
    win.refresh()


def cells(win: "curses.window", frame: int) -> None:
    addch = win.addch
    for y in range(curses.LINES):
        # Python raises for the last cell of the screen.
        for x in range(curses.COLS - (y == curses.LINES - 1)):
            addch(y, x, 33 + (x * (y + 1) + frame * 7 + y) % 94, (1 + (x + y + frame) % PAIRS) << 8)
    win.refresh()


def log(win: "curses.window", frame: int) -> None:
    win.addstr(LOG_LINES[frame % POOL])
    win.refresh()


def page(win: "curses.window", frame: int) -> None:
    win.erase()
    for y in range(curses.LINES - 1):
        win.addstr(y, 0, PAGE_LINES[(y * 5 + frame * (y + 1)) % POOL])
    win.refresh()


def attribute(win: "curses.window", frame: int) -> None:
    attrset, bold, dim = win.attrset, curses.A_BOLD, curses.A_DIM
    for _ in range(500):
        attrset(dim)
        attrset(bold)


def toggle(win: "curses.window", frame: int) -> None:
    attron, attroff, bold = win.attron, win.attroff, curses.A_BOLD
    for _ in range(500):
        attron(bold)
        attroff(bold)


def main(win: "curses.window", workload: str, count: int) -> None:
    curses.use_default_colors()
    for color in range(1, PAIRS + 1):
        curses.init_pair(color, color, -1)
    if workload == "latency":
        win.addstr("ready")
        while True:
            win.addch(1, 0, win.getch())
    win.scrollok(workload == "log")
    win.idlok(workload == "log")
    win.move(curses.LINES - 1, 0)
    draw = globals()[workload]
    for n in range(2 * count):
        if n == count:
            start = time.perf_counter()
        draw(win, n)
    each = (time.perf_counter() - start) * 1e6 / count
    with open("/proc/self/status") as status:
        print(each, re.findall(r"VmHWM:\s*(\d+)", status.read())[0], file=sys.stderr)


# curses.wrapper insists on a tty.
screen = curses.initscr()
curses.start_color()
curses.noecho()
main(screen, sys.argv[1], int(sys.argv[2]))
