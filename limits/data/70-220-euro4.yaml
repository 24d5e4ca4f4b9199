amends: 70-220-euro3
title: Directive 70/220/EEC, Euro 4 (row B)
short_title: Euro 4
numbering: {scheme: ec, base_act: 70/220, amending_act: 2003/76, letter: B}

provisions:
  approval:
    title: Row B of the limits
    source: Annex I, 5.3.1.4
    <<: &from_r83_05
      standing: parallel
      reason: Taken from UN R83, 05 series.
    values: {approval: B}

  class:
    cases: {large_diesels: null}

  type_1_limits:
    <<: *from_r83_05
    source: Annex I, 5.3.1.4, row B
    unit: g/km
    cases:
      petrol_cars:
        title: Type I limits, petrol and gas, cars
        when: {fuel: &positive_ignition [unleaded_petrol, lpg, ng], class: M}
        values: {co: 1.0, hc: 0.10, nox: 0.08}
      petrol_others:
        title: Type I limits, petrol and gas, other vehicles
        when: {fuel: *positive_ignition, class: N1}
        by_reference_mass_kg:
          - {up_to: 1305, co: 1.0, hc: 0.10, nox: 0.08}
          - {up_to: 1760, co: 1.81, hc: 0.13, nox: 0.10}
          - {co: 2.27, hc: 0.16, nox: 0.11}
      diesel_cars:
        title: Type I limits, diesel, cars
        when: {fuel: diesel, class: M}
        values: {co: 0.50, nox: 0.25, hc_nox: 0.30, pm: 0.025}
      diesel_others:
        title: Type I limits, diesel, other vehicles of classes I and II
        when: {fuel: diesel, class: N1, reference_mass_kg: {up_to: 1760}}
        by_reference_mass_kg:
          - {up_to: 1305, co: 0.50, nox: 0.25, hc_nox: 0.30, pm: 0.025}
          - {co: 0.63, nox: 0.33, hc_nox: 0.39, pm: 0.04}
      diesel_class_3:
        title: Type I limits, diesel, other vehicles of class III
        standing: unconfirmed
        reason: >-
          The limit for particulates is unconfirmed. The one translation seen prints 0.05, but 59 Euro 4 diesels
          from ten makes in the UK authority's lists lie between 0.05 and 0.06. The others are from UN R83, 05 series.
        when: {fuel: diesel, class: N1, reference_mass_kg: {above: 1760}}
        values: {co: 0.74, nox: 0.39, hc_nox: 0.46, pm: 0.06}
