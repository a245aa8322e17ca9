# Wang (2023) restates the hull formulas that his ship needs, and no more. The rest is FSICR's, and is marked so.

tables:
  C: &assumed
    basis: unconfirmed
    note: This part of DNV's rule was not seen. It is assumed to repeat the Finnish-Swedish rule, to which DNV's is equivalent.
  belt_above: *assumed
  belt_below: *assumed
  region_overlap_limit: *assumed
  c_p:
    columns: [bow, midbody, stern]
    values:
      IA Super: [1.0, 1.0, 0.75]
      IA: [1.0, 0.85, 0.65]
      IB: [{<<: *assumed, value: 1.0}, {<<: *assumed, value: 0.70}, {<<: *assumed, value: 0.45}]
      IC: [1.0, 0.50, 0.25]
  a:
    values:
      bow: {up to 12: {<<: *assumed, value: 30}, above 12: 6}
      midbody, stern: {up to 12: {<<: *assumed, value: 8}, above 12: 2}
  b:
    values:
      bow: {up to 12: {<<: *assumed, value: 230}, above 12: 518}
      midbody, stern: {up to 12: {<<: *assumed, value: 214}, above 12: 286}
  m_0:
    values:
      fixed: {<<: *assumed, value: 7}
      fixed_pinned: {<<: *assumed, value: 6}
      continuous: 5.7
      pinned: {<<: *assumed, value: 5}
      cantilever: {not_covered: the rule has no frame with a free end}

  # Engine power.
  P_floor: *assumed
  H_M: *assumed
  K_e: *assumed
  C_3: *assumed
  C_4: *assumed
  C_5: *assumed
  f_1_P: *assumed
  f_2_P: *assumed
  f_3_P: *assumed
  f_4_P: *assumed
  g_1: *assumed
  g_2: *assumed
  g_3: *assumed
  k_1_P: *assumed
  k_2_P: *assumed
  f_1_II: *assumed
  f_4_II: *assumed
  P_0: *assumed

quantities:
  P_min: *assumed
  P_channel: *assumed
  propulsion: *assumed
  R_CH: *assumed
  C_1: *assumed
  C_2: *assumed
  X: *assumed
  H_F: *assumed
  C_mu: *assumed
  C_psi: *assumed
  psi: *assumed
  phi_1: *assumed
  P_II: *assumed
  f_12_II: *assumed
  f_2_II: *assumed
  f_3_II: *assumed
  Delta_II: *assumed
  T_forward: *assumed

  # Wang has no cap on c_d, and gives the least line load for stringers only.
  c_d:
    cases:
      - when: a * k + b <= 1000
        formula: (a * k + b) / 1000
      - formula: 1
        <<: *assumed
    max: null
  q:
    unit: kN/m
    cases:
      - when: p * h < q_min and given(kind) and kind == "web_frame"
        clause: FSICR 4.6.1
        formula: q_min
        <<: *assumed
      - formula: p * h
        min: q_min
    min: null

  t_web: *assumed
  t_slender: *assumed
  t_half: *assumed
  l_stem: *assumed
  has_fore_foot: *assumed
  has_upper_bow_belt: *assumed
  region_overlap: *assumed
  fore_foot_length: *assumed
  upper_bow_belt_top: *assumed
  upper_bow_belt_length: *assumed
  blunt_bow_waterline_angle: *assumed
  blunt_bow_flare_angle: *assumed
  stem_top: *assumed
  stem_bracket_spacing: *assumed
  stem_bracket_thickness: *assumed
  propeller_clearance: *assumed
  f_direct: *assumed
  patch_pressure: *assumed
  patch_along: *assumed
  patch_across: *assumed
  patch_centre: *assumed
  patch_offset: *assumed
  von_mises_limit: *assumed
  shear_limit: *assumed
  tau_direct: *assumed
  deflection_limit: *assumed
