"""The samples that the tests share. Each is made once, when it is first asked for."""

SHOWERED = {
    # A set in LHAPDF's format, and every kind of variation.
    "w-jets.lhe": """
        process: p p > e+ ve 2j
        pdf: sets/cteq6l1
        variations: {scale: true, pdf: true, sets: [cteq6l1], alpha_s: [0.118]}
        events: 150
        """,
    "jets.lhe.gz": """
        process: p p > 3j
        cuts: [pt(j) > 200, "dr(j, j) > 0.4"]
        events: 150
        """,
    "top-pair-jet.lhe": """
        process: p p > t t~ j, (t > b w+, w+ > mu+ vm), (t~ > b~ w-, w- > d u~)
        flavours: 4
        events: 100
        """,
    "tth.lhe": """
        process: p p > t t~ h
        events: 100
        """,
    "photons.lhe": """
        process: [p p > a a, p p > a j]
        cuts: [pt(a) > 100, abs(eta(a)) < 2.5]
        bias: (pt(a1) / 100)^2
        events: 150
        """,
    "taus.lhe": """
        process: [p p > ta+ ta-, p p > ta+ vt, p p > ta+ ta- j]
        cuts: [pt(j) > 20, "mass(ta+, ta-) > 60"]
        events: 1000
        """,
    # The muons' mass in Pythia moves the rest frame of unequal beams.
    "unequal-muons.lhe": """
        process: mu+ mu- > j j
        energy: [27.1, 76.6]
        events: 100
        """,
    "lep-jets.lhe": """
        process: e- e+ > 4j
        energy: 91.188
        events: 300
        """,
}

MERGED = {
    "z-kt.lhe": """
        process: p p > e+ e- {0-2}j
        cuts: ["66 < mass(e+, e-) < 116"]
        merging: {measure: kt, scale: 15, d: 0.4}
        events: 500
        """,
    "w-ptlund.lhe": """
        process: ["p p > l+ vl {0-2}j", "p p > l- vl~ {0-2}j"]
        particles: {l+: [e+], l-: [e-]}
        cuts: []
        scale: mw
        merging: {measure: ptlund, scale: 15}
        events: 500
        """,
    "top-pair-kt.lhe": """
        process: "p p > t t~ {0-1}j, (t > b w+, w+ > u d~)"
        merging: {measure: kt, scale: 40}
        events: 200
        """,
    "jets-ptlund.lhe": """
        process: p p > {2-3}j
        cuts: [pt(j2) > 100]
        merging: {measure: ptlund, scale: 40}
        events: 200
        """,
    "lep-durham.lhe": """
        process: e- e+ > {2-4}j
        energy: 91.188
        merging: {measure: kt, scale: 6}
        events: 1000
        """,
}
