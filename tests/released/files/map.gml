graph [ Network "Map"
  node [ id 0 label "Oslo" Longitude 10.7 Latitude 59.9 ]
  node [ id 1 label "Bergen" Longitude 5.3 Latitude 60.4 ]
  node [ id 2 label "Bod&#248;" Longitude 14.4 Latitude 67.3 ]
  edge [ source 0 target 1 LinkLabel "10G" ]
  edge [ source 0 target 1 ]
  edge [ source 1 target 2 fidelity 0.97 ]
]
