"""Sherpa run cards for the MC4LHC set-up of arXiv:0808.3674, Cortado's `preset: mc4lhc`."""

import itertools
import re

_JET = 93
_TOP = 6
_CODES = {"j": _JET, "t": _TOP, "t~": -_TOP, "e-": 11, "e+": -11, "ve": 12}
_LEPTONS = (11, -11, 12)
_DETECTED = (_JET, 11, -11)
_Z_MASS = 91.188
# Comix samples colours by default. With so few partons the sum is about as cheap, and less noisy.
_COLOUR_SUMMED = ("e+ ve", "e- e+", "t t~", "e+ ve j", "e- e+ j")

# The text is the key of the cached grids: any change to it integrates every row again.
# The set-up's alpha_s is 0.130. The PDF's own would lower a cross section by 0.17% for each power.
_TEMPLATE = """\
BEAMS: 2212
BEAM_ENERGIES: 7000
PDF_LIBRARY: LHAPDFSherpa
PDF_SET: cteq6l1
MPI_PDF_LIBRARY: LHAPDFSherpa
MPI_PDF_SET: cteq6l1
ALPHAS: {{USE_PDF: 0}}
ALPHAS(MZ): 0.130
ORDER_ALPHAS: 0
SCALES: VAR{{{scale_squared:.6f}}}

EW_SCHEME: Gmu
GF: 1.16639e-05
WIDTH_SCHEME: Fixed
YUKAWA_MASSES: Fixed
PARTICLE_DATA:
  5: {{Mass: 4.7, Yukawa: 4.7, Massive: true}}
  6: {{Mass: 174.3, Yukawa: 174.3, Width: {top_width}}}
  15: {{Mass: 1.777, Yukawa: 1.777, Width: 0, Massive: true}}
  23: {{Mass: {z_mass}, Width: 2.446}}
  24: {{Mass: 80.419, Width: 2.048}}
  25: {{Mass: 120, Width: 0.0037}}
{ckm}
ME_GENERATORS: [Comix]
COLOR_SCHEME: {colour_scheme}
EVENT_GENERATION_MODE: PartiallyUnweighted
PROCESSES:
- 93 93 -> {outgoing}:
    Order: {{QCD: {qcd_order}, EW: {ew_order}}}
    Max_Epsilon: 0.001
SELECTORS: [{selectors}]

SHOWER_GENERATOR: None
MI_HANDLER: None
FRAGMENTATION: None
BEAM_REMNANTS: false
ME_QED: {{ENABLED: false}}
EVENT_DISPLAY_INTERVAL: 100000000
BATCH_MODE: 4
"""

# Only where a W is made: elsewhere mixing changes nothing at the lowest order.
_CKM = """\
CKM:
  Order: 1
  Matrix_Elements: {'0,0': 0.975, '0,1': 0.222205, '1,0': -0.222205, '1,1': 0.975}
"""


def sherpa_card(final_state: str) -> str:
    """The card for `p p > final_state`."""
    codes = _particle_codes(final_state)
    leptons = sum(code in _LEPTONS for code in codes)
    return _TEMPLATE.format(
        scale_squared=_Z_MASS**2,
        z_mass=_Z_MASS,
        top_width=0 if _TOP in codes else 1.508,
        ckm=_CKM if _CODES["ve"] in codes else "",
        colour_scheme=int(final_state in _COLOUR_SUMMED),
        outgoing=" ".join(map(str, codes)),
        qcd_order=len(codes) - leptons,
        ew_order=leptons,
        selectors=",".join(f"\n  {selector}" for selector in _selectors(codes)),
    )


def particle_names(final_state: str) -> list[str]:
    """The names one by one, with `2j` spelt out."""
    return re.sub(r"(\d+)j", lambda jets: "j " * int(jets[1]), final_state).split()


def _particle_codes(final_state: str) -> list[int]:
    return [_CODES[name] for name in particle_names(final_state)]


def _selectors(codes: list[int]) -> list[str]:
    kinds = [code for code in _DETECTED if code in codes]
    pairs = list(itertools.combinations(kinds, 2))
    if codes.count(_JET) > 1:
        pairs.append((_JET, _JET))
    return [
        *(f"[PT, {kind}, 20, E_CMS]" for kind in kinds),
        *(f"[Eta, {kind}, -2.5, 2.5]" for kind in kinds),
        *(f"[DR, {first}, {second}, 0.4, 1000]" for first, second in pairs),
    ]
