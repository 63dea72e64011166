# For a method that has rules for seismic loads alone.
id: assumed-seismic
kind: part
inputs: {}
outputs: []
steps:
  - note: The load’s kind is not stated, so it is taken as seismic.
    when: not has_kind
