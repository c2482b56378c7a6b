"""Showers one file after another for `validation/run sweep`, which judges the answers.

It prints `ready`, and then reads the path of a command file from each line. An answer has these
lines, and ends with `end`:

    complaint TEXT
    emission EVENT  ID MASS E PX PY PZ  ID MASS E PX PY PZ ...

An emission is an event that merging has kept, as it was after the shower's first branching, with
the incoming particles first. EVENT is its place in the file, from 0.
"""

import os
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import IO, Any

from .messages import complaints_in
from .shower import Shower, ShowerError

# The underlying event takes most of the time, and does not depend on the hard process's record.
_QUICK = ["PartonLevel:MPI = off"]
# Merging looks at the first branching alone, so that must be one of QCD.
_NO_PHOTONS = [
    *(f"TimeShower:QEDshowerBy{source} = off" for source in ("Q", "L", "Other", "Gamma")),
    *(f"SpaceShower:QEDshowerBy{source} = off" for source in ("Q", "L")),
]
# No shower makes some true colour flows, as in d g > t t~ w- u with one line from the u to the t~.
_INCOMPLETE_HISTORY = "no clusterings found. History incomplete"

# Hadrons such as the psi(2S) decay to taus too, so this concerns us only if the file has some.
_UNKNOWN_TAUS = "unknown correlated tau production"

# Pythia's status codes, without their signs.
_INCOMING = {21, 41, 42, 53}
_OUTGOING = {22, 23, 43, 44, 51, 52}
_LAST_OF_A_BRANCHING = {43, 52, 53}


def after_first_branching(record: Any) -> list[Any]:
    """The particles at that time; none if the production did not radiate."""
    rows = []
    for index in range(record.size()):
        rows.append(record[index])
        if rows[-1].statusAbs() in _LAST_OF_A_BRANCHING:
            break
    else:
        return []
    # Decays come after the production's shower. Only between leptons do their products merge.
    decayed = any(row.statusAbs() == 23 and rows[row.mother1()].isResonance() for row in rows)
    if decayed and rows[1].isHadron():
        return []
    incoming = {row.pz() > 0: row for row in rows if row.statusAbs() in _INCOMING}
    outgoing = [
        row for row in rows if row.statusAbs() in _OUTGOING and not 0 < row.daughter1() < len(rows)
    ]
    return [incoming[True], incoming[False], *outgoing]


def _printed(log: IO[bytes]) -> str:
    log.seek(0)
    return log.read().decode(errors="replace")


def answer(commands: Path, log: IO[bytes]) -> Iterator[str]:
    """The lines for one command file. Whatever Pythia prints goes to `log`."""
    try:
        settings = commands.read_text() if commands.is_file() else ""
        merged = "Merging:TMS" in settings
        shower = Shower(commands, _QUICK + (_NO_PHOTONS if merged else []))
        for _ in shower:
            if merged and (rows := after_first_branching(shower.pythia.event)):
                legs = (f"{p.id()} {p.m()} {p.e()} {p.px()} {p.py()} {p.pz()}" for p in rows)
                yield f"emission {shower.info.nSelected() - 1} {' '.join(legs)}"
    except ShowerError as error:
        said = [line.strip() for line in _printed(log).splitlines() if "PYTHIA " in line]
        yield f"complaint {'; '.join([str(error), *said[:3]])}"
        return
    if shower.failures or len(shower.weights) != shower.size:
        yield f"complaint it showered {len(shower.weights)} of {shower.size} events"
    shower.pythia.stat()
    harmless = [_INCOMPLETE_HISTORY] + ([] if "TauDecays" in settings else [_UNKNOWN_TAUS])
    for text, count in complaints_in(_printed(log)).items():
        if not any(words in text for words in harmless):
            yield f"complaint {count} times: {text}"


def main() -> None:
    with os.fdopen(os.dup(1), "w") as answers:
        print("ready", file=answers, flush=True)
        for line in sys.stdin:
            # The file has no name, so none is left behind when this process is killed.
            with tempfile.TemporaryFile() as log:
                os.dup2(log.fileno(), 1)
                for text in answer(Path(line.rstrip("\n")), log):
                    print(text, file=answers)
            print("end", file=answers, flush=True)


if __name__ == "__main__":
    main()
