amends: 70-220-1977
title: Directive 70/220/EEC, as amended by 78/665/EEC
short_title: 70/220, 1978
subject: Gases from positive-ignition engines, with lower limits for CO, HC and NOx
amended_by: 78/665/EEC
form: 70-220-1978
numbering: {scheme: ec, base_act: 70/220, amending_act: 78/665, letter: ""}

provisions:
  cautions:
    cases:
      catalyst:
        title: The tests count only if they were made with the catalyst removed
        source: Annex III, 2.1.7
        when: {catalyst: [oxidising, three_way]}
  reference_mass: {title: Reference mass, source: "Annex I, 1.2", values: {added_mass_kg: 100}}

  inertia:
    title: Equivalent inertia
    source: Annex III, 4.2
    standing: read
    reason: Reading 12. The paragraph says maximum mass where its table says reference mass. The table is right.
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
    title: Higher dynamometer setting
    source: Annex III, 4.1.3.1
    when: {any: [{category: &not_m1 [M2, M3, N1, N2, N3]}, {reference_mass_kg: {above: 1700}}, {all_wheel_drive: true}]}
    values: {factor: 1.3}

  type_1_limits:
    unit: g/test
    cases:
      approval:
        title: Type I limits, cars
        source: Annex I, 3.2.1.1.4
        when: {purpose: &approving [approval, extension], category: M1}
        by_reference_mass_kg:
          - {up_to: 750, co: 65, hc: 6.0, nox: 8.5}
          - {up_to: 850, co: 71, hc: 6.3, nox: 8.5}
          - {up_to: 1020, co: 76, hc: 6.5, nox: 8.5}
          - {up_to: 1250, co: 87, hc: 7.1, nox: 10.2}
          - {up_to: 1470, co: 99, hc: 7.6, nox: 11.9}
          - {up_to: 1700, co: 110, hc: 8.1, nox: 12.3}
          - {up_to: 1930, co: 121, hc: 8.6, nox: 12.8}
          - {up_to: 2150, co: 132, hc: 9.1, nox: 13.2}
          - {co: 143, hc: 9.6, nox: 13.6}
      approval_others:
        title: Type I limits, other vehicles (NOx as in 77/102/EEC)
        source: Annex I, 3.2.1.1.4 and 3.2.1.1.4.1
        when: {purpose: *approving, category: *not_m1}
        by_reference_mass_kg:
          - {up_to: 750, co: 65, hc: 6.0, nox: 10}
          - {up_to: 850, co: 71, hc: 6.3, nox: 10}
          - {up_to: 1020, co: 76, hc: 6.5, nox: 10}
          - {up_to: 1250, co: 87, hc: 7.1, nox: 12}
          - {up_to: 1470, co: 99, hc: 7.6, nox: 14}
          - {up_to: 1700, co: 110, hc: 8.1, nox: 14.5}
          - {up_to: 1930, co: 121, hc: 8.6, nox: 15}
          - {up_to: 2150, co: 132, hc: 9.1, nox: 15.5}
          - {co: 143, hc: 9.6, nox: 16}
      production:
        title: Production limits, cars
        source: Annex I, 5.1.1.1
        when: {purpose: production, category: M1}
        by_reference_mass_kg:
          - {up_to: 750, co: 78, hc: 7.8, nox: 10.2}
          - {up_to: 850, co: 85, hc: 8.2, nox: 10.2}
          - {up_to: 1020, co: 91, hc: 8.5, nox: 10.2}
          - {up_to: 1250, co: 104, hc: 9.2, nox: 12.2}
          - {up_to: 1470, co: 119, hc: 9.9, nox: 14.3}
          - {up_to: 1700, co: 132, hc: 10.5, nox: 14.8}
          - {up_to: 1930, co: 145, hc: 11.2, nox: 15.4}
          - {up_to: 2150, co: 158, hc: 11.8, nox: 15.8}
          - {co: 172, hc: 12.5, nox: 16.3}
      production_others:
        title: Production limits, other vehicles (NOx as in 77/102/EEC)
        source: Annex I, 5.1.1.1 and 5.1.1.1.1
        when: {purpose: production, category: *not_m1}
        by_reference_mass_kg:
          - {up_to: 750, co: 78, hc: 7.8, nox: 12}
          - {up_to: 850, co: 85, hc: 8.2, nox: 12}
          - {up_to: 1020, co: 91, hc: 8.5, nox: 12}
          - {up_to: 1250, co: 104, hc: 9.2, nox: 14.4}
          - {up_to: 1470, co: 119, hc: 9.9, nox: 16.8}
          - {up_to: 1700, co: 132, hc: 10.5, nox: 17.4}
          - {up_to: 1930, co: 145, hc: 11.2, nox: 18}
          - {up_to: 2150, co: 158, hc: 11.8, nox: 18.6}
          - {co: 172, hc: 12.5, nox: 19.2}

  limit_factors:
    source: Annex I, 3.2.1.1.4.1 and 5.1.1.1.1
    values: {nox: 1.25}
    cases:
      allowance:
        title: Factor on the NOx limit of vehicles other than cars
        when: {category: *not_m1}
      automatic_cars:
        title: Factor on the NOx limit of automatic cars
        standing: read
        reason: >-
          Reading 15. Production checks go by the date of the approval. A continuously variable transmission is an
          automatic; a semi-automatic is not.
        when:
          category: M1
          transmission: [automatic, cvt]
          any: [{purpose: *approving, date: {before: 1981-10-01}}, {purpose: production, approval_date: {before: 1981-10-01}}]

  whole_exhaust_volume:
    title: Volume of a bag at standard conditions
    source: Annex III, 7.1
    standing: read
    reason: Reading 11. The formula still divides by 760, although its pressures became millibars. The divisor is 1013.25 mbar.
    values: {standard_temperature_k: 273, standard_pressure_kpa: 101.325}

  idle_limits:
    title: CO at idle
    source: Annex I, 3.2.1.2.2
    unit: "% vol"
    values: {at_the_setting: 3.5, at_other_settings: 4.5}

  crankcase_weights:
    title: Weights of the three conditions
    source: Annex V, 2.2
    values: {weights: [0.25, 0.25, 0.50]}

  extension_gearing:
    title: Extension to other gear ratios
    source: Annex I, 4.2
    standing: read
    reason: Reading 9. The deviation E is an absolute value, as later acts print it.
    values: {no_test_up_to_pct: 8, new_test_up_to_pct: 13}
