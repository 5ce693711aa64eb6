"""Sends input to an X display, and watches its frame buffer for the answer."""

import ctypes
import mmap
import statistics
import struct
import sys
import time
from typing import Callable

Box = tuple[int, int, int, int]
PLANE, SERIES, BUTTONS = (620, 300, 860, 660), (970, 205, 1230, 340), (45, 48, 200, 72)
LEFT, RIGHT = 0xFF51, 0xFF53

X11, XTEST = ctypes.CDLL("libX11.so.6"), ctypes.CDLL("libXtst.so.6")
X11.XOpenDisplay.restype = ctypes.c_void_p
DISPLAY = ctypes.c_void_p(X11.XOpenDisplay(None))
with open(sys.argv[2], "rb") as file:
    SCREEN = mmap.mmap(file.fileno(), 0, prot=mmap.PROT_READ)
HEADER = struct.unpack(">25I", SCREEN[:100])
FIRST, STRIDE = HEADER[0] + 12 * HEADER[19], HEADER[12]


def pixels(box: Box) -> list[bytes]:
    return [SCREEN[FIRST + y * STRIDE + 4 * box[0]:FIRST + y * STRIDE + 4 * box[2]] for y in range(box[1], box[3], 4)]


def milliseconds(event: Callable[[], object], boxes: list[Box]) -> float:
    """The time until all boxes have changed."""
    waiting = {box: pixels(box) for box in boxes}
    start = time.perf_counter()
    event()
    X11.XFlush(DISPLAY)
    while waiting and time.perf_counter() - start < 5:
        time.sleep(0.001)
        waiting = {box: before for box, before in waiting.items() if pixels(box) == before}
    return 1e3 * (time.perf_counter() - start)


def key(symbol: int) -> None:
    for is_down in (True, False):
        XTEST.XTestFakeKeyEvent(DISPLAY, X11.XKeysymToKeycode(DISPLAY, symbol) & 0xFF, is_down, 0)


def slider() -> bool:
    times = []
    for k in range(300):
        times.append(milliseconds(lambda: key(RIGHT if k % 60 < 30 else LEFT), [PLANE, SERIES]))
        time.sleep(0.03)
    first, later = statistics.median(times[:30]), sorted(times[100:])
    usual, slow = statistics.median(later), later[len(later) * 9 // 10]
    print(f"From a slider to both charts repainted: {usual:.0f} ms (nine in ten within {slow:.0f} ms; {first:.0f} ms in the first 30 moves)"
          f"{'' if usual < 50 else ' MISSED'}")
    return usual < 50


def stall() -> bool:
    times: list[float] = []
    end = time.monotonic() + 25
    while time.monotonic() < end:
        times.append(milliseconds(lambda: XTEST.XTestFakeMotionEvent(DISPLAY, -1, 160 if len(times) % 2 else 85, 60, 0), [BUTTONS]))
    print(f"Longest wait for the workbench during a run on 1000 × 1000 cells: {max(times):.0f} ms{'' if max(times) < 200 else ' MISSED'}")
    return max(times) < 200


sys.exit(0 if {"slider": slider, "stall": stall}[sys.argv[1]]() else 1)
