"""The work of work.ts and curses-frames.ts, in Python's curses."""
import contextlib
import curses
import re
import sys
import time

POOL, PAIRS, GRID_COLS, SPRITES = 64, 7, 100, 1000
USERS = ["root", "www-data", "postgres", "nobody"]
WORDS = ["世界", "héllo", "漢字テスト", "naïve", "한국어", "façade", "日本語の文章"]


def letters(n: int, length: int) -> str:
    return "".join(chr(97 + (n * 7 + k * (n + 1) + (k >> 2) * (n >> 3)) % 26) for k in range(length))


SPANS = [letters(n, 24) for n in range(POOL)]
LOG_LINES = ["\n" + letters(n, 100) for n in range(POOL)]
CODE_LINES = [letters(n, 100) for n in range(POOL)]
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


def table(win: "curses.window", frame: int) -> None:
    for y in range(curses.LINES - 1):
        load = (frame + y) // 16 * 37 + y * 101
        style = (1 + y % PAIRS) << 8
        values = (1000 + y * 37, USERS[y % 4], load % 1000 / 10, load % 333 / 7, load * 13, SPANS[y % POOL])
        win.attron(style)
        win.addstr(y, 0, "%6d %-8s %5.1f %5.1f %9d %s" % values)
        win.attroff(style)
    win.refresh()


def grid(win: "curses.window", frame: int) -> None:
    # Python has no color_set.
    attrset, move, addch = win.attrset, win.move, win.addch
    for y in range(curses.LINES - 1):
        version = (frame + y) // (curses.LINES - 1)
        for x in range(GRID_COLS):
            attrset((1 + (x + y + version) % PAIRS) << 8)
            move(y, x)
            addch(33 + (x * (y + 1) + version * 7 + y) % 94)
    win.refresh()


CUBE_LEVELS = [0, 95, 135, 175, 215, 255]
CUBE_STEPS = [min(range(6), key=lambda step: abs(CUBE_LEVELS[step] - level)) for level in range(256)]
# Python has no alloc_pair.
styles: dict[int, int] = {}


def nearest_color(r: int, g: int, b: int) -> int:
    red, green, blue = CUBE_STEPS[r], CUBE_STEPS[g], CUBE_STEPS[b]
    shade = min(max((r + g + b - 10) // 30, 0), 23)
    grey = 8 + 10 * shade
    to_cube = (r - CUBE_LEVELS[red]) ** 2 + (g - CUBE_LEVELS[green]) ** 2 + (b - CUBE_LEVELS[blue]) ** 2
    to_grey = (r - grey) ** 2 + (g - grey) ** 2 + (b - grey) ** 2
    return 16 + 36 * red + 6 * green + blue if to_cube <= to_grey else 232 + shade


def rgb(win: "curses.window", frame: int) -> None:
    for y in range(curses.LINES - 1):
        for x in range(GRID_COLS):
            color = nearest_color((x * 5 + frame * 2) & 255, (y * 5 + frame) & 255, (x + y * 3) & 255)
            if color not in styles:
                pair = PAIRS + 1 + len(styles)
                curses.init_pair(pair, color, -1)
                styles[color] = pair << 8
            win.addch(y, x, 35, styles[color])
    win.refresh()


sprites: list[tuple[int, int, int, int]] = []


def game(win: "curses.window", frame: int) -> None:
    if frame == 0:
        win.border(*"########")
        for k in range(SPRITES):
            y, x = 1 + k * 7 % (curses.LINES - 2), 1 + k * 13 % (curses.COLS - 3)
            sprites.append((y, x, 1 if k & 1 else -1, 1 if k & 2 else -1))
    inch, addch = win.inch, win.addch
    for k, (y, x, dy, dx) in enumerate(sprites):
        if inch(y + dy, x) & 255 != 32:
            dy = -dy
        if inch(y, x + dx) & 255 != 32:
            dx = -dx
        if inch(y + dy, x + dx) & 255 == 32 and (frame + k) % 8 == 0:
            addch(y, x, 32)
            y, x = y + dy, x + dx
        if k & 4:
            addch(y, x, "●", 2 << 8)
        else:
            addch(y, x, "◆")
        y, x = win.getyx()
        sprites[k] = (y, x - 1, dy, dx)
    win.refresh()


def editor(win: "curses.window", frame: int) -> None:
    typing = frame // 80 % (curses.LINES - 1)
    for y in range(curses.LINES - 1):
        win.addnstr(y, 0, CODE_LINES[y % POOL], 1 + frame % 80 if y == typing else 30 + y)
        win.clrtoeol()
        for token in range(3):
            win.chgat(y, token * 10, 6, curses.A_BOLD | (1 + (y + token) % PAIRS) << 8)
    match = win.instr(typing, 0).find(b"e")
    if match >= 0:
        win.chgat(typing, match, 1, curses.A_REVERSE)
    win.move(typing, 1 + frame % 80)
    win.refresh()


def main(win: "curses.window", workload: str, count: int) -> None:
    curses.use_default_colors()
    for color in range(1, PAIRS + 1):
        curses.init_pair(color, color, -1)
    # Until it has been resumed once, ncurses writes after each cursor move. endwin fails on a file.
    with contextlib.suppress(curses.error):
        curses.endwin()
    win.refresh()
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
