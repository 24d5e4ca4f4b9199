amends: r83-01
title: UN Regulation 83, 02 series
short_title: R83, 02 series
amended_by: 02 series
form: r83-02
numbering: {scheme: un, regulation: "83", series: "02"}

provisions:
  class:
    cases:
      others:
        title: Goods vehicles, and the cars that are judged like them
        source: 5.3.1.4, notes 5 and 6
        standing: read
        reason: Reading 19. Being off-road no longer matters. 13.2 and 13.3 treat these cars as N1 too.
        when:
          approval: [B, C]
          any: [{category: [N1, M2, N2]}, {max_mass_kg: {above: 2500}}, {seats: {above: 6}}]
        values: {class: N1}

  off_road_definition: null

  routes:
    cases:
      over_2000_cm3:
        title: Route for engines over 2,000 cm³
        source: 13.1.2
        standing: read
        reason: >-
          Reading 21. The route is open to approvals dated before 1 July 1993, and covers production up to 31 December 1994.
          It needs types I, II and III.
        when:
          category: M1
          max_mass_kg: {up_to: 3500}
          approval_date: {before: 1993-07-01}
          date: {through: 1994-12-31}
          approval: B
          engine_capacity_cm3: {above: 2000}

  required_tests:
    cases:
      type_2:
        title: Type II test
        source: 5.3.2.1 and 13.1.2
        <<: &route_over_2000_cm3
          standing: read
          reason: >-
            Reading 21. The route over 2,000 cm³ needs types I, II and III, as in the 01 series, although the 02
            series deleted 5.2.2, which said so, and 5.3.2.1 and 5.3.4.1 make no exception for it.
        when: {any: [{approval: A}, {approval: B, max_mass_kg: {above: 3500}}, {route: over_2000_cm3}]}
      type_4:
        title: Type IV test
        source: 5.3.4.1
        <<: *route_over_2000_cm3
        when: {approval: B, max_mass_kg: {up_to: 3500}, route: [standard, annex_4a, under_1400_cm3]}
      type_5:
        title: Type V test
        source: 5.3.5.1 and 13.1.4
        when: {approval: [B, C], max_mass_kg: {up_to: 3500}, route: standard}

  cycle:
    title: Driving cycle
    cases:
      nedc: {source: 5.3.1.2.1, values: {cycle: nedc}}
      urban: {source: 5.3.1.2.4, when: {route: standard, approval: A}, values: {cycle: urban}}

  low_powered_cycle:
    title: Extra-urban cycle of a low-powered vehicle
    values: {cycle: nedc-90}
    cases:
      cars:
        source: 13.3.1
        when: {date: {before: 1994-07-01}, class: M, max_power_kw: {up_to: 30}, max_speed_kmh: {up_to: 130}}
      light_goods:
        source: 13.3.2
        when:
          date: {before: 1996-01-01}
          class: N1
          reference_mass_kg: {up_to: 1250}
          power_kw_per_t: {up_to: 30}
          max_speed_kmh: {up_to: 130}
      heavier_goods:
        source: 13.3.2
        when:
          date: {before: 1997-01-01}
          class: N1
          reference_mass_kg: {above: 1250}
          power_kw_per_t: {up_to: 30}
          max_speed_kmh: {up_to: 130}

  type_1_limits:
    unit: g/km
    cases:
      approval_b_cars:
        title: Type I limits, approval B, cars
        source: 5.3.1.4.2.1
        when: {purpose: &approving [approval, extension], route: standard, approval: B, class: M}
        values: {co: 2.72, hc_nox: 0.97}
      approval_b_others:
        title: Type I limits, approval B, other vehicles
        source: 5.3.1.4.2.1
        standing: read
        reason: Reading 3. The first band, printed "Rm < 1,250", has lost its underline, and includes its upper bound.
        when: {purpose: *approving, route: standard, approval: B, class: N1}
        by_reference_mass_kg:
          - {up_to: 1250, co: 2.72, hc_nox: 0.97}
          - {up_to: 1700, co: 5.17, hc_nox: 1.4}
          - {co: 6.9, hc_nox: 1.7}
      approval_c_cars:
        title: Type I limits, approval C, cars
        source: 5.3.1.4.3.1
        when: {purpose: *approving, route: standard, approval: C, class: M}
        values: {co: 2.72, hc_nox: 0.97, pm: 0.14}
      approval_c_others:
        title: Type I limits, approval C, other vehicles
        source: 5.3.1.4.3.1
        when: {purpose: *approving, route: standard, approval: C, class: N1}
        by_reference_mass_kg:
          - {up_to: 1250, co: 2.72, hc_nox: 0.97, pm: 0.14}
          - {up_to: 1700, co: 5.17, hc_nox: 1.4, pm: 0.19}
          - {co: 6.9, hc_nox: 1.7, pm: 0.25}
      production_b_cars:
        title: Production limits, approval B, cars
        source: 8.3.1.1.2.1
        when: {purpose: production, route: standard, approval: B, class: M}
        values: {co: 3.16, hc_nox: 1.13}
      production_b_others:
        title: Production limits, approval B, other vehicles
        source: 8.3.1.1.2.1
        when: {purpose: production, route: standard, approval: B, class: N1}
        by_reference_mass_kg:
          - {up_to: 1250, co: 3.16, hc_nox: 1.13}
          - {up_to: 1700, co: 6.0, hc_nox: 1.6}
          - {co: 8.0, hc_nox: 2.0}
      production_c_cars:
        title: Production limits, approval C, cars
        source: 8.3.1.1.3.1
        when: {purpose: production, route: standard, approval: C, class: M}
        values: {co: 3.16, hc_nox: 1.13, pm: 0.18}
      production_c_others:
        title: Production limits, approval C, other vehicles
        source: 8.3.1.1.3.1
        when: {purpose: production, route: standard, approval: C, class: N1}
        by_reference_mass_kg:
          - {up_to: 1250, co: 3.16, hc_nox: 1.13, pm: 0.18}
          - {up_to: 1700, co: 6.0, hc_nox: 1.6, pm: 0.22}
          - {co: 8.0, hc_nox: 2.0, pm: 0.29}

  limit_factors:
    source: "13.2"
    standing: read
    reason: Reading 20. In production checks the factor runs until the date for entry into service.
    values: {hc_nox: 1.4, pm: 1.4}
    cases:
      direct_injection_cars:
        title: Factor on the limits of a direct-injection diesel car
        when:
          approval: C
          class: M
          route: standard
          any: [{purpose: *approving, date: {before: 1994-07-01}}, {purpose: production, date: {through: 1994-12-31}}]
          direct_injection: true
      direct_injection_others:
        title: Factor on the limits of other direct-injection diesels
        when:
          approval: C
          class: N1
          route: standard
          any: [{purpose: *approving, date: {before: 1994-10-01}}, {purpose: production, date: {before: 1995-10-01}}]
          direct_injection: true

  deterioration_factors:
    title: Fixed deterioration factors
    source: 5.3.1.4 and 5.3.5.2
    cases:
      petrol: {when: {approval: B, route: standard}, values: {co: 1.2, hc_nox: 1.2}}
      diesel: {when: {approval: C, route: standard}, values: {co: 1.1, hc_nox: 1.0, pm: 1.2}}

  idle_limits:
    title: CO at idle
    source: 5.3.2.2
    unit: "% vol"
    when: {approval: [A, B]}
    values: {at_the_setting: 3.5, at_other_settings: 4.5}

  extension_mass:
    title: Extension to another reference mass
    standing: read
    reason: Reading 9. Inertia classes with the same inertia are one class. "Within the limits" means below them.
    cases:
      per_km:
        source: 7.1.1.1
        values: {classes_higher: 1, lighter_needs_results_within_its_limits: false}
      per_km_others:
        source: 7.1.1.1 and 7.1.1.2
        when: {approval: [B, C], class: N1}
        values: {classes_higher: 1, lighter_needs_results_within_its_limits: true}
      per_test:
        source: 7.1.1.3
        when: {approval: A}
        values: {classes_higher: 1, classes_lower: 1, lighter_needs_results_within_its_limits: true}
