amends: 70-220-euro3

provisions:
  fuel_declaration:
    title: Tests are run on the reference fuel for row B
    source: Annex III, 3.2
    amended_by: 2002/80/EC
    values: {specification: "Annex IX, section B; for gas, Annex IXa, section A.2 or B"}
