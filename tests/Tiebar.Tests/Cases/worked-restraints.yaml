# Members whose restraint, stated area or splice leaves them weaker than they look. Notes are in mm, MPa and kN.
sources:
  model: 'Model-worked from statics and the clauses, in a calculation apart from Tiebar'

cases:
  # Through one leg it carries 2280 × 0.254 × 227.3 = 132.
  A pair on one side is not a concentric strut:
    from: [model]
    member: {steel: E250, section: ISA 75x75x8, built-up: {arrangement: same-side, connectors: {count: 6}}, length: 2.5 m, compression: 200}
    gives: {is800: {status: incomplete}}

  # One angle has 5800/9.8 = 592, against 400.
  A pair that nothing joins is as slender as one angle:
    from: [model]
    member:
      steel: E250
      section: ISA 50x50x6
      built-up: {arrangement: back-to-back}
      length: 5.8 m
      tension: 100
      connection: {weld: {size: 4.5, length: 150}, gusset: {thickness: 10}}
    gives: {is800-1984: {status: incomplete}}

  # Table 25 gives λ = 0.7 × 48.9 + 30 = 64.2, and so 739.
  A longer length in one plane does not strengthen a pair:
    from: [model]
    member:
      steel: S275
      section: ISA 100x100x10
      built-up: {arrangement: back-to-back, connectors: {count: 3, type: welded}}
      length: 1.5 m
      k-out-of-plane: 1.1
      compression: 780
      connection: {weld: {size: 6, length: 300}, gusset: {thickness: 15, buckling-length: 100}}
    gives: {bs5950: {status: fail}}

  # Even the whole net area carries only (1000 − 21.5 × 8) × 150 = 124.
  A stated area reaches the connected leg:
    from: [model]
    member:
      steel: E250
      section: {name: ISA 100x75x8, area: 1000}
      length: 2 m
      tension: 145
      connection: {gusset: {thickness: 12}, bolts: {size: M20, grade: "8.8", rows: 5, pitch: 60, end: 40, gauge: 55}}
    gives: {is800-1984: {status: fail}}

  # The bolts take 133/1.25 = 106.4, and carry 4 × 314 × 80 = 100.5.
  The combination that governs the bolts is kept:
    from: [model]
    member:
      steel: E250
      section: ISA 100x75x8
      length: 2 m
      loads: {dead: 10, snow: 23, wind: 100}
      connection: {gusset: {thickness: 12}, bolts: {size: M20, grade: "4.6", rows: 4, pitch: 60, end: 40, gauge: 55}}
    gives: {is800-1984: {status: fail}}

  # Over 25 ft, F10.2 gives φMn = 13.84 kip·ft, and H2 is 0.027 + 9.67/13.84 + 2.55/7.15 = 1.08.
  An angle tips over its length out of plane:
    from: [model]
    member:
      steel: A36
      section: L8x4x1/2
      length: 10 ft
      length-out-of-plane: 25 ft
      tension: 5
      moment-major: 10
      connection: {simple: true, weld: {size: 0.25, length: 10}, gusset: {thickness: 0.5}}
    gives: {aisc-lrfd: {status: fail}}

  A cantilever does not stand on one bolt:
    from: [model]
    member:
      steel: E250
      section: ISA 100x100x10
      length: 1 m
      k: 2
      compression: 40
      connection: {gusset: {thickness: 12, buckling-length: 100}, bolts: {size: M24, grade: "8.8", rows: 1, end: 60, gauge: 55}}
    gives: {is800: {status: incomplete}}

  # The plate's stiffness is 210 000 × 16 667/100, so a rigid tube topples at 17.5.
  A cantilever does not stand on one gusset:
    from: [model]
    member:
      steel: S355
      section: CHS 114.3x5
      length: 2 m
      ends: fixed-free
      compression: 200
      connection: {weld: {size: 5, length: 150}, gusset: {thickness: 10, width: 200, buckling-length: 100}}
    gives: {ec3: {status: incomplete}}

  Nor does it when each axis is given its ends:
    from: [model]
    member:
      steel: S355
      section: CHS 114.3x5
      length: 2 m
      ends-major: fixed-free
      ends-minor: fixed-free
      compression: 200
      connection: {weld: {size: 5, length: 150}, gusset: {thickness: 10, width: 200, buckling-length: 100}}
    gives: {ec3: {status: incomplete}}

  # The weld is 120 × 20, and carries 24.8 kN·m.
  A butt weld between unlike flats is weak in bending:
    from: [model]
    member:
      steel: S355
      section: PL 200x20
      length: 1 m
      tension: 100
      moment-major: 35
      splice: {weld: {butt: true}, other-section: PL 120x50}
      connection: {simple: true, weld: {size: 10, length: 200}, gusset: {thickness: 30}}
    gives: {ec3: {status: incomplete}}

  # They share 5960, which carries 2056.
  A thick web does not meet a thin one:
    from: [model]
    member:
      steel: S355
      length: 4 m
      tension: 3000
      section: {shape: i, depth: 300, width: 200, web: 20, flange: 10, welded: true}
      splice: {weld: {butt: true}, other-section: {shape: i, depth: 300, width: 200, web: 6, flange: 20, welded: true}}
      connection: {weld: {size: 8, length: 600}, gusset: {thickness: 30}}
    gives: {ec3: {status: incomplete}}

  # Mcr = π/360 × √(29 000 × 36.44 × 11 200 × 2.024) = 112.6 kip·ft.
  A wide tee tips under its minor moment:
    from: [model]
    member:
      steel: A992
      section: WT7x45
      length: 30 ft
      tension: 5
      moment-minor: 125
      connection: {simple: true, weld: {size: 0.3125, length: 16}, gusset: {thickness: 0.75}}
    gives: {aisc-lrfd: {status: incomplete}}

  # K is 1 on the 3 m between braces.
  Fixed ends do not fix a bay between braces:
    from: [model]
    member: {steel: E250, section: ISMB 300, length: 9 m, length-minor: 3 m, ends: fixed-fixed, compression: 990}
    gives: {is800: {utilisation: 1.51}}

  # Each axis takes K = 2, and the major one governs.
  A factor for a plane holds where only the axes have lengths:
    from: [model]
    member: {steel: S355, section: HEB 200, length-major: 6 m, length-minor: 3 m, k-in-plane: 2, compression: 1700}
    gives: {ec3: {utilisation: 2.52}, bs5950: {utilisation: 2.48}}

  # Mcr = 66.3 and Md = 51.4 kN·m.
  A moment acts without the wind that would relieve it:
    from: [model]
    member: {steel: E250, section: ISMB 300, length: 8 m, loads: {wind: 250}, moment-major: 70}
    gives: {is800: {utilisation: 1.36}}

  # As above.
  A moment acts on bracing that has gone slack:
    from: [model]
    member: {steel: E250, section: ISMB 300, length: 8 m, tension: 375, tension-only: true, moment-major: 70}
    gives: {is800: {utilisation: 1.36}}

  # 9.3.2.2 with Cm = 1 gives 1.24 before the small moment is added.
  The factor of an angle's minor moment does not ease its major one:
    from: [model]
    member:
      {steel: E250, section: ISA 100x100x10, length: 2.5 m, strut: concentric, compression: 88, moment-major: 2, moment-minor: 0.05, cm-minor: 0.4}
    gives: {is800: {status: fail}}

  # Nch,Ed = 781, so ny = 0.790, and (6.61) gives 0.790 + 1.474 × 58.5/190.
  A laced chord bends under the force of the bow:
    from: [model]
    member:
      steel: S355
      section: UPN 300
      length: 10 m
      length-lateral: 0.5 m
      compression: 1150
      moment-major: 117
      built-up: {arrangement: toe-to-toe, width: 260, lacing: {angle: 45, width: 60, thickness: 10, fixing: welded, weld: 6}}
    gives: {ec3: {interaction: 1.24}}

  # 3000/19.5.
  Fixed ends do not fix the bay of an angle's weak axis:
    from: [model]
    member:
      {steel: E250, section: L 100x100x10, strut: concentric, compression: 200, length: 9 m, ends: fixed-fixed, length-in-plane: 3 m, length-out-of-plane: 3 m}
    gives: {is800: {slenderness: 153}, ec3: {status: fail}}

  # Mcr = 29 kN·m.
  A wide pair of angles can tip under its minor moment:
    from: [model]
    member:
      steel: S275
      section: L 150x75x10
      length: 7 m
      tension: 20
      moment-minor: 16
      built-up: {arrangement: back-to-back, together: short-legs, connectors: {spacing: 600, type: welded}}
      connection: {by: short-leg, simple: true, weld: {size: 6, length: 200}, gusset: {thickness: 12, width: 300}}
    gives: {bs5950: {status: incomplete}, is800: {status: incomplete}}

  # A = 1717 and λ = 0.972, on curve b.
  A European tube takes the curve of a cold-formed one in India:
    from: [model]
    member:
      {steel: YSt310, section: CHS 114.3x5, length: 3 m, compression: 330}
    gives: {is800: {compression: 297.5}}

  # On a gusset it would carry 736 kN.
  A pair of angles must say whether Table 25 binds it:
    from: [model]
    member:
      {steel: S275, section: L 100x100x10, length: 1.5 m, compression: 820, built-up: {arrangement: back-to-back, gap: 12, connectors: {count: 3, type: welded}}}
    gives: {bs5950: {status: incomplete}}

  # Even on a fixed base, s(u) = u·tan u gives K = 2.51 on the bay, and 277 kN.
  A brace does not fix the overhang of a cantilever:
    from: [model]
    member: {steel: S355, section: IPE 300, length: 5 m, ends: fixed-free, length-minor: 2.5 m, compression: 280}
    gives: {ec3: {status: fail}}

  # On 4 m, with iv = 19.5 and curve b.
  An angle that is free in both planes is free about its weak axis:
    from: [model]
    member: {steel: S355, section: L100x100x10, strut: concentric, length: 2 m, length-major: 4 m, length-out-of-plane: 4 m, compression: 170}
    gives: {ec3: {compression: 83}}

  # With 110 × 0.0224 kN·m added, (6.61) gives 1.31.
  One bolt off the centroid adds to a given moment:
    from: [model]
    member:
      steel: S355
      section: L80x80x8
      built-up: {arrangement: back-to-back, connectors: {spacing: 230}}
      length: 3 m
      compression: 110
      moment-major: 3.9
      connection: {simple: true, gusset: {thickness: 15, width: 200, end: 70, buckling-length: 50}, bolts: {size: M20, grade: 8.8, rows: 1, end: 70, gauge: 45}}
    gives: {ec3: {status: incomplete}}

  # Parted legs keep (b + d)/t to 25ε, which leaves 1480 mm².
  A pair whose gap is not given is not classed as touching:
    from: [model]
    member: {steel: E350, section: ISA 100x100x6, built-up: {arrangement: back-to-back, connectors: {count: 3}}, length: 1.2 m, compression: 480}
    gives: {is800: {effective-area: 1480}}

  # E4-2 gives Fe = 76.8 ksi.
  A flat that is closely braced against bowing can still twist:
    from: [model]
    percent: 1.5
    member: {steel: A572-50, section: PL 12x1/2, length: 6 ft, length-minor: 6 in, length-torsion: 6 ft, compression: 230}
    gives: {aisc-lrfd: {compression.torsional: 205.6}}

  # 2200/2285 + (22 × 0.6/4)/9.585.
  A battened chord is checked in both senses:
    from: [model]
    member:
      steel: S355
      section: UPN 200
      length: 3 m
      tension: 2200
      compression: 890
      built-up: {arrangement: back-to-back, gap: 150, battens: {spacing: 600, depth: 220, end-depth: 260, thickness: 8, fixing: welded, weld: 5}}
    gives: {bs5950: {utilisation: 1.31}}
