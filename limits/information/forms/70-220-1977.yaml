based_on: 70-220-1978
source: Directive 70/220/EEC as amended by 77/102/EEC, Annex II, with the particulars of Annex VII
note: >-
  The wording of 1977 was not seen. This is the document of 1978 without item 3.2.1.3.6 and the question on
  a catalyst, which 78/665/EEC added. The numbers of items 3.2.1.5 to 3.2.2.2.3 are read from the order of the items.
without: [idling_system, catalyst]
renamed: {Annex VIII: Annex VII}
