#!/usr/bin/env python3
"""Writes the bundled US sample to standard output, from Debian's gretl-data 2022c.

Usage: make_sample.py [GRETL_DB_FOLDER] > ../main/resources/sample/us-2022-10.csv
"""

import csv
import struct
import sys
from pathlib import Path

FIRST, LAST = (1959, 1), (2022, 9)

# Only works of the US government, each with the decimals that its agency publishes.
DECIMALS = {
    # Federal Reserve Board, industrial production (G.17)
    **dict.fromkeys("INDPRO IPFINAL IPCONGD IPDCONGD IPBUSEQ IPDMAT".split(), 4),
    # Bureau of Labor Statistics, establishment survey
    **dict.fromkeys("PAYEMS USGOOD USMINE USCONS MANEMP DMANEMP NDMANEMP SRVPRD".split(), 0),
    **dict.fromkeys("USWTRADE USTRADE".split(), 1),
    **dict.fromkeys("USINFO USFIRE USPBS USEHS USLAH USSERV".split(), 0),
    **dict.fromkeys("AWHMAN AWOTMAN".split(), 1),
    # Bureau of Labor Statistics, household survey
    **dict.fromkeys("CE16OV UEMPLT5 UEMP5TO14 UEMP15T26".split(), 0),
    "UNRATE": 1,
    # Bureau of Economic Analysis, personal income
    "W875RX1": 1,
}


def month_index(year: int, month: int) -> int:
    return year * 12 + month - 1


def read_database(folder: Path) -> dict[str, dict[int, float]]:
    """The wanted series by month index. The index file has two lines a series; the binary file
    holds all values end to end as little-endian float32."""
    text = (folder / "fedstl.idx").read_text(encoding="latin-1")
    lines = [line for line in text.splitlines() if not line.startswith("#")]
    data = (folder / "fedstl.bin").read_bytes()
    found: dict[str, dict[int, float]] = {}
    offset = 0
    for title, span in zip(lines[::2], lines[1::2], strict=True):
        name, fields = title.split()[0].upper(), span.split()
        count = int(fields[-1])
        if name in DECIMALS:
            year, month = map(int, fields[1].split("."))
            values = struct.unpack_from(f"<{count}f", data, 4 * offset)
            found[name] = dict(enumerate(values, month_index(year, month)))
        offset += count
    return found


def cell(value: float, decimals: int) -> str:
    """The database keeps six significant digits, so an index above 100 has lost its last."""
    return f"{value:.{min(decimals, 6 - len(str(int(value))))}f}"


def main() -> None:
    series = read_database(Path(sys.argv[1] if len(sys.argv) > 1 else "/usr/share/gretl/db"))
    out = csv.writer(sys.stdout, lineterminator="\n")
    out.writerow(["period", *DECIMALS])
    for t in range(month_index(*FIRST), month_index(*LAST) + 1):
        cells = [cell(series[name][t], decimals) for name, decimals in DECIMALS.items()]
        out.writerow([f"{t // 12}-{t % 12 + 1:02}", *cells])


if __name__ == "__main__":
    main()
