title: UN Regulation 83, 01 series
short_title: R83, 01 series
subject: Pollutants of cars and light goods vehicles, by the fuel that the engine needs (approvals A, B and C)
act: UN R83
amended_by: 01 series
form: r83-01
numbering: {scheme: un, regulation: "83", series: "01"}

provisions:
  # Scope and classes
  outside_scope:
    source: "1.1"
    cases:
      fuel:
        title: The Regulation covers petrol and diesel engines only
        when: {fuel: [lpg, ng]}
      second_fuel:
        title: The Regulation prescribes no test on a second fuel, so describe the vehicle on petrol alone
        source: "2.2"
        standing: read
        reason: The text is silent on a second fuel. It knows leaded petrol, unleaded petrol and diesel only.
        when: {second_fuel: [lpg, ng]}
      category:
        title: The Regulation covers categories M1 and N1
        when: {category: [M3, N3]}
      m2_and_n2:
        title: Categories M2 and N2 can be approved only by extension from an M1 or N1 diesel
        when: {category: [M2, N2], purpose: approval}
      m2_and_n2_production:
        title: No such vehicle of category M2 or N2 can hold an approval
        when:
          category: [M2, N2]
          purpose: production
          any: [{fuel: [leaded_petrol, unleaded_petrol]}, {reference_mass_kg: {above: 2840}}]
      light:
        title: The Regulation does not cover very light vehicles
        when: {unladen_mass_kg: {below: 400}}
      slow:
        title: The Regulation does not cover slow vehicles
        when: {max_speed_kmh: {up_to: 50}}
      wheels:
        title: The Regulation covers vehicles with at least four wheels
        when: {wheels: {below: 4}}
      heavy_diesel:
        title: The Regulation prescribes no test for a heavy diesel
        source: 5.3.1.1
        when: {max_mass_kg: {above: 3500}, fuel: diesel, category: [M1, N1]}
      approval_a:
        title: Approval A is for petrol engines
        source: "7.4"
        when: {approval_a: true, fuel: diesel}

  approval:
    source: 4.4.3
    cases:
      a: {title: Approval A, when: {fuel: leaded_petrol}, values: {approval: A}}
      a_unleaded:
        title: Approval A for an engine set for unleaded petrol
        source: "7.4"
        when: {fuel: unleaded_petrol, approval_a: true}
        values: {approval: A}
      b: {title: Approval B, when: {fuel: unleaded_petrol, approval_a: false}, values: {approval: B}}
      c: {title: Approval C, when: {fuel: diesel}, values: {approval: C}}

  class:
    cases:
      cars: {title: Cars, source: 5.3.1.4.2.1 and 5.3.1.4.3.1, values: {class: M}}
      others:
        title: Goods vehicles, and the cars that are judged like them
        source: 5.3.1.4.2.2, 5.3.1.4.2.3, 5.3.1.4.3.2 and 5.3.1.4.3.3
        when:
          approval: [B, C]
          any: [{category: [N1, M2, N2]}, {off_road: true}, {max_mass_kg: {above: 2500}}, {seats: {above: 6}}]
        values: {class: N1}
      approval_a_goods:
        title: Goods vehicles under approval A
        source: 5.3.1.4.1.2
        when: {approval: A, category: N1}
        values: {class: N1}

  off_road_definition:
    title: What an off-road vehicle is
    cases:
      light:
        source: Annex 10, 1.1.1
        values:
          gradient_pct: 30
          requirements_to_meet: 5
          front_angle_deg: 25
          rear_angle_deg: 20
          ramp_angle_deg: 20
          front_clearance_mm: 180
          rear_clearance_mm: 180
          middle_clearance_mm: 200
      heavy:
        source: Annex 10, 1.1.2
        when: {category: N1, max_mass_kg: {above: 2000}}
        values: {gradient_pct: 25, all_wheels_driven_is_enough: true}

  routes:
    standing: read
    reason: >-
      Reading 21. The routes are open to approvals dated before 1 July 1993, and cover production up to 31 December 1994.
      Each replaces the type V test (13.1.4).
    cases:
      annex_4a:
        title: Route by Annex 4A
        source: 13.1.1
        when:
          <<: &transitional
            category: M1
            max_mass_kg: {up_to: 3500}
            approval_date: {before: 1993-07-01}
            date: {through: 1994-12-31}
          approval: [B, C]
          engine_capacity_cm3: {at_least: 1400}
      over_2000_cm3:
        title: Route for engines over 2,000 cm³
        source: 13.1.2
        when: {<<: *transitional, approval: B, class: M, engine_capacity_cm3: {above: 2000}}
      under_1400_cm3:
        title: Route for engines under 1,400 cm³
        source: 13.1.3
        when: {<<: *transitional, approval: [B, C], engine_capacity_cm3: {below: 1400}}

  evidence:
    cases:
      us_federal:
        title: Small manufacturers, on the US federal requirements for model year 1987
        source: 5, footnote 2
        values: {annual_production_below: 10000}
      stockholm:
        title: Small manufacturers, on the Stockholm master document of 1987
        source: 5, footnote 2
        values: {annual_production_below: 10000}
      r15:
        title: Conversion of an approval under UN R15, 04 series
        source: "1.5"
        when: {fuel: leaded_petrol}

  required_tests:
    cases:
      type_1: {title: Type I test, source: 5.3.1.1, when: {max_mass_kg: {up_to: 3500}}}
      type_2:
        title: Type II test
        source: 5.3.2.1 and 13.1.2
        when: {any: [{approval: A}, {approval: B, class: N1}, {route: over_2000_cm3}]}
      type_3: {title: Type III test, source: 5.3.3.1, when: {approval: [A, B]}}
      type_4:
        title: Type IV test
        source: 5.3.4.1
        when: {approval: B, class: M, route: [standard, annex_4a, under_1400_cm3]}
      type_5: {title: Type V test, source: 5.3.5.1 and 13.1.4, when: {approval: [B, C], class: M, route: standard}}

  design_features:
    cases:
      filler_inlet:
        title: Protection against leaded petrol
        source: 5.1.2
        when: {approval: B}
        values: {accepted: [restricted_orifice, marking], nozzle_kept_out_mm: 23.6}
  cautions:
    cases:
      catalyst:
        title: A marking replaces the restricted orifice only if leaded petrol does not harm the catalyst
        source: 5.1.2.2.1
        when: {approval: B, catalyst: [oxidising, three_way], filler_inlet: marking}

  # The dynamometer
  reference_mass:
    title: Reference mass
    source: "2.4"
    cases:
      standard: {values: {added_mass_kg: 100}}
      annex_4a: {when: {route: annex_4a}, values: {added_mass_kg: 136}}

  inertia:
    title: Equivalent inertia
    standing: read
    cases:
      standard:
        source: Annex 4, 5.1
        reason: Reading 24. The table has lost its mass bands. They are those of Annex 4, Appendix 2, 3.3.1.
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
      annex_4a:
        source: Annex 4A, 5.1
        reason: The rows below 1,390 kg are garbled, and are restored from their surviving digits.
        when: {route: annex_4a}
        by_reference_mass_kg:
          - {up_to: 480, inertia_kg: 450}
          - {up_to: 540, inertia_kg: 510}
          - {up_to: 600, inertia_kg: 570}
          - {up_to: 650, inertia_kg: 620}
          - {up_to: 710, inertia_kg: 680}
          - {up_to: 770, inertia_kg: 740}
          - {up_to: 820, inertia_kg: 800}
          - {up_to: 880, inertia_kg: 850}
          - {up_to: 940, inertia_kg: 910}
          - {up_to: 990, inertia_kg: 960}
          - {up_to: 1050, inertia_kg: 1020}
          - {up_to: 1110, inertia_kg: 1080}
          - {up_to: 1160, inertia_kg: 1130}
          - {up_to: 1220, inertia_kg: 1190}
          - {up_to: 1280, inertia_kg: 1250}
          - {up_to: 1330, inertia_kg: 1300}
          - {up_to: 1390, inertia_kg: 1360}
          - {up_to: 1450, inertia_kg: 1420}
          - {up_to: 1500, inertia_kg: 1470}
          - {up_to: 1560, inertia_kg: 1530}
          - {up_to: 1620, inertia_kg: 1590}
          - {up_to: 1670, inertia_kg: 1640}
          - {up_to: 1730, inertia_kg: 1700}
          - {up_to: 1790, inertia_kg: 1760}
          - {up_to: 1870, inertia_kg: 1810}
          - {up_to: 1980, inertia_kg: 1930}
          - {up_to: 2100, inertia_kg: 2040}
          - {up_to: 2210, inertia_kg: 2150}
          - {up_to: 2320, inertia_kg: 2270}
          - {up_to: 2440, inertia_kg: 2380}
          - {inertia_kg: 2490}

  dynamometer:
    title: Power absorbed by the dynamometer
    source: Annex 4, Appendix 2, 3.3.1
    when: {route: [standard, over_2000_cm3, under_1400_cm3]}
    values: {speed_kmh: 80}
    by_reference_mass_kg:
      - {up_to: 750, power_kw: 4.7}
      - {up_to: 850, power_kw: 5.1}
      - {up_to: 1020, power_kw: 5.6}
      - {up_to: 1250, power_kw: 6.3}
      - {up_to: 1470, power_kw: 7.0}
      - {up_to: 1700, power_kw: 7.5}
      - {up_to: 1930, power_kw: 8.1}
      - {up_to: 2150, power_kw: 8.6}
      - {up_to: 2380, power_kw: 9.0}
      - {up_to: 2610, power_kw: 9.4}
      - {power_kw: 9.8}

  dynamometer_factor:
    title: Higher dynamometer setting
    source: Annex 4, Appendix 2, 3.3.2
    when: {any: [{category: [N1, M2, N2], reference_mass_kg: {above: 1700}}, {all_wheel_drive: true}]}
    values: {factor: 1.3}

  cycle:
    title: Driving cycle
    cases:
      nedc: {source: 5.3.1.2.1, values: {cycle: nedc}}
      urban:
        source: 5.3.1.2.4
        when: {route: standard, any: [{approval: A}, {class: N1}]}
        values: {cycle: urban}
      routes:
        source: 13.1.2 and 13.1.3
        standing: read
        reason: Reading 21. The two routes with limits in g/test use the urban cycle, and no deterioration factors.
        when: {route: [over_2000_cm3, under_1400_cm3]}
        values: {cycle: urban}
      annex_4a: {source: 13.1.1, when: {route: annex_4a}, values: {cycle: ftp75}}

  low_powered_cycle:
    title: Extra-urban cycle of a low-powered vehicle
    cases:
      cars:
        source: "13.3"
        when: {date: {before: 1994-07-01}, max_power_kw: {up_to: 30}, max_speed_kmh: {up_to: 130}}
        values: {cycle: nedc-90}

  # Type I
  type_1_limits:
    cases:
      approval_a:
        title: Type I limits, approval A
        source: 5.3.1.4.1.1
        unit: g/test
        when: {purpose: &approving [approval, extension], route: standard, approval: A}
        by_reference_mass_kg: &per_test
          - {up_to: 1020, co: 58, hc_nox: 19}
          - {up_to: 1250, co: 67, hc_nox: 20.5}
          - {up_to: 1470, co: 76, hc_nox: 22}
          - {up_to: 1700, co: 84, hc_nox: 23.5}
          - {up_to: 1930, co: 93, hc_nox: 25}
          - {up_to: 2150, co: 101, hc_nox: 26.5}
          - {co: 110, hc_nox: 28}
      approval_b_cars:
        title: Type I limits, approval B, cars
        source: 5.3.1.4.2.1
        unit: g/km
        when: {purpose: *approving, route: standard, approval: B, class: M}
        values: {co: 2.72, hc_nox: 0.97}
      approval_b_others:
        title: Type I limits, approval B, other vehicles
        source: 5.3.1.4.2.2 and 5.3.1.4.2.3
        unit: g/test
        when: {purpose: *approving, route: standard, approval: B, class: N1}
        by_reference_mass_kg: *per_test
      approval_c_cars:
        title: Type I limits, approval C, cars
        source: 5.3.1.4.3.1
        unit: g/km
        when: {purpose: *approving, route: standard, approval: C, class: M}
        values: {co: 2.72, hc_nox: 0.97, pm: 0.14}
      approval_c_others:
        title: Type I limits, approval C, other vehicles
        source: 5.3.1.4.3.2 and 5.3.1.4.3.3
        unit: g/test
        when: {purpose: *approving, route: standard, approval: C, class: N1}
        by_reference_mass_kg: *per_test
      production_a:
        <<: &production_table
          unit: g/test
          standing: read
          reason: Reading 24. The table of 8.3.1.1.1.1 has lost its mass bands. They are those of 5.3.1.4.1.1.
          by_reference_mass_kg:
            - {up_to: 1020, co: 70, hc_nox: 23.8}
            - {up_to: 1250, co: 80, hc_nox: 25.6}
            - {up_to: 1470, co: 91, hc_nox: 27.5}
            - {up_to: 1700, co: 101, hc_nox: 29.4}
            - {up_to: 1930, co: 112, hc_nox: 31.3}
            - {up_to: 2150, co: 121, hc_nox: 33.1}
            - {co: 132, hc_nox: 35.0}
        title: Production limits, approval A
        source: 8.3.1.1.1.1
        when: {purpose: production, route: standard, approval: A}
      production_b_cars:
        title: Production limits, approval B, cars
        source: 8.3.1.1.2.1
        unit: g/km
        when: {purpose: production, route: standard, approval: B, class: M}
        values: {co: 3.16, hc_nox: 1.13}
      production_b_others:
        <<: *production_table
        title: Production limits, approval B, other vehicles
        source: 8.3.1.1.2.2 and 8.3.1.1.2.3
        when: {purpose: production, route: standard, approval: B, class: N1}
      production_c_cars:
        title: Production limits, approval C, cars
        source: 8.3.1.1.3.1
        unit: g/km
        when: {purpose: production, route: standard, approval: C, class: M}
        values: {co: 3.16, hc_nox: 1.13, pm: 0.18}
      production_c_others:
        <<: *production_table
        title: Production limits, approval C, other vehicles
        source: 8.3.1.1.3.2 and 8.3.1.1.3.3
        when: {purpose: production, route: standard, approval: C, class: N1}
      annex_4a_b:
        title: Limits under Annex 4A, approval B
        source: 13.1.1.1
        unit: g/km
        when: {route: annex_4a, approval: B}
        values: {co: 2.11, hc: 0.25, nox: 0.62}
      annex_4a_c:
        title: Limits under Annex 4A, approval C
        source: 13.1.1.2
        unit: g/km
        when: {route: annex_4a, approval: C}
        values: {co: 2.11, hc: 0.25, nox: 0.62, pm: 0.124}
      over_2000_cm3:
        title: Type I limits over 2,000 cm³
        source: 13.1.2.1
        unit: g/test
        when: {purpose: *approving, route: over_2000_cm3}
        values: {co: 25, hc_nox: 6.5, nox: 3.5}
      production_over_2000_cm3:
        title: Production limits over 2,000 cm³
        source: 13.1.2.2
        unit: g/test
        when: {purpose: production, route: over_2000_cm3}
        values: {co: 30, hc_nox: 8.1, nox: 4.4}
      under_1400_cm3_b:
        title: Type I limits under 1,400 cm³, approval B
        source: 13.1.3.1
        unit: g/test
        when: {purpose: *approving, route: under_1400_cm3, approval: B}
        values: {co: 19, hc_nox: 5}
      under_1400_cm3_c:
        title: Type I limits under 1,400 cm³, approval C
        source: 13.1.3.1
        unit: g/test
        when: {purpose: *approving, route: under_1400_cm3, approval: C}
        values: {co: 19, hc_nox: 5, pm: 1.1}
      production_under_1400_cm3_b:
        title: Production limits under 1,400 cm³, approval B
        source: 13.1.3.2
        unit: g/test
        when: {purpose: production, route: under_1400_cm3, approval: B}
        values: {co: 22, hc_nox: 5.8}
      production_under_1400_cm3_c:
        title: Production limits under 1,400 cm³, approval C
        source: 13.1.3.2
        unit: g/test
        when: {purpose: production, route: under_1400_cm3, approval: C}
        values: {co: 22, hc_nox: 5.8, pm: 1.4}

  limit_factors:
    cases:
      approval_a_goods:
        title: Factor on the limit of a goods vehicle under approval A
        source: 5.3.1.4.1.2 and 8.3.1.1.1.2
        standing: read
        reason: Reading 19. The factor belongs to approval A alone, although approvals B and C use the same table.
        when: {approval: A, category: N1}
        values: {hc_nox: 1.25}
      direct_injection_cars:
        title: Factor on the limits of a direct-injection diesel car
        source: "13.2"
        standing: read
        reason: Reading 20. In production checks the factor runs until the date for entry into service.
        when:
          approval: C
          class: M
          route: standard
          any: [{purpose: *approving, date: {before: 1994-07-01}}, {purpose: production, date: {through: 1994-12-31}}]
          direct_injection: true
        values: {hc_nox: 1.4, pm: 1.4}

  deterioration_factors:
    title: Fixed deterioration factors
    cases:
      petrol:
        source: 5.3.5.2
        when: {approval: B, class: M, route: standard}
        values: {co: 1.2, hc_nox: 1.2}
      diesel:
        source: 5.3.5.2
        when: {approval: C, class: M, route: standard}
        values: {co: 1.1, hc_nox: 1.0, pm: 1.2}
      annex_4a_petrol:
        source: 13.1.1.1
        when: {approval: B, route: annex_4a, catalyst: [none, oxidising]}
        values: {co: 1.2, hc: 1.3, nox: 1.0}
      annex_4a_three_way:
        source: 13.1.1.1
        when: {approval: B, route: annex_4a, catalyst: three_way}
        values: {co: 1.2, hc: 1.3, nox: 1.1}
      annex_4a_diesel:
        source: 13.1.1.2
        when: {approval: C, route: annex_4a}
        values: {co: 1.1, hc: 1.0, nox: 1.0, pm: 1.2}

  own_deterioration_factors:
    title: A manufacturer's own deterioration factors
    source: 13.1.1.3
    when: {route: annex_4a}

  decision:
    title: One, two or three tests
    standing: read
    cases:
      standard:
        source: 5.3.1.4, 5.3.1.4.4 and 5.3.1.5
        reason: >-
          Reading 5. Valid runs are taken in order, and the first decision stands. Among three results, one equal to the
          limit uses up the one allowed excess, exactly 110 % is allowed, and the mean must be below the limit.
        values: &decision
          one_test_up_to: 0.70
          first_of_two_up_to: 0.85
          sum_of_two_up_to: 1.70
          one_excess_up_to: 1.10
          equal_to_the_limit_is_within: false
          fails_before_three: false
      annex_4a:
        source: 5.3.1.4.4, 5.3.1.5 and 13.1.1
        reason: Reading 21. These limits must be "not exceeded", so a result or a mean equal to the limit is within it.
        when: {route: annex_4a}
        values: {<<: *decision, equal_to_the_limit_is_within: true}

  ten_tests:
    title: Ten tests after a failed three
    source: 5.3.1.4.5, with footnote 7
    standing: read
    reason: >-
      Reading 6. Ten are open if each failing pollutant has a mean of at most 110 % of its limit, and either a mean of at
      least the limit or a result above 110 %. Then only the means of ten count. They are not offered in production.
    when: {purpose: *approving}
    values: {tests: 10, mean_of_three_up_to: 1.10}

  cell_temperature:
    title: Temperature of the test cell
    source: Annex 4, 6.1.1
    unit: °C
    values: {at_least: 20, at_most: 30}

  cell_humidity:
    title: Absolute humidity of the test cell
    source: Annex 4, 6.1.1
    unit: g/kg
    values: {at_least: 5.5, at_most: 12.2}

  run_conditions:
    cases:
      run_in:
        title: Running in
        source: 8.3.3, and Annex 4, 3.1.1
        when: {purpose: *approving}
        values: {reading: odometer_km, at_least: 3000}
      preconditioning:
        title: Preconditioning of a diesel
        source: Annex 4, 5.3.1
        when: {fuel: diesel, route: &annex_4 [standard, over_2000_cm3, under_1400_cm3]}
        values: {reading: preconditioning_h, at_least: 6, at_most: 36, only_where_particulates_are_limited: true}
      soak:
        title: Soak
        source: Annex 4, 5.3.1
        when: {route: *annex_4}
        values: {reading: soak_h, at_least: 6}
      soak_annex_4a:
        title: Soak under Annex 4A
        source: Annex 4A, 5.3.1
        when: {route: annex_4a}
        values: {reading: soak_h, at_least: 6, at_least_without_oil_temperature: 12}
      soak_temperature:
        title: Soak temperature
        source: Annex 4, 5.3.1, and Annex 4A, 5.3.1
        values: {reading: soak_temperature_c, at_least: 20, at_most: 30}
      oil_temperature:
        title: Oil temperature
        source: Annex 4, 5.3.1
        when: {route: *annex_4}
        values: {reading: oil_temperature_c, from_soak_temperature_k: 2}
      analysis_delay:
        title: Analysis of the bags
        source: Annex 4, 7.2.1, and Annex 4A, 6.2.2
        values: {reading: analysis_delay_min, at_most: 20}
      analyser_drift:
        title: Analyser drift
        source: Annex 4, 7.2.6
        values: {reading: analyser_drift_pct, at_least: -2, at_most: 2}
      filter_before:
        title: Filter conditioning before the test
        source: Annex 4, 4.3.2
        when: {fuel: diesel}
        values: {reading: filter_before_h, at_least: 8, at_most: 56, only_where_particulates_are_limited: true}
      filter_transfer:
        title: Return of the filters to the chamber
        source: Annex 4, 7.2.1, and Annex 4A, 7.8
        when: {fuel: diesel}
        values: {reading: filter_transfer_min, at_most: 60, only_where_particulates_are_limited: true}
      filter_after:
        title: Filter conditioning after the test
        source: Annex 4, 7.2.1
        when: {fuel: diesel, route: *annex_4}
        values: {reading: filter_after_h, at_least: 2, at_most: 36, only_where_particulates_are_limited: true}
      filter_after_annex_4a:
        title: Filter conditioning after the test, under Annex 4A
        source: Annex 4A, 7.8
        when: {fuel: diesel, route: annex_4a}
        values: {reading: filter_after_h, at_least: 2, at_most: 56}

  humidity:
    title: Humidity correction of NOx
    source: Annex 4, Appendix 8, 1.4
    values: {humidity_coefficient: 6.211, slope: 0.0329, reference_humidity_g_per_kg: 10.71}

  pump_volume:
    title: Volume from a positive displacement pump
    source: Annex 4, Appendix 8, 1.2.3
    unit: K/kPa
    values: {constant: 2.6961}

  dilution_factor:
    title: Dilution factor
    source: Annex 4, Appendix 8, 1.3
    values: {undiluted_co2_pct: 13.4}

  background_correction:
    title: Correction for the dilution air
    source: Annex 4, Appendix 8, 1.3
    standing: read
    reason: Reading 7. The text is silent on a corrected concentration below zero. It counts as zero, with a warning.

  densities:
    title: Densities at standard conditions
    source: Annex 4, 8.2, and Appendix 8, 1.1
    unit: g/l
    values: {co: 1.25, hc: 0.619, nox: 2.05}

  hc_recording:
    title: Mean HC from the heated FID
    source: Annex 4, Appendix 8, 2

  particulates:
    title: Particulate mass
    source: Annex 4, 8.2, and Appendix 8, 2.2
    values: {first_filter_alone_from: 0.95}

  run_total:
    title: Result of a run
    source: Annex 4, Appendix 8, 1.1
    amended_by: 01 series, corrigendum 2

  phase_weights:
    title: Weighting of the three phases
    source: Annex 4A, Appendix 8, 1
    standing: read
    reason: Reading 17. The formula has lost the plus sign between the first two masses.
    when: {route: annex_4a}
    values: {cold_start: 0.43, hot_start: 0.57}

  # Types II to V
  idle_limits:
    title: CO at idle
    source: 5.3.2.2
    unit: "% vol"
    when: {approval: [A, B]}
    values: {at_the_setting: 3.5, at_other_settings: 4.5}

  idle_correction:
    title: Correction of idle CO for dilution
    source: Annex 5, 3.3 and 3.4
    standing: read
    reason: Reading 22. The formula is given for four-stroke engines, so a two-stroke engine's reading is not corrected.
    when: {strokes: 4}
    values: {undiluted_total_pct: 15, also_above_that_total: false}

  idle_speed_range:
    title: Engine speeds within which the idle is adjusted
    source: Annex 5, 2.5.2.5
    values: {below_recommended_rpm: 100, above_recommended_rpm: 250}

  crankcase_pressure:
    title: No crankcase gas reaches the air
    source: 5.3.3.2, and Annex 6, 5.3 and 6.4
    standing: read
    reason: Reading 22. Over-pressure fails the test, unless the additional test with a bag clears it.
    when: {approval: [A, B]}

  evaporation_limit:
    title: Evaporative emissions
    source: 5.3.4.2
    unit: g/test
    when: {approval: B}
    values: {below: 2}

  enclosure:
    title: Mass of hydrocarbons in the enclosure
    source: Annex 7, 6.1
    standing: read
    reason: >-
      Reading 17. The formula has lost its brackets; Annex 7, Appendix 1, 2.4 has them. A phase below zero counts as zero,
      with a warning.
    values:
      coefficient: 1.2
      carbon_mass: 12
      tank_breathing_hydrogen_ratio: 2.33
      hot_soak_hydrogen_ratio: 2.20
      assumed_vehicle_volume_m3: 1.42

  hot_soak_temperature:
    title: Temperature of the enclosure in the hot soak
    source: Annex 7, 5.4.6
    unit: K
    values: {at_least: 296, at_most: 304}

  type_4_conditions:
    cases:
      run_in:
        title: Running in before the type IV test
        source: 8.3.3, and Annex 7, 3.1.1
        when: {purpose: *approving}
        values: {reading: odometer_km, at_least: 3000}
      soak:
        title: Soak before the type IV test
        source: Annex 7, 5.1.12
        values: {reading: soak_h, at_least: 10, at_most: 36}
      fuel_start:
        title: Start of the heat build
        source: Annex 7, 5.2.9
        values: {reading: fuel_start_temperature_k, at_least: 288, at_most: 290}
      heat_build:
        title: Heat build
        source: Annex 7, 5.2.9
        values: {reading: heat_build_k, at_least: 13.5, at_most: 14.5}
      heat_build_time:
        title: Length of the heat build
        source: Annex 7, 5.2.9
        values: {reading: heat_build_min, at_least: 58, at_most: 62}
      heat_build_line:
        title: Linearity of the heat build
        source: Annex 7, 5.2.9
        values: {reading: heat_build_deviation_k, at_least: -1.5, at_most: 1.5}
      sealed_after_engine_off:
        title: Sealing after the engine is switched off
        source: Annex 7, 5.4.5
        values: {reading: sealed_after_engine_off_min, at_most: 2}
      sealed_after_cycle:
        title: Sealing after the driving cycle
        source: Annex 7, 5.4.5
        values: {reading: sealed_after_cycle_min, at_most: 7}
      hot_soak:
        title: Length of the hot soak
        source: Annex 7, 5.4.6
        values: {reading: hot_soak_min, at_least: 59.5, at_most: 60.5}

  ageing:
    title: Measured deterioration factors
    source: Annex 8, 6
    standing: read
    reason: >-
      Reading 23. A series is complete with a test at 0 km and one within 400 km of each 10,000 km, or else with no gap over
      10,000 km up to at least 79,600 km. The fit leaves out 0 km, and its values are not rounded before the
      division. Type I uses the fixed factors until measured ones are accepted.
    when: {route: standard}
    values: {interval_km: 10000, tolerance_km: 400, early_point_km: 6400, end_km: 80000, decimals: 3, least_factor: 1}

  # Extension
  extension_base:
    title: An extension is no base for another
    source: "7.5"
    standing: read
    reason: Reading 9. The tested type may be extended many times; a type that was approved by extension may not.

  extension_differences:
    title: Types that differ only in mass and gearing
    source: 7.1.1 and 7.3
    standing: read
    reason: Reading 9. Any other difference makes it another type, which needs an approval of its own.

  extension_mass:
    title: Extension to another reference mass
    standing: read
    cases:
      per_km:
        source: 7.1.1.1
        reason: Reading 9. Inertia classes with the same inertia are one class.
        values: {classes_higher: 1, lighter_needs_results_within_its_limits: false}
      per_test:
        source: 7.1.1.2
        reason: >-
          Reading 19. The paragraph is about the vehicles judged in g/test; its "other than" is a slip. "Within the limits"
          means below them.
        when: {any: [{approval: A}, {class: N1}]}
        values: {classes_higher: 1, classes_lower: 1, lighter_needs_results_within_its_limits: true}

  extension_gearing:
    title: Extension to other gear ratios
    source: "7.2"
    standing: read
    reason: Reading 9. The deviation E is an absolute value, as later series print it.
    values: {no_test_up_to_pct: 8, new_test_up_to_pct: 13}

  extension_category:
    title: Extension from an M1 or N1 diesel to M2 or N2
    source: "1.1"
    when: {category: [M2, N2], fuel: diesel, reference_mass_kg: {up_to: 2840}}

  evaporative_family:
    title: Evaporative family
    source: 7.6.1
    standing: read
    reason: The tested vehicle is the worst case, so a member's hoses may be no longer than its hoses.
    values: {tank_volume_pct: 10, carburettor_chamber_ml: 10}

  durability_family:
    title: Durability family
    source: 7.7.1
    values:
      engine_capacity_pct: 15
      converter_volume_pct: 10
      precious_metal_ratio_pct: 15
      inlet_temperature_k: 50
      classes_higher: 1

  factor_replacement:
    title: Measured deterioration factors replace the fixed ones
    source: 5.3.5.2

  # Conformity of production
  production:
    cases:
      sample:
        title: Production check by the mean and deviation of a sample
        source: 8.3.1
        standing: read
        reason: >-
          Reading 10. The first vehicle goes by the rule of one to three tests. If it fails, a sample needs its three
          results. The footnote's divisor is garbled, and is n − 1.
        values: {method: mean_and_deviation, equal_to_the_limit_is_within: false, k_times_root_n_beyond: 0.860}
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
      annex_4a:
        title: Production check by counting failed vehicles
        source: 13.1.1.4, and Annex 4A, Appendix 9
        standing: unconfirmed
        reason: The printed plan is illegible. This is the US plan (40 CFR 1068, plan D) that fits its surviving digits.
        when: {route: annex_4a}
        values: {method: attributes}
        rows:
          - {n: 1}
          - {n: 2}
          - {n: 3}
          - {n: 4}
          - {n: 5, pass_at: 0}
          - {n: 6, pass_at: 0, fail_at: 6}
          - {n: 7, pass_at: 1, fail_at: 7}
          - {n: 8, pass_at: 2, fail_at: 8}
          - {n: 9, pass_at: 2, fail_at: 8}
          - {n: 10, pass_at: 3, fail_at: 9}
          - {n: 11, pass_at: 3, fail_at: 9}
          - {n: 12, pass_at: 4, fail_at: 10}
          - {n: 13, pass_at: 4, fail_at: 10}
          - {n: 14, pass_at: 5, fail_at: 11}
          - {n: 15, pass_at: 5, fail_at: 11}
          - {n: 16, pass_at: 6, fail_at: 12}
          - {n: 17, pass_at: 6, fail_at: 12}
          - {n: 18, pass_at: 7, fail_at: 13}
          - {n: 19, pass_at: 7, fail_at: 13}
          - {n: 20, pass_at: 8, fail_at: 14}
          - {n: 21, pass_at: 8, fail_at: 14}
          - {n: 22, pass_at: 9, fail_at: 15}
          - {n: 23, pass_at: 9, fail_at: 15}
          - {n: 24, pass_at: 10, fail_at: 16}
          - {n: 25, pass_at: 11, fail_at: 16}
          - {n: 26, pass_at: 11, fail_at: 17}
          - {n: 27, pass_at: 12, fail_at: 17}
          - {n: 28, pass_at: 12, fail_at: 18}
          - {n: 29, pass_at: 13, fail_at: 19}
          - {n: 30, pass_at: 13, fail_at: 19}
          - {n: 31, pass_at: 14, fail_at: 20}
          - {n: 32, pass_at: 14, fail_at: 20}
          - {n: 33, pass_at: 15, fail_at: 21}
          - {n: 34, pass_at: 15, fail_at: 21}
          - {n: 35, pass_at: 16, fail_at: 22}
          - {n: 36, pass_at: 16, fail_at: 22}
          - {n: 37, pass_at: 17, fail_at: 23}
          - {n: 38, pass_at: 17, fail_at: 23}
          - {n: 39, pass_at: 18, fail_at: 24}
          - {n: 40, pass_at: 18, fail_at: 24}
          - {n: 41, pass_at: 19, fail_at: 25}
          - {n: 42, pass_at: 19, fail_at: 26}
          - {n: 43, pass_at: 20, fail_at: 26}
          - {n: 44, pass_at: 21, fail_at: 27}
          - {n: 45, pass_at: 21, fail_at: 27}
          - {n: 46, pass_at: 22, fail_at: 28}
          - {n: 47, pass_at: 22, fail_at: 28}
          - {n: 48, pass_at: 23, fail_at: 29}
          - {n: 49, pass_at: 23, fail_at: 29}
          - {n: 50, pass_at: 24, fail_at: 30}
          - {n: 51, pass_at: 24, fail_at: 30}
          - {n: 52, pass_at: 25, fail_at: 31}
          - {n: 53, pass_at: 25, fail_at: 31}
          - {n: 54, pass_at: 26, fail_at: 32}
          - {n: 55, pass_at: 26, fail_at: 32}
          - {n: 56, pass_at: 27, fail_at: 33}
          - {n: 57, pass_at: 27, fail_at: 33}
          - {n: 58, pass_at: 28, fail_at: 33}
          - {n: 59, pass_at: 28, fail_at: 33}
          - {n: 60, pass_at: 32, fail_at: 33}

  production_evaporation:
    title: Evaporative emissions in production
    source: "8.4"
    standing: read
    reason: Reading 10. The average of all production is judged by the mean of the vehicles tested.

  end_of_line:
    title: End-of-line checks for leakage, venting and purging
    source: 8.5, and Annex 7, 7.2 to 7.4
    amended_by: 01 series, corrigendum 2
    values:
      pressure_kpa: 3.630
      pressure_tolerance_kpa: 0.1
      leak_drop_up_to_kpa: 0.490
      vent_down_to_kpa: 0.980
      vent_time_at_least_s: 30
      vent_time_at_most_s: 120
      purge_at_least_l_per_min: 1.0

  approval_mark:
    title: Size of the circle in the approval mark
    source: 4.4, and Annex 3
    standing: unconfirmed
    reason: The scanned text has lost the drawing that gives the size. This one is customary, and the drawing scales freely.
    values: {diameter_mm: 12}
