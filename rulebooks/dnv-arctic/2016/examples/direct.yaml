examples:
  - title: The patch of a direct analysis
    source: on a calculator; 0.58 x 0.6 x 7 MPa over the root of the area, which is 0.4 m high
    given: {arctic_class: POLAR-10, region: midbody, kind: stiffener, framing: transverse, spacing: 0.9 m, span: 2.4 m}
    rows:
      - title: a frame
        expect: {patch_pressure: 4.060 MPa, patch_along: 0.400 m, patch_across: 0.900 m, patch_centre: 1.200 m, patch_offset: 0.000 m}
      - {given: {load_case: off_centre}, expect: {patch_centre: 0.800 m}}
      - {given: {load_case: off_centre, span: 0.6 m}, expect: {patch_pressure: {not_required: reach the support}}}
      - {given: {load_case: support}, expect: {patch_centre: 0.200 m}}
      - {given: {kind: stringer}, expect: {patch_pressure: 2.486 MPa, patch_along: 2.400 m, patch_across: 0.400 m}}
      - {given: {kind: stringer, load_case: support}, expect: {patch_pressure: {not_required: covers the span}}}
      - {given: {kind: web_frame}, expect: {patch_along: 0.400 m}}
      - {given: {kind: girder}, expect: {patch_along: {not_covered: no direction}}}
      - {given: {material: 5083-O}, expect: {patch_pressure: {not_covered: steel}}}
      - {given: {kind: plate, load_case: near_end, span: 0.5 m}, expect: {patch_centre: 0.200 m}}
      - {given: {kind: plate, load_case: near_end, span: 1.794 m}, expect: {patch_pressure: 4.060 MPa, patch_centre: 0.598 m}}
      - {given: {kind: plate, load_case: near_end, span: 1.8 m}, expect: {patch_pressure: {not_required: short plate}}}
      - {given: {kind: plate, load_case: near_end, span: 0.4 m}, expect: {patch_pressure: {not_required: short plate}}}
      - {given: {load_case: near_end, span: 0.6 m}, expect: {patch_pressure: {not_required: short plate}}}
      - {given: {kind: plate, load_case: support}, expect: {patch_pressure: {not_required: stressed less}}}
      - {given: {kind: plate, load_case: off_centre}, expect: {patch_pressure: {not_required: covers the bay}}}
      - {given: {kind: plate, load_case: off_centre, framing: longitudinal}, expect: {patch_offset: 0.1500 m}}
      - {given: {kind: plate, load_case: off_centre, framing: longitudinal, spacing: 0.5 m}, expect: {patch_offset: 0.0500 m}}
      - title: no limits
        expect: {von_mises_limit: &none {not_covered: no source}, shear_limit: *none, deflection_limit: *none}
