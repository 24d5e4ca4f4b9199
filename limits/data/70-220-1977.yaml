title: Directive 70/220/EEC, as amended by 77/102/EEC
short_title: 70/220, 1977
subject: Gases from positive-ignition engines, with the first limits for NOx
act: Directive 70/220/EEC
amended_by: 77/102/EEC
form: 70-220-1977
numbering: {scheme: ec, base_act: 70/220, amending_act: 77/102, letter: ""}

provisions:
  outside_scope:
    source: Article 1
    amended_by: null
    cases:
      diesel: {title: The Directive covers positive-ignition engines only, when: {fuel: diesel}}
      gas:
        title: The Directive prescribes no test on gas
        source: Annex III, 2.2.1
        standing: read
        reason: Article 1 covers any positive-ignition engine, but every test is run on the reference petrol of Annex VI.
        when: {fuel: [lpg, ng]}
      second_fuel:
        title: The Directive prescribes no test on a second fuel, so describe the vehicle on petrol alone
        source: Annex III, 2.2.1
        standing: read
        reason: The text is silent on a second fuel. Every test is run on the reference petrol of Annex VI.
        when: {second_fuel: [lpg, ng]}
      light: {title: The Directive does not cover very light vehicles, when: {max_mass_kg: {below: 400}}}
      slow: {title: The Directive does not cover slow vehicles, when: {max_speed_kmh: {below: 50}}}
      wheels: {title: The Directive covers vehicles with at least four wheels, when: {wheels: {below: 4}}}

  required_tests:
    amended_by: null
    cases:
      type_1: {title: Type I test, source: "Annex I, 3.2.1.1.1", when: {max_mass_kg: {up_to: 3500}}}
      type_2: {title: Type II test, source: "Annex I, 3.2.1.2.1"}
      type_3:
        title: Type III test
        source: Annex I, 3.2.1.3.1
        when: {any: [{strokes: 4}, {crankcase_compression: false}]}

  # The dynamometer
  reference_mass:
    title: Reference mass
    source: Annex I, 1.2
    <<: &recalled
      standing: unconfirmed
      reason: Reading 15. 78/665/EEC replaced the wording of 1977, which was not seen. The figure is recalled.
    values: {added_mass_kg: 120}

  inertia:
    title: Equivalent inertia
    source: Annex III, 4.2
    <<: &from_1978
      standing: unconfirmed
      reason: Reading 15. 78/665/EEC replaced the wording of 1977, which was not seen. It is taken from the text of 1978.
    by_reference_mass_kg:
      - {up_to: 750, inertia_kg: 680}
      - {up_to: 850, inertia_kg: 800}
      - {up_to: 1020, inertia_kg: 910}
      - {up_to: 1250, inertia_kg: 1130}
      - {up_to: 1470, inertia_kg: 1360}
      - {up_to: 1700, inertia_kg: 1590}
      - {up_to: 1930, inertia_kg: 1810}
      - {up_to: 2150, inertia_kg: 2040}
      - {up_to: 2380, inertia_kg: 2270}
      - {up_to: 2610, inertia_kg: 2270}
      - {inertia_kg: 2270}

  dynamometer:
    <<: *from_1978
    title: Power absorbed by the dynamometer
    source: Annex III, 4.1.3 and 4.2
    values: {speed_kmh: 50}
    by_reference_mass_kg:
      - {up_to: 750, power_kw: 1.8}
      - {up_to: 850, power_kw: 2.0}
      - {up_to: 1020, power_kw: 2.2}
      - {up_to: 1250, power_kw: 2.4}
      - {up_to: 1470, power_kw: 2.7}
      - {up_to: 1700, power_kw: 2.9}
      - {up_to: 1930, power_kw: 3.1}
      - {up_to: 2150, power_kw: 3.3}
      - {up_to: 2380, power_kw: 3.5}
      - {up_to: 2610, power_kw: 3.6}
      - {power_kw: 3.7}

  dynamometer_factor:
    <<: *from_1978
    title: Higher dynamometer setting
    source: Annex III, 4.1.3.1
    when: {any: [{category: &not_m1 [M2, M3, N1, N2, N3]}, {reference_mass_kg: {above: 1700}}, {all_wheel_drive: true}]}
    values: {factor: 1.3}

  cycle: {title: Driving cycle, source: "Annex I, 3.2.1.1.2", amended_by: null, values: {cycle: urban}}

  # Type I
  type_1_limits:
    unit: g/test
    standing: parallel
    reason: NOx is printed in 77/102/EEC. CO and HC are those of 74/290/EEC, taken from UN R15, 01 series.
    cases:
      approval:
        title: Type I limits
        source: Annex I, 3.2.1.1.4
        when: {purpose: &approving [approval, extension]}
        by_reference_mass_kg:
          - {up_to: 750, co: 80, hc: 6.8, nox: 10}
          - {up_to: 850, co: 87, hc: 7.1, nox: 10}
          - {up_to: 1020, co: 94, hc: 7.4, nox: 10}
          - {up_to: 1250, co: 107, hc: 8.0, nox: 12}
          - {up_to: 1470, co: 122, hc: 8.6, nox: 14}
          - {up_to: 1700, co: 135, hc: 9.2, nox: 14.5}
          - {up_to: 1930, co: 149, hc: 9.7, nox: 15}
          - {up_to: 2150, co: 162, hc: 10.3, nox: 15.5}
          - {co: 176, hc: 10.9, nox: 16}
      production:
        title: Production limits
        source: Annex I, 5.1.1.1
        when: {purpose: production}
        by_reference_mass_kg:
          - {up_to: 750, co: 96, hc: 8.8, nox: 12}
          - {up_to: 850, co: 105, hc: 9.3, nox: 12}
          - {up_to: 1020, co: 112, hc: 9.6, nox: 12}
          - {up_to: 1250, co: 129, hc: 10.4, nox: 14.4}
          - {up_to: 1470, co: 146, hc: 11.1, nox: 16.8}
          - {up_to: 1700, co: 162, hc: 11.9, nox: 17.4}
          - {up_to: 1930, co: 178, hc: 12.6, nox: 18}
          - {up_to: 2150, co: 195, hc: 13.3, nox: 18.6}
          - {co: 211, hc: 14.1, nox: 19.2}

  limit_factors:
    cases:
      allowance:
        title: Factor on the NOx limit of automatics, and of vehicles other than cars
        source: Annex I, 3.2.1.1.4.1 and 5.1.1.1.1
        standing: read
        reason: >-
          Reading 15. The factor applies once, even to an automatic van, and goes by the date of the decision or check. A
          continuously variable transmission is an automatic; a semi-automatic is not.
        when: {date: {before: 1979-10-01}, any: [{category: *not_m1}, {transmission: [automatic, cvt]}]}
        values: {nox: 1.25}

  decision:
    title: One, two or three tests
    source: Annex I, 3.2.1.1.4.2 and 3.2.1.1.5
    standing: read
    reason: >-
      Reading 5. Valid runs are taken in order, and the first decision stands. Among three results, one equal to the limit
      uses up the one allowed excess, exactly 110 % is allowed, and the mean must be below the limit. With no
      option of ten tests, the test fails as soon as three can no longer pass.
    values:
      one_test_up_to: 0.70
      first_of_two_up_to: 0.85
      sum_of_two_up_to: 1.70
      one_excess_up_to: 1.10
      equal_to_the_limit_is_within: false
      fails_before_three: true

  cell_temperature:
    title: Temperature of the test cell
    source: Annex III, 5.1.1
    amended_by: null
    unit: °C
    values: {at_least: 20, at_most: 30}

  run_conditions:
    amended_by: null
    cases:
      run_in:
        title: Running in
        source: Annex III, 2.1.1, and Annex I, 5.1.3
        when: {purpose: *approving}
        values: {reading: odometer_km, at_least: 3000}
      soak: {title: Soak, source: "Annex III, 4.3.1", values: {reading: soak_h, at_least: 6}}
      soak_temperature:
        title: Soak temperature
        source: Annex III, 4.3.1
        values: {reading: soak_temperature_c, at_least: 20, at_most: 30}
      oil_temperature:
        title: Oil temperature
        source: Annex III, 4.3.1
        values: {reading: oil_temperature_c, at_least: 20, at_most: 30}
      analysis_delay:
        title: Analysis of each bag after its filling began
        source: Annex III, 6.2.1
        values: {reading: analysis_delay_min, at_most: 20}

  humidity:
    title: Humidity correction of NOx
    source: Annex III, 7.2.1
    values: {humidity_coefficient: 6.2111, slope: 0.0329, reference_humidity_g_per_kg: 10.7}

  whole_exhaust_volume:
    title: Volume of a bag at standard conditions
    source: Annex III, 7.1
    standing: read
    reason: Reading 11. The formula divides by 760, the standard pressure in torr. With pressures in kPa that is 101.325.
    values: {standard_temperature_k: 273, standard_pressure_kpa: 101.325}

  densities:
    title: Densities at standard conditions
    source: Annex III, 7.3
    unit: g/l
    values: {co: 1.250, hc: 3.844, nox: 2.05}

  run_total: {title: Result of a run, source: "Annex III, 7.4"}

  # Types II and III
  idle_limits:
    <<: *recalled
    title: CO at idle
    source: Annex I, 3.2.1.2.2
    unit: "% vol"
    values: {at_the_setting: 4.5, at_other_settings: 4.5}

  idle_correction:
    title: Correction of idle CO for dilution
    source: Annex IV, 2.2
    amended_by: null
    standing: read
    reason: Reading 13. The formula's 0.15 is 15 with contents in per cent. It applies at any total, and to any engine.
    values: {undiluted_total_pct: 15, also_above_that_total: true}

  idle_speed_range:
    title: Engine speeds within which the idle is adjusted
    source: Annex IV, 1.5.2.5
    amended_by: 74/290/EEC
    values: {below_recommended_rpm: 100, above_recommended_rpm: 250}

  crankcase_pressure:
    title: No crankcase gas reaches the air
    source: Annex V, 5.3
    amended_by: 74/290/EEC

  crankcase_loss:
    title: Hydrocarbons lost from the crankcase
    source: Annex I, 3.2.1.3.2, and Annex V, 3 and 4.4.1
    amended_by: null
    standing: read
    reason: >-
      Reading 14. A loss of exactly 0.15 % passes, as Annex V, 3.6 has it, although Annex I says "less than". A measured HC
      content is multiplied by 1.24; the assumed one is not.
    values:
      of_the_fuel_up_to_pct: 0.15
      standard_temperature_k: 273
      standard_pressure_kpa: 101.325
      assumed_hc_ppm: 15000
      measured_hc_factor: 1.24
      density_g_per_l: 3.84

  crankcase_weights:
    <<: *from_1978
    title: Weights of the three conditions
    source: Annex V, 2.2
    values: {weights: [0.25, 0.25, 0.50]}

  # Extension
  extension_base:
    title: An extension is no base for another
    source: Annex I, 4.4
    amended_by: 74/290/EEC
    standing: read
    reason: Reading 9. The tested type may be extended many times; a type that was approved by extension may not.

  extension_differences:
    title: Types that differ only in mass and gearing
    source: Annex I, 4.3
    amended_by: 74/290/EEC
    standing: read
    reason: Reading 9. Any other difference makes it another type, which needs an approval of its own.

  extension_mass:
    title: Extension to another reference mass
    source: Annex I, 4.1
    amended_by: 74/290/EEC
    standing: read
    reason: Reading 9. Inertia classes with the same inertia are one class. "Within the limits" means below them.
    values: {classes_higher: 1, classes_lower: 1, lighter_needs_results_within_its_limits: true}

  extension_gearing:
    <<: *recalled
    title: Extension to other gear ratios
    source: Annex I, 4.2
    amended_by: 74/290/EEC
    values: {no_test_up_to_pct: 5, new_test_up_to_pct: 10}

  # Conformity of production
  production:
    title: Production check by the mean and deviation of a sample
    source: Annex I, 5.1.1
    amended_by: 74/290/EEC
    standing: read
    reason: Reading 10. The first vehicle goes by the rule of one to three tests. If it fails, a sample needs its three results.
    values: {method: mean_and_deviation, equal_to_the_limit_is_within: true, k_times_root_n_beyond: 0.860}
    rows:
      - {n: 2, k: 0.973}
      - {n: 3, k: 0.613}
      - {n: 4, k: 0.489}
      - {n: 5, k: 0.421}
      - {n: 6, k: 0.376}
      - {n: 7, k: 0.342}
      - {n: 8, k: 0.317}
      - {n: 9, k: 0.296}
      - {n: 10, k: 0.279}
      - {n: 11, k: 0.265}
      - {n: 12, k: 0.253}
      - {n: 13, k: 0.242}
      - {n: 14, k: 0.233}
      - {n: 15, k: 0.224}
      - {n: 16, k: 0.216}
      - {n: 17, k: 0.210}
      - {n: 18, k: 0.203}
      - {n: 19, k: 0.198}
