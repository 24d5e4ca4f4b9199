# The approval sought, and what it is to rest on.
approval_a:
  label: Apply for approval A
  hint: An engine set for unleaded petrol may be judged against the limits for leaded petrol. Otherwise it gets approval B.
  kind: yes_no
  default: false
  copied: false
  when: {fuel: [unleaded_petrol]}
basis:
  label: What the approval is to rest on
  kind: choice
  default: tests
  copied: false
  choices:
    tests: Tests under this Regulation
    us_federal: "Small manufacturer: tests to the US federal requirements"
    stockholm: "Small manufacturer: tests to the Stockholm master document"
    r15: Conversion of an approval under UN Regulation 15, 04 series
evidence_reference: {label: Number of that certificate or approval, needed: true, copied: false, when: &other {basis: [us_federal, stockholm, r15]}}
annual_production: {label: Worldwide annual production, kind: count, unit: vehicles, needed: true, when: {basis: [us_federal, stockholm]}}
evidence: {label: That certificate and its test reports, needed: true, copied: false, drawings: expected, when: *other}
route:
  label: Route for the type I test
  hint: The other routes are transitional, and open only to approvals made within their dates.
  kind: choice
  default: standard
  copied: false
  when: {basis: [tests], category: [M1], fuel: [unleaded_petrol, diesel]}
  choices:
    standard: Standard
    annex_4a: Annex 4A (the US cycle)
    over_2000_cm3: The limits for engines over 2,000 cm³
    under_1400_cm3: The limits for engines under 1,400 cm³
other_approvals:
  label: Other approvals
  hint: Copies of those whose data supports an extension or deterioration factors.
  kind: description
  drawings: allowed
