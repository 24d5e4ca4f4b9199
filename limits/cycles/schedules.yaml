# Theoretical speeds, as corner points (second: km/h) with straight lines between them.
# An automatic drives past the corners in `gear_changes`, straight from idling to the next steady speed.

urban: &urban
  title: Elementary urban cycle
  standing: read
  reason: &garbled The scan garbles the table; the corner points are read from its durations and accelerations.
  corners: &urban_corners {
    0: 0, 11: 0, 15: 15, 23: 15, 25: 10, 28: 0,
    49: 0, 54: 15, 56: 15, 61: 32, 85: 32, 93: 10, 96: 0,
    117: 0, 122: 15, 124: 15, 133: 35, 135: 35, 143: 50, 155: 50, 163: 35, 176: 35, 178: 32, 185: 10, 188: 0,
    195: 0,
  }
  gear_changes: [54, 56, 122, 124, 133, 135]

urban_final:
  <<: *urban
  corners: {<<: *urban_corners, 178: 35}

extra_urban:
  title: Extra-urban cycle
  standing: read
  reason: *garbled
  corners: {
    0: 0, 20: 0, 25: 15, 27: 15, 36: 35, 38: 35, 46: 50, 48: 50, 61: 70, 111: 70, 119: 50, 188: 50,
    201: 70, 251: 70, 286: 100, 316: 100, 336: 120, 346: 120, 362: 80, 370: 50, 380: 0, 400: 0,
  }
  gear_changes: [25, 27, 36, 38, 46, 48]

low_powered:
  title: Extra-urban cycle for low-powered vehicles
  standing: read
  reason: *garbled
  corners: {
    0: 0, 20: 0, 25: 15, 27: 15, 36: 35, 38: 35, 46: 50, 48: 50, 61: 70, 111: 70, 119: 50, 188: 50,
    201: 70, 251: 70, 275: 90, 358: 90, 362: 80, 370: 50, 380: 0, 400: 0,
  }
  gear_changes: [25, 27, 36, 38, 46, 48]

annex_4a:
  title: Annex 4A driving schedule
  standing: parallel
  reason: The scan garbles the table; these are the speeds of the US urban schedule, which it reprints.
  file: annex-4a-speeds.csv
