# For a model whose drift capacity grows with the shear span.
id: drift-shear-span-note
kind: part
inputs: {}
outputs: []
steps:
  - note: >-
      No shear span is stated, so the whole height is taken, as for one load at the top. A shorter span can lower the
      drift capacity; state the shear span, or the load’s moment and shear.
    when: not stated(a_v) and not (has(M_u) and has(V_u) and M_u != 0 and V_u != 0)
    quiet: true
