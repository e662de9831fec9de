#!/usr/bin/env python3
"""Takes a source once round the room by OSC, with Python's own library alone.

    circle.py HOST PORT SOURCE SECONDS
"""

import socket
import struct
import sys
import time

MOVES_PER_SECOND = 50


def padded(text: str) -> bytes:
    data = text.encode()
    return data + b"\0" * (4 - len(data) % 4)


def message(address: str, *numbers: float) -> bytes:
    types = "," + "f" * len(numbers)
    return padded(address) + padded(types) + struct.pack(f">{len(numbers)}f", *numbers)


def circle(host: str, port: int, source: str, seconds: float) -> None:
    moves = max(1, round(seconds * MOVES_PER_SECOND))
    with socket.socket(type=socket.SOCK_DGRAM) as sender:
        for move in range(1, moves + 1):
            sender.sendto(message(f"/source/{source}/azimuth", 360 * move / moves), (host, port))
            time.sleep(1 / MOVES_PER_SECOND)


if __name__ == "__main__":
    if len(sys.argv) != 5:
        sys.exit(__doc__)
    circle(sys.argv[1], int(sys.argv[2]), sys.argv[3], float(sys.argv[4]))
