title: Directive 70/220/EEC, Euro 3 (row A)
short_title: Euro 3
subject: Pollutants of cars and light goods vehicles on petrol, diesel, LPG and natural gas
act: Directive 70/220/EEC
amended_by: 2003/76/EC
form: 70-220-euro
numbering: {scheme: ec, base_act: 70/220, amending_act: 2003/76, letter: A}

# Of this version only Annex III was seen: each of its paragraphs names the act that gave it its wording.
# The figures of Annex I come from sister acts.
provisions:
  approval:
    title: Row A of the limits
    source: Annex I, 5.3.1.4
    <<: &from_r83_05
      standing: parallel
      reason: Taken from UN R83, 05 series.
    values: {approval: A}

  outside_scope:
    <<: *from_r83_05
    source: Annex I, required tests
    cases:
      leaded:
        title: This stage prescribes no test on leaded petrol
        source: Annex III, 3.2
        amended_by: 2002/80/EC
        standing: read
        reason: Tests are run on the reference fuels of Annex IX, which was not seen. Its petrol is taken to be unleaded.
        when: {fuel: leaded_petrol}
      second_fuel:
        title: The first fuel of a bi-fuel vehicle is petrol
        when: {second_fuel: [lpg, ng], fuel: [diesel, lpg, ng]}
      heavy_diesel:
        title: This stage prescribes no emission test for a heavy diesel
        standing: read
        reason: Types I and V stop at 3,500 kg, and a finding on OBD alone is no ground for an approval.
        when: {max_mass_kg: {above: 3500}, fuel: diesel}

  class:
    <<: *from_r83_05
    source: Annex I, 5.3.1.4
    cases:
      cars: {title: Cars, values: {class: M}}
      others:
        title: Goods vehicles, and the heavy cars that are judged like them
        when: {any: [{category: [N1, N2, N3]}, {max_mass_kg: {above: 2500}}]}
        values: {class: N1}
      large_diesels:
        title: Large diesel cars that are judged as goods vehicles for a time
        reason: Taken from France's transposing order.
        when:
          date: {before: 2003-01-01}
          category: M1
          fuel: diesel
          max_mass_kg: {above: 2000, up_to: 2500}
          any: [{off_road: true}, {seats: {above: 6}}]
        values: {class: N1}

  required_tests:
    <<: *from_r83_05
    source: Annex I, required tests
    cases:
      type_1: {title: Type I test, when: {max_mass_kg: &light {up_to: 3500}}}
      type_1_gas: {title: Type I test on the second fuel, when: {second_fuel: &gas [lpg, ng], max_mass_kg: *light}}
      type_2: {title: Type II test, when: {fuel: &positive_ignition [unleaded_petrol, lpg, ng]}}
      type_2_gas: {title: Type II test on the second fuel, when: {second_fuel: *gas}}
      type_3: {title: Type III test, when: {fuel: *positive_ignition}}
      type_4: {title: Type IV test, when: {fuel: unleaded_petrol, max_mass_kg: *light}}
      type_5: {title: Type V test, when: {max_mass_kg: *light}}
      type_6: {title: Type VI test, when: {fuel: unleaded_petrol, max_mass_kg: *light}}
      obd: {title: On-board diagnostics}

  # The dynamometer
  reference_mass:
    <<: *from_r83_05
    title: Reference mass
    source: Annex I, definitions
    values: {added_mass_kg: 100}

  inertia:
    title: Equivalent inertia
    source: Annex III, 5.1
    amended_by: 96/44/EC
    by_reference_mass_kg:
      - {up_to: 480, inertia_kg: 455}
      - {up_to: 540, inertia_kg: 510}
      - {up_to: 595, inertia_kg: 570}
      - {up_to: 650, inertia_kg: 625}
      - {up_to: 710, inertia_kg: 680}
      - {up_to: 765, inertia_kg: 740}
      - {up_to: 850, inertia_kg: 800}
      - {up_to: 965, inertia_kg: 910}
      - {up_to: 1080, inertia_kg: 1020}
      - {up_to: 1190, inertia_kg: 1130}
      - {up_to: 1305, inertia_kg: 1250}
      - {up_to: 1420, inertia_kg: 1360}
      - {up_to: 1530, inertia_kg: 1470}
      - {up_to: 1640, inertia_kg: 1590}
      - {up_to: 1760, inertia_kg: 1700}
      - {up_to: 1870, inertia_kg: 1810}
      - {up_to: 1980, inertia_kg: 1930}
      - {up_to: 2100, inertia_kg: 2040}
      - {up_to: 2210, inertia_kg: 2150}
      - {up_to: 2380, inertia_kg: 2270}
      - {up_to: 2610, inertia_kg: 2270}
      - {inertia_kg: 2270}

  dynamometer:
    title: Power and load absorbed by the dynamometer
    source: Annex III, Appendix 2, 3.2.1
    amended_by: 96/44/EC
    values: {speed_kmh: 80}
    by_reference_mass_kg:
      - {up_to: 480, power_kw: 3.8, load_n: 171, a_n: 3.8, b_n_per_kmh2: 0.0261}
      - {up_to: 540, power_kw: 4.1, load_n: 185, a_n: 4.2, b_n_per_kmh2: 0.0282}
      - {up_to: 595, power_kw: 4.3, load_n: 194, a_n: 4.4, b_n_per_kmh2: 0.0296}
      - {up_to: 650, power_kw: 4.5, load_n: 203, a_n: 4.6, b_n_per_kmh2: 0.0309}
      - {up_to: 710, power_kw: 4.7, load_n: 212, a_n: 4.8, b_n_per_kmh2: 0.0323}
      - {up_to: 765, power_kw: 4.9, load_n: 221, a_n: 5.0, b_n_per_kmh2: 0.0337}
      - {up_to: 850, power_kw: 5.1, load_n: 230, a_n: 5.2, b_n_per_kmh2: 0.0351}
      - {up_to: 965, power_kw: 5.6, load_n: 252, a_n: 5.7, b_n_per_kmh2: 0.0385}
      - {up_to: 1080, power_kw: 6.0, load_n: 270, a_n: 6.1, b_n_per_kmh2: 0.0412}
      - {up_to: 1190, power_kw: 6.3, load_n: 284, a_n: 6.4, b_n_per_kmh2: 0.0433}
      - {up_to: 1305, power_kw: 6.7, load_n: 302, a_n: 6.8, b_n_per_kmh2: 0.046}
      - {up_to: 1420, power_kw: 7.0, load_n: 315, a_n: 7.1, b_n_per_kmh2: 0.0481}
      - {up_to: 1530, power_kw: 7.3, load_n: 329, a_n: 7.4, b_n_per_kmh2: 0.0502}
      - {up_to: 1640, power_kw: 7.5, load_n: 338, a_n: 7.6, b_n_per_kmh2: 0.0515}
      - {up_to: 1760, power_kw: 7.8, load_n: 351, a_n: 7.9, b_n_per_kmh2: 0.0536}
      - {up_to: 1870, power_kw: 8.1, load_n: 365, a_n: 8.2, b_n_per_kmh2: 0.0557}
      - {up_to: 1980, power_kw: 8.4, load_n: 378, a_n: 8.5, b_n_per_kmh2: 0.0577}
      - {up_to: 2100, power_kw: 8.6, load_n: 387, a_n: 8.7, b_n_per_kmh2: 0.0591}
      - {up_to: 2210, power_kw: 8.8, load_n: 396, a_n: 8.9, b_n_per_kmh2: 0.0605}
      - {up_to: 2380, power_kw: 9.0, load_n: 405, a_n: 9.1, b_n_per_kmh2: 0.0619}
      - {up_to: 2610, power_kw: 9.4, load_n: 423, a_n: 9.5, b_n_per_kmh2: 0.0646}
      - {power_kw: 9.8, load_n: 441, a_n: 9.9, b_n_per_kmh2: 0.0674}

  dynamometer_factor:
    title: Higher dynamometer setting
    source: Annex III, Appendix 2, 3.2.2
    amended_by: 96/44/EC
    standing: read
    reason: The text multiplies the power. The load and its coefficients describe the same curve, and go with it.
    when: {any: [{category: [M2, M3, N1, N2, N3], reference_mass_kg: {above: 1700}}, {all_wheel_drive: true}]}
    values: {factor: 1.3}

  cycle: {title: Driving cycle, source: "Annex III, 2.1", amended_by: 91/441/EEC, values: {cycle: nedc}}

  # Type I
  type_1_limits:
    <<: *from_r83_05
    source: Annex I, 5.3.1.4, row A
    unit: g/km
    cases:
      petrol_cars:
        title: Type I limits, petrol and gas, cars
        when: {fuel: *positive_ignition, class: M}
        values: {co: 2.3, hc: 0.20, nox: 0.15}
      petrol_others:
        title: Type I limits, petrol and gas, other vehicles
        when: {fuel: *positive_ignition, class: N1}
        by_reference_mass_kg:
          - {up_to: 1305, co: 2.3, hc: 0.20, nox: 0.15}
          - {up_to: 1760, co: 4.17, hc: 0.25, nox: 0.18}
          - {co: 5.22, hc: 0.29, nox: 0.21}
      diesel_cars:
        title: Type I limits, diesel, cars
        when: {fuel: diesel, class: M}
        values: {co: 0.64, nox: 0.50, hc_nox: 0.56, pm: 0.05}
      diesel_others:
        title: Type I limits, diesel, other vehicles
        when: {fuel: diesel, class: N1}
        by_reference_mass_kg:
          - {up_to: 1305, co: 0.64, nox: 0.50, hc_nox: 0.56, pm: 0.05}
          - {up_to: 1760, co: 0.80, nox: 0.65, hc_nox: 0.72, pm: 0.07}
          - {co: 0.95, nox: 0.78, hc_nox: 0.86, pm: 0.10}

  deterioration_factors:
    <<: *from_r83_05
    title: Fixed deterioration factors
    source: Annex I, type V test
    cases:
      petrol: {when: {fuel: *positive_ignition}, values: {co: 1.2, hc: 1.2, nox: 1.2}}
      diesel: {when: {fuel: diesel}, values: {co: 1.1, nox: 1.0, hc_nox: 1.0, pm: 1.2}}

  decision:
    <<: *from_r83_05
    title: One, two or three tests
    source: Annex I, type I test
    values:
      one_test_up_to: 0.70
      first_of_two_up_to: 0.85
      sum_of_two_up_to: 1.70
      one_excess_up_to: 1.10
      equal_to_the_limit_is_within: false
      fails_before_three: true

  no_ten_tests:
    title: No option of ten tests
    source: Annex I, type I test
    standing: unconfirmed
    reason: Reading 6. That the option is absent was not confirmed. The test fails as soon as three can no longer pass.

  gas_reference_fuels:
    title: The two reference fuels of each gas
    source: Annex III, 3.2.1 and 5.3.1.1, and Annex XII
    amended_by: 98/77/EC
    standing: parallel
    reason: >-
      Taken from Regulation 134/2014. The parent of a family is tested on both, and r is its result on the second
      over that on the first. A member tested on the first is multiplied by r if r is above 1; one tested on the
      second is divided by r if r is below 1.
    cases:
      lpg: {when: {fuel: lpg}, values: {first: A, second: B}}
      ng: {when: {fuel: ng}, values: {first: G20, second: G25}}

  cell_temperature:
    title: Temperature of the test cell
    source: Annex III, 6.1.1
    amended_by: 91/441/EEC
    unit: °C
    values: {at_least: 20, at_most: 30}

  cell_humidity:
    title: Absolute humidity of the test cell
    source: Annex III, 6.1.1
    amended_by: 91/441/EEC
    unit: g/kg
    values: {at_least: 5.5, at_most: 12.2}

  run_conditions:
    amended_by: 91/441/EEC
    cases:
      run_in: &run_in
        title: Running in
        source: Annex III, 3.1.1
        standing: read
        reason: As in the earlier stages, a vehicle taken from production need not be run in.
        when: {purpose: [approval, extension]}
        values: {reading: odometer_km, at_least: 3000}
      preconditioning:
        title: Preconditioning of a diesel
        source: Annex III, 5.3.1
        when: {fuel: diesel}
        values: {reading: preconditioning_h, at_least: 6, at_most: 36}
      soak: {title: Soak, source: "Annex III, 5.3.1", values: {reading: soak_h, at_least: 6}}
      soak_temperature:
        title: Soak temperature
        source: Annex III, 5.3.1
        values: {reading: soak_temperature_c, at_least: 20, at_most: 30}
      oil_temperature:
        title: Oil temperature
        source: Annex III, 5.3.1
        values: {reading: oil_temperature_c, from_soak_temperature_k: 2}
      analysis_delay: &analysis_delay
        title: Analysis of the bags
        source: Annex III, 7.2.1
        values: {reading: analysis_delay_min, at_most: 20}
      analyser_drift: &analyser_drift
        title: Analyser drift
        source: Annex III, 7.2.6
        values: {reading: analyser_drift_pct, at_least: -2, at_most: 2}
      filter_before:
        title: Filter conditioning before the test
        source: Annex III, 4.3.2
        when: {fuel: diesel}
        values: {reading: filter_before_h, at_least: 8, at_most: 56}
      filter_transfer:
        title: Return of the filters to the chamber
        source: Annex III, 7.2.1
        when: {fuel: diesel}
        values: {reading: filter_transfer_min, at_most: 60}
      filter_after:
        title: Filter conditioning after the test
        source: Annex III, 7.2.1
        when: {fuel: diesel}
        values: {reading: filter_after_h, at_least: 2, at_most: 36}

  humidity:
    title: Humidity correction of NOx
    source: Annex III, Appendix 8, 1.4
    amended_by: 91/441/EEC
    values: {humidity_coefficient: 6.211, slope: 0.0329, reference_humidity_g_per_kg: 10.71}

  pump_volume:
    title: Volume from a positive displacement pump
    source: Annex III, Appendix 8, 1.2.3
    amended_by: 91/441/EEC
    unit: K/kPa
    values: {constant: 2.6961}

  dilution_factor:
    title: Dilution factor
    source: Annex III, Appendix 8, 1.3
    amended_by: 98/77/EC
    cases:
      liquid: {when: {fuel: &liquid [unleaded_petrol, diesel]}, values: {undiluted_co2_pct: 13.4}}
      lpg: {when: {fuel: lpg}, values: {undiluted_co2_pct: 11.9}}
      ng: {when: {fuel: ng}, values: {undiluted_co2_pct: 9.5}}

  background_correction:
    title: Correction for the dilution air
    source: Annex III, Appendix 8, 1.3
    amended_by: 91/441/EEC
    standing: read
    reason: Reading 7. The text is silent on a corrected concentration below zero. It counts as zero, with a warning.

  densities:
    title: Densities at standard conditions
    source: Annex III, 8.2, and Appendix 8, 1.1
    amended_by: 98/77/EC
    unit: g/l
    cases:
      liquid: {when: {fuel: *liquid}, values: {co: 1.25, hc: 0.619, nox: 2.05}}
      lpg: {when: {fuel: lpg}, values: {co: 1.25, hc: 0.649, nox: 2.05}}
      ng: {when: {fuel: ng}, values: {co: 1.25, hc: 0.714, nox: 2.05}}

  hc_recording: {title: Mean HC from the heated FID, source: "Annex III, Appendix 8, 2.1", amended_by: 91/441/EEC}

  particulates:
    title: Particulate mass
    source: Annex III, 8.2, and Appendix 8, 2.2
    amended_by: 91/441/EEC
    values: {first_filter_alone_from: 0.95}

  run_total: {title: Result of a run, source: "Annex III, Appendix 8, 1.1", amended_by: 91/441/EEC}

  # Types II to VI, and OBD
  idle_limits:
    title: CO at idle
    source: Annex I, type II test
    <<: &as_in_r83
      standing: unconfirmed
      reason: No text was seen. It is taken to go as in UN R83, 02 series.
    unit: "% vol"
    when: {fuel: *positive_ignition}
    values: {at_the_setting: 3.5, at_other_settings: 4.5}

  idle_correction:
    <<: *as_in_r83
    title: Correction of idle CO for dilution
    source: Annex I, type II test
    when: {strokes: 4}
    values: {undiluted_total_pct: 15, also_above_that_total: false}

  idle_speed_range:
    <<: *as_in_r83
    title: Engine speeds within which the idle is adjusted
    source: Annex I, type II test
    values: {below_recommended_rpm: 100, above_recommended_rpm: 250}

  high_idle:
    <<: *from_r83_05
    title: CO and lambda at high idle are recorded, without a limit
    source: Annex I, type II test

  crankcase_pressure:
    <<: *as_in_r83
    title: No crankcase gas reaches the air
    source: Annex I, type III test
    when: {fuel: *positive_ignition}

  evaporation_limit:
    <<: *from_r83_05
    title: Evaporative emissions
    source: Annex I, type IV test
    unit: g/test
    when: {fuel: unleaded_petrol}
    values: {below: 2}

  enclosure:
    title: Mass of hydrocarbons in the enclosure
    source: Annex I, type IV test
    standing: unconfirmed
    reason: >-
      No text was seen. A 24-hour diurnal phase takes the place of tank breathing, with the mass that leaves a
      fixed-volume enclosure added and the mass that enters it subtracted. The rest is as in UN R83, 02 series.
    values:
      coefficient: 1.2
      carbon_mass: 12
      tank_breathing_hydrogen_ratio: 2.33
      hot_soak_hydrogen_ratio: 2.20
      assumed_vehicle_volume_m3: 1.42
      diurnal_phase_h: 24

  ageing:
    <<: *as_in_r83
    title: Measured deterioration factors
    source: Annex I, type V test
    values: {interval_km: 10000, tolerance_km: 400, early_point_km: 6400, end_km: 80000, decimals: 3, least_factor: 1}

  type_6_limits:
    source: Annex I, type VI test
    unit: g/km
    standing: parallel
    reason: Taken from Regulation 715/2007.
    cases:
      cars: {title: "Type VI limits, cars", when: {class: M}, values: {co: 15, hc: 1.8}}
      others:
        title: Type VI limits, other vehicles
        when: {class: N1}
        by_reference_mass_kg:
          - {up_to: 1305, co: 15, hc: 1.8}
          - {up_to: 1760, co: 24, hc: 2.7}
          - {co: 30, hc: 3.2}

  type_6:
    title: The type VI test
    source: Annex I, type VI test, and Annex III, 7.1
    standing: unconfirmed
    reason: No text was seen for the number of tests. It is taken to go as in type I, with no deterioration.
    when: {fuel: unleaded_petrol}
    values: {cycle: urban, temperature_k: 266}

  type_6_cell_temperature:
    title: Temperature of the cell in the type VI test
    source: Annex I, type VI test
    unit: °C
    standing: unconfirmed
    reason: No text was seen for the tolerance around 266 K. The 3 K either way are recalled.
    values: {at_least: -10, at_most: -4}

  type_6_conditions:
    amended_by: 91/441/EEC
    standing: parallel
    reason: The annex on the type VI test was not seen. These conditions are those of type I.
    cases: {run_in: *run_in, analysis_delay: *analysis_delay, analyser_drift: *analyser_drift}

  obd:
    title: On-board diagnostics
    source: Annex I, on-board diagnostics
    standing: unconfirmed
    reason: No text was seen. The technical service's finding is recorded, and nothing is computed.

  # Extension
  extension_base:
    title: An extension is no base for another
    source: Annex I, extension
    <<: &from_2017
      standing: parallel
      reason: Taken from Regulation 2017/1151 and UN R83.

  extension_differences:
    <<: *from_2017
    title: Types that differ only in mass and gearing
    source: Annex I, extension

  extension_mass:
    <<: *from_2017
    title: Extension to another reference mass
    source: Annex I, extension
    cases:
      cars: {when: {class: M}, values: {classes_higher: 2, lighter_needs_results_within_its_limits: false}}
      others: {when: {class: N1}, values: {classes_higher: 2, lighter_needs_results_within_its_limits: true}}

  extension_gearing:
    <<: *from_2017
    title: Extension to other gear ratios
    source: Annex I, extension
    values: {no_test_up_to_pct: 8, new_test_up_to_pct: 13}

  factor_replacement:
    <<: *as_in_r83
    title: Measured deterioration factors replace the fixed ones
    source: Annex I, type V test

  # Conformity of production
  production:
    title: Production check by a sequential test
    source: Annex I, conformity of production
    standing: unconfirmed
    reason: >-
      The tables and formulas were seen in UN R83, 05 series, but not that they take the logarithms of the results.
      A pollutant that has passed stays passed, and one failure fails the series.
    values: {method: sequential}

  sequential_known_deviation:
    <<: *from_r83_05
    title: Thresholds where the manufacturer's standard deviation is accepted
    source: Annex I, conformity of production
    rows:
      - {n: 3, pass_at: 3.327, fail_at: -4.724}
      - {n: 4, pass_at: 3.261, fail_at: -4.790}
      - {n: 5, pass_at: 3.195, fail_at: -4.856}
      - {n: 6, pass_at: 3.129, fail_at: -4.922}
      - {n: 7, pass_at: 3.063, fail_at: -4.988}
      - {n: 8, pass_at: 2.997, fail_at: -5.054}
      - {n: 9, pass_at: 2.931, fail_at: -5.120}
      - {n: 10, pass_at: 2.865, fail_at: -5.185}
      - {n: 11, pass_at: 2.799, fail_at: -5.251}
      - {n: 12, pass_at: 2.733, fail_at: -5.317}
      - {n: 13, pass_at: 2.667, fail_at: -5.383}
      - {n: 14, pass_at: 2.601, fail_at: -5.449}
      - {n: 15, pass_at: 2.535, fail_at: -5.515}
      - {n: 16, pass_at: 2.469, fail_at: -5.581}
      - {n: 17, pass_at: 2.403, fail_at: -5.647}
      - {n: 18, pass_at: 2.337, fail_at: -5.713}
      - {n: 19, pass_at: 2.271, fail_at: -5.779}
      - {n: 20, pass_at: 2.205, fail_at: -5.845}
      - {n: 21, pass_at: 2.139, fail_at: -5.911}
      - {n: 22, pass_at: 2.073, fail_at: -5.977}
      - {n: 23, pass_at: 2.007, fail_at: -6.043}
      - {n: 24, pass_at: 1.941, fail_at: -6.109}
      - {n: 25, pass_at: 1.875, fail_at: -6.175}
      - {n: 26, pass_at: 1.809, fail_at: -6.241}
      - {n: 27, pass_at: 1.743, fail_at: -6.307}
      - {n: 28, pass_at: 1.677, fail_at: -6.373}
      - {n: 29, pass_at: 1.611, fail_at: -6.439}
      - {n: 30, pass_at: 1.545, fail_at: -6.505}
      - {n: 31, pass_at: 1.479, fail_at: -6.571}
      - {n: 32, pass_at: -2.112, fail_at: -2.112}

  sequential_unknown_deviation:
    <<: *from_r83_05
    title: Thresholds where no standard deviation is accepted
    source: Annex I, conformity of production
    rows:
      - {n: 3, pass_at: -0.80381, fail_at: 16.64743}
      - {n: 4, pass_at: -0.76339, fail_at: 7.68627}
      - {n: 5, pass_at: -0.72982, fail_at: 4.67136}
      - {n: 6, pass_at: -0.69962, fail_at: 3.25573}
      - {n: 7, pass_at: -0.67129, fail_at: 2.45431}
      - {n: 8, pass_at: -0.64406, fail_at: 1.94369}
      - {n: 9, pass_at: -0.61750, fail_at: 1.59105}
      - {n: 10, pass_at: -0.59135, fail_at: 1.33295}
      - {n: 11, pass_at: -0.56542, fail_at: 1.13566}
      - {n: 12, pass_at: -0.53960, fail_at: 0.97970}
      - {n: 13, pass_at: -0.51379, fail_at: 0.85307}
      - {n: 14, pass_at: -0.48791, fail_at: 0.74801}
      - {n: 15, pass_at: -0.46191, fail_at: 0.65928}
      - {n: 16, pass_at: -0.43573, fail_at: 0.58321}
      - {n: 17, pass_at: -0.40933, fail_at: 0.51718}
      - {n: 18, pass_at: -0.38266, fail_at: 0.45922}
      - {n: 19, pass_at: -0.35570, fail_at: 0.40788}
      - {n: 20, pass_at: -0.32840, fail_at: 0.36203}
      - {n: 21, pass_at: -0.30072, fail_at: 0.32078}
      - {n: 22, pass_at: -0.27263, fail_at: 0.28343}
      - {n: 23, pass_at: -0.24410, fail_at: 0.24943}
      - {n: 24, pass_at: -0.21509, fail_at: 0.21831}
      - {n: 25, pass_at: -0.18557, fail_at: 0.18970}
      - {n: 26, pass_at: -0.15550, fail_at: 0.16328}
      - {n: 27, pass_at: -0.12483, fail_at: 0.13880}
      - {n: 28, pass_at: -0.09354, fail_at: 0.11603}
      - {n: 29, pass_at: -0.06159, fail_at: 0.09480}
      - {n: 30, pass_at: -0.02892, fail_at: 0.07493}
      - {n: 31, pass_at: 0.00449, fail_at: 0.05629}
      - {n: 32, pass_at: 0.03876, fail_at: 0.03876}

  production_evaporation:
    <<: *as_in_r83
    title: Evaporative emissions in production, by the mean of the vehicles tested
    source: Annex I, conformity of production
