id: kds-special-concrete
kind: part
for: detailing
inputs: {}
outputs: []
steps:
  - check: f_c >= 21 MPa
    id: least-concrete-strength
    rated: false
    about: Least concrete strength (unconfirmed)
    ref: KDS 14 20 80 §4.1
