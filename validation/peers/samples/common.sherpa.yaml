# What all samples share. A sample's own card follows this text.
SCALES: VAR{H_TM2/4}
SCALE_VARIATIONS: [[0.25, 0.25], [0.25, 1], [0.25, 4], [1, 0.25], [1, 1], [1, 4], [4, 0.25], [4, 1], [4, 4]]
EW_SCHEME: Gmu
GF: 1.1663788e-05
WIDTH_SCHEME: CMS
ME_GENERATORS: [Comix]
EVENT_GENERATION_MODE: PartiallyUnweighted
SHOWER_GENERATOR: None
MI_HANDLER: None
FRAGMENTATION: None
BEAM_REMNANTS: false
ME_QED: {ENABLED: false}
EVENT_DISPLAY_INTERVAL: 100000000
BATCH_MODE: 4
