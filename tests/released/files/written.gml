Creator "Oneshot"
graph [
  directed 0
  multigraph 1
  name "Z&#252;rich &#38; <co>"
  sigma 0.02
  hardware "rack 4"
  owner "lab"
  oneshot "{&quot;requests&quot;: [{&quot;source&quot;: &quot;A&quot;, &quot;target&quot;: &quot;7&quot;, &quot;priority&quot;: 2}]}"
  node [
    id 0
    label "Alice &quot;A&quot;"
    x 0.0
    y 0.0
    floor 3
    oneshot "{&quot;hardware&quot;: {&quot;maker&quot;: &quot;any&quot;}, &quot;id&quot;: &quot;A&quot;}"
  ]
  node [
    id 1
    label "&#26481;&#20140;"
    x 200.0
    y -50.5
    oneshot "{&quot;tags&quot;: [&quot;a&quot;, 1], &quot;id&quot;: &quot;relay one&quot;}"
  ]
  node [
    id 2
    label "7"
    x 400.0
    y 0.0
    oneshot "{&quot;id&quot;: &quot;7&quot;, &quot;label&quot;: null}"
  ]
  edge [
    source 0
    target 1
    id "first edge"
    fidelity 0.91
    sigma 0.01
    km 12.5
  ]
  edge [
    source 1
    target 0
    id "e2"
    fidelity 0.9
    km "far"
  ]
  edge [
    source 1
    target 2
    id "e3"
    fidelity 0.95
    note "=1+1"
  ]
]
