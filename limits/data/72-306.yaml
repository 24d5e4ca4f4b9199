title: Directive 72/306/EEC, diesel smoke
short_title: 72/306
subject: Smoke from diesel engines, at steady speeds and under free acceleration
act: Directive 72/306/EEC
amended_by: 2005/21/EC
form: 72-306
numbering: {scheme: ec, base_act: 72/306, amending_act: 2005/21, letter: ""}

provisions:
  outside_scope:
    source: Article 1
    amended_by: 97/20/EC
    cases:
      fuel: {title: The Directive covers diesel engines only, when: {fuel: [leaded_petrol, unleaded_petrol, lpg, ng]}}
      second_fuel:
        title: The Directive prescribes no test on a second fuel
        source: Annex III, 3.2
        amended_by: 2005/21/EC
        standing: read
        reason: The text is silent on a second fuel. Both tests are run on the reference diesel fuel.
        when: {second_fuel: [lpg, ng]}
      slow: {title: The Directive does not cover slow vehicles, when: {max_speed_kmh: {up_to: 25}}}
      wheels: {title: The Directive covers vehicles with at least four wheels, when: {wheels: {below: 4}}}

  required_tests:
    cases:
      smoke: {title: Smoke at steady speeds and under free acceleration, source: "Annex I, 5.3.1", amended_by: null}

  design_features:
    cases:
      cold_start_device:
        title: Cold-start device
        source: Annex I, 5.2
        values: {accepted: [none, cannot_stay_on, within_limits, stops_engine]}

  laboratory_factor:
    title: Laboratory factor F
    source: Annex III, 3.3
    amended_by: null
    standing: read
    reason: >-
      Reading 28. F uses 760 torr, as printed. A sister text has 750, and a warning says when that would change validity.
      With F out of range the test is incomplete.
    values:
      pressure_torr: 760
      sister_text_pressure_torr: 750
      pressure_exponent: 0.65
      temperature_k: 298
      temperature_exponent: 0.5
      at_least: 0.98
      at_most: 1.02

  steady_speeds:
    title: The engine speeds of the steady test
    source: Annex III, 2.1
    amended_by: null
    standing: read
    reason: Reading 29. No tolerance is given. A speed that is over 2 % off makes the test incomplete.
    values: {points: 6, lowest_of_rated_speed_pct: 45, lowest_at_least_rpm: 1000, tolerance_pct: 2}

  nominal_flow:
    title: Nominal gas flow
    source: Annex III, 4.1
    amended_by: null
    cases:
      two_stroke: {when: {strokes: 2}, values: {divisor: 60}}
      four_stroke: {when: {strokes: 4}, values: {divisor: 120}}

  smoke_limits:
    title: Limits at steady speeds
    source: Annex V, and Annex III, 4.2
    standing: read
    reason: >-
      Reading 26. Below 42 l/s and above 200 l/s the end values hold, with a warning. Above 200 l/s this is lenient, for the
      curve still falls.
    rows:
      - {flow_l_per_s: 42, limit_per_m: 2.26}
      - {flow_l_per_s: 45, limit_per_m: 2.19}
      - {flow_l_per_s: 50, limit_per_m: 2.08}
      - {flow_l_per_s: 55, limit_per_m: 1.985}
      - {flow_l_per_s: 60, limit_per_m: 1.90}
      - {flow_l_per_s: 65, limit_per_m: 1.84}
      - {flow_l_per_s: 70, limit_per_m: 1.775}
      - {flow_l_per_s: 75, limit_per_m: 1.72}
      - {flow_l_per_s: 80, limit_per_m: 1.665}
      - {flow_l_per_s: 85, limit_per_m: 1.62}
      - {flow_l_per_s: 90, limit_per_m: 1.575}
      - {flow_l_per_s: 95, limit_per_m: 1.535}
      - {flow_l_per_s: 100, limit_per_m: 1.495}
      - {flow_l_per_s: 105, limit_per_m: 1.465}
      - {flow_l_per_s: 110, limit_per_m: 1.425}
      - {flow_l_per_s: 115, limit_per_m: 1.395}
      - {flow_l_per_s: 120, limit_per_m: 1.37}
      - {flow_l_per_s: 125, limit_per_m: 1.345}
      - {flow_l_per_s: 130, limit_per_m: 1.32}
      - {flow_l_per_s: 135, limit_per_m: 1.30}
      - {flow_l_per_s: 140, limit_per_m: 1.27}
      - {flow_l_per_s: 145, limit_per_m: 1.25}
      - {flow_l_per_s: 150, limit_per_m: 1.225}
      - {flow_l_per_s: 155, limit_per_m: 1.205}
      - {flow_l_per_s: 160, limit_per_m: 1.19}
      - {flow_l_per_s: 165, limit_per_m: 1.17}
      - {flow_l_per_s: 170, limit_per_m: 1.155}
      - {flow_l_per_s: 175, limit_per_m: 1.14}
      - {flow_l_per_s: 180, limit_per_m: 1.125}
      - {flow_l_per_s: 185, limit_per_m: 1.11}
      - {flow_l_per_s: 190, limit_per_m: 1.095}
      - {flow_l_per_s: 195, limit_per_m: 1.08}
      - {flow_l_per_s: 200, limit_per_m: 1.065}

  opacity:
    title: Absorption coefficient from opacity
    source: Annex VI, 3.5.2

  both_supercharger_states:
    title: With and without a supercharger that can be disengaged, the higher result counts
    source: Annex III, 2.2, and Annex IV, 2.5
    amended_by: null
    when: {supercharger_disengageable: true}

  free_acceleration:
    title: Stabilised peaks under free acceleration
    source: Annex IV, 2.4
    amended_by: null
    standing: read
    reason: >-
      Reading 27. They are the first four in a row that end at the sixth acceleration or later, lie within the band, and are
      not a falling series (one that never rises, and ends lower than it began).
    values: {least_accelerations: 6, in_a_row: 4, band_per_m: 0.25}

  turbocharger_bound:
    title: Bound under free acceleration for an exhaust-driven supercharger
    source: Annex I, 5.3.3
    amended_by: null
    standing: read
    reason: Reading 29. The bound applies to the measured value, not to the corrected one.
    when: {supercharger: exhaust_driven}
    values: {above_the_limit_per_m: 0.5}

  corrected_coefficient:
    title: Corrected absorption coefficient, and its symbol
    source: Annex IV, 3.2, and Annex I, 4.1
    amended_by: 97/20/EC
    standing: read
    reason: >-
      Reading 25. The first expression has lost its fraction bar, and is SL / SM × XM. SM is the point with the smallest
      margin to its limit. The symbol shows two decimals.
    values: {added_per_m: 0.5, symbol_decimals: 2}

  absorption_symbol:
    title: Size of the absorption symbol
    source: Annex I, 4.1, and Annex II
    standing: unconfirmed
    reason: The scanned text has lost the drawing that gives the size. This one is customary, and the drawing scales freely.
    values: {height_mm: 8}

  production_smoke:
    title: Smoke in production
    source: Annex I, 7.2.1
    amended_by: 97/20/EC
    values: {above_the_symbol_per_m: 0.5}
