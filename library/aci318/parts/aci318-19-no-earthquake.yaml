# The ends of a special wall under a load with no earthquake. With no seismic load at all, end_detail has no value.
id: aci318-19-no-earthquake
kind: part
inputs: {}
outputs: [end_detail]
steps:
  - text: This load has no earthquake effect. The seismic loads decide what the ends need.
  - {let: N_seismic, greatest: N_u, over: seismic, about: Axial load with earthquake, ref: §18.10.6}
  - let: end_detail
    show: detail
    words: {none: the end needs no hoops or ties}
    about: What this end needs, which only a seismic load can decide
    ref: §18.10.6
    cases: [{when: has(N_seismic), is: "'none'", about: under this load}]
  - note: "A special wall’s ends cannot be checked without a seismic load."
    when: not has(N_seismic)
