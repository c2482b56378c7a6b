"""MadGraph's script for a row in the MC4LHC set-up, and the reader of its result."""

import re
from dataclasses import dataclass

from ..card import particle_names
from ..errors import BenchmarkError

_PARAMETERS = {"mt": 174.3, "ymt": 174.3, "wz": 2.446, "ww": 2.048}
_RUN = {
    "ebeam1": 7000,
    "ebeam2": 7000,
    "pdlabel": "cteq6l1",
    "fixed_ren_scale": True,
    "fixed_fac_scale": True,
    "scale": 91.188,
    "dsqrt_q2fact1": 91.188,
    "dsqrt_q2fact2": 91.188,
    "use_syst": False,
    "iseed": 1,
}
_JET_CUTS = {"ptj": 20, "etaj": 2.5, "drjj": 0.4}
_LEPTON_CUTS = {"ptl": 20, "etal": 2.5, "drll": 0.4, "drjl": 0.4}


@dataclass(frozen=True)
class Outcome:
    """What MadGraph reports at the end of a run."""

    events: int
    cross_section_pb: float
    error_pb: float


def script(final_state: str, events: int) -> str:
    """Makes and runs `p p > final_state`. Its weak inputs are MadGraph's defaults."""
    names = particle_names(final_state)
    leptons = sum(name in ("e+", "e-", "ve") for name in names)
    settings = {"nevents": events, **_PARAMETERS, **_RUN, **_JET_CUTS, **_LEPTON_CUTS}
    if "t" in names:
        settings["wt"] = 0
    lines = [
        # Mixing changes nothing at the lowest order unless a W is made.
        "import model sm-ckm" if "ve" in names else "import model sm",
        f"generate p p > {' '.join(names)} QED={leptons}",
        "output process -f -nojpeg",
        "launch",
        *(["set lamWS 0.2222"] if "ve" in names else []),
        *(f"set {name} {value}" for name, value in settings.items()),
        "done",
    ]
    return "\n".join(lines) + "\n"


def outcome(log: str) -> Outcome:
    """Reads the last summary in MadGraph's output."""
    found = re.findall(r"Cross-section :\s+(\S+) \+- (\S+) pb\s+Nb of events :\s+(\d+)", log)
    if not found:
        raise BenchmarkError("MadGraph's log has no cross section")
    value, error, events = found[-1]
    return Outcome(int(events), float(value), float(error))
