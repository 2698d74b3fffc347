# A made-up network with the faults that public files are known for.
graph [
  label "Ring"
  node [ id 0 label "K&#246;ln" Latitude 50.94 Longitude 6.96 Country "Germany" ]
  node [ id 1 label "Paris" Latitude 48.86 Longitude 2.35 ]
  node [ id 2 label "Paris" Latitude 48.86 Longitude 2.35 ]
  node [ id 3 label "Midway" ]
  node [ id 4 label "Island" Latitude 64.1 Longitude -21.9 ]
  edge [ source 0 target 1 ]
  edge [ source 0 target 1 ]
  edge [ source 1 target 2 ]
  edge [ source 2 target 3 ]
  edge [ source 3 target 0 ]
  edge [ source 0 target 0 ]
]
