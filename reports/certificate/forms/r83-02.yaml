amends: r83-01
source: UN Regulation No. 83, 02 series of amendments, Annex 2
delete: ["7.", "11.", "12.4.", "19.", "19.1.", "19.2.", "19.3."]
replace:
  "18.": {number: "18.", label: Test type I}
  "18.1.":
    number: "18.1."
    label: "Results of approval tests: carried out according to annex\u00a04"
    note: "2"
    fact: type_1_annex_4
    strike: true
  "24.":
    number: "24."
    label: The following documents, bearing the approval number shown above, are annexed to this communication
    fact: annexed
    stacked: true
    options:
      information_document: 1 copy of annex 1 to this Regulation, completed and with the drawings and diagrams referred to attached.
# An item's sub-items follow it: 12.3. becomes 10.3.
renumber:
  {"8": "7", "9": "8", "10": "9", "12": "10", "13": "11", "14": "12", "15": "13", "16": "14", "17": "15",
   "18": "16", "20": "17", "21": "18", "22": "19", "23": "20", "24": "21"}
