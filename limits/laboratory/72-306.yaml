# 2005/21/EC gave the annex on opacimeters its number.
amended_by: 2005/21/EC
provisions:
  opacimeter_screen:
    title: Check of an opacimeter with a screen
    source: Annex VI, 3.5.2 and 3.6.3
    values: {lightest_screen_per_m: 1.6, darkest_screen_per_m: 1.8, tolerance_per_m: 0.05}
  opacimeter_screen_due:
    title: An opacimeter must have been checked with a screen
    source: Annex VI, 3.6.3
  opacimeter_length:
    title: Effective length of an opacimeter
    source: Annex VI, 4.2.6 to 4.2.8
    values: {fewest_gases: 4, lowest_opacity_pct: 20, highest_opacity_pct: 80}

  certificate:
    title: Accuracy of other instruments, shown by a certificate of calibration
    source: Annex VI, 3.8.3 and 3.9.2

  fuel_declaration:
    title: Tests are run on the reference fuel
    source: Annex III, 3.2
    values: {specification: "Annex IV to Directive 88/77/EEC, as last amended"}
