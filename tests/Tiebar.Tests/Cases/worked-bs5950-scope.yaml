# The conditions of the clauses of BS 5950, on each side of their limits. Notes are in mm, MPa, kN and kN·m.
sources:
  model: 'Model-worked from the clauses, in a calculation apart from Tiebar'

cases:
  # 0.25 × 10 × 750/19.5, against 375 × 245 × 180/190 through the pack.
  Three connectors of the ends' grade:
    from: [model]
    percent: 0.3
    member:
      steel: S275
      section: {shape: angle, long: 100, short: 100, thickness: 10, r-min: 19.5}
      length: 3000
      compression: 400
      built-up: {arrangement: back-to-back, gap: 10, connectors: {count: 3, bolt: M20}}
      connection: {gusset: {thickness: 10, buckling-length: 80}, bolts: {size: M20, grade: '8.8', rows: 5, pitch: 60, end: 40}}
    gives: {bs5950: {'connectors.shear:demand': 96.15, connectors.shear: 87.04, status: fail}}

  # 0.25 × 10 × 600/19.5.
  Four connectors of the ends' grade:
    from: [model]
    percent: 0.3
    member:
      steel: S275
      section: {shape: angle, long: 100, short: 100, thickness: 10, r-min: 19.5}
      length: 3000
      compression: 400
      built-up: {arrangement: back-to-back, gap: 10, connectors: {count: 4, bolt: M20}}
      connection: {gusset: {thickness: 10, buckling-length: 80}, bolts: {size: M20, grade: '8.8', rows: 5, pitch: 60, end: 40}}
    gives: {bs5950: {'connectors.shear:demand': 76.92, connectors.shear: 87.04, status: pass}}

  # Even grade 10.9 gives only 400 × 84.3 × 108/126.
  Connectors of M12:
    from: [model]
    percent: 0.3
    member:
      steel: S275
      section: {shape: angle, long: 100, short: 100, thickness: 10, r-min: 19.5}
      length: 3000
      compression: 400
      built-up: {arrangement: back-to-back, gap: 10, connectors: {count: 3, bolt: M12}}
    gives: {bs5950: {connectors.shear: 28.9, 'connectors.least-bolt:demand': 16, status: fail}}

  # 76.9 lies between the 37.1 of grade 4.6 and the 92 of grade 10.9 in bearing.
  Connectors whose grade would decide:
    from: [model]
    percent: 0.3
    member:
      steel: S275
      section: {shape: angle, long: 100, short: 100, thickness: 10, r-min: 19.5}
      length: 3000
      compression: 400
      built-up: {arrangement: back-to-back, gap: 10, connectors: {count: 4, bolt: M20}}
    gives: {bs5950: {status: incomplete}}

  # 0.25 × 10 × 250/19.5, against 160 × 245 × 180/190.
  Connectors that any grade would serve:
    from: [model]
    percent: 0.3
    member:
      steel: S275
      strut: concentric
      section: {shape: angle, long: 100, short: 100, thickness: 10, r-min: 19.5}
      length: 3000
      compression: 400
      built-up: {arrangement: back-to-back, gap: 10, connectors: {count: 11, bolt: M20}}
    gives: {bs5950: {'connectors.shear:demand': 32.05, connectors.shear: 37.14, status: pass}}

  # Two bolts in a wide web: 2 × 160 × 157 × 144/158.
  Connectors of two channels:
    from: [model]
    percent: 0.3
    member:
      steel: S275
      section: UPN 200
      length: 3000
      compression: 200
      built-up: {arrangement: back-to-back, gap: 10, connectors: {count: 5, bolt: M16}}
    gives: {bs5950: {connectors.shear: 45.79, status: pass}}

  # 4 × 16/3.
  A pack too thick for its bolt:
    from: [model]
    percent: 0.3
    member:
      steel: S275
      section: {shape: angle, long: 100, short: 100, thickness: 10, r-min: 19.5}
      length: 3000
      compression: 400
      built-up: {arrangement: back-to-back, gap: 25, connectors: {count: 20, bolt: M16}}
    gives: {bs5950: {connectors.packing: 21.33, status: fail}}

  # The outer packs are 900 from the ends, which is ten short legs: 2 × 275 × (2300 − 0.25 × 800).
  Packs just near enough to a tie's ends:
    from: [model]
    percent: 0.3
    member:
      steel: S275
      section: {shape: angle, long: 150, short: 90, thickness: 10}
      built-up: {arrangement: back-to-back, connectors: {count: 2}}
      connection: {by: long-leg, gusset: {thickness: 12}, bolts: {size: M20, grade: '8.8', rows: 3, pitch: 60, end: 40}}
      length: 2700
    gives: {bs5950: {tension.rupture: 1155}}

  # They are 1000 from the ends: 2 × 275 × (2300 − 0.5 × 800).
  Packs too far from a tie's ends:
    from: [model]
    percent: 0.3
    member:
      steel: S275
      section: {shape: angle, long: 150, short: 90, thickness: 10}
      built-up: {arrangement: back-to-back, connectors: {count: 2}}
      connection: {by: long-leg, gusset: {thickness: 12}, bolts: {size: M20, grade: '8.8', rows: 3, pitch: 60, end: 40}}
      length: 3000
    gives: {bs5950: {tension.rupture: 1045}}

  # Z 104 822. λm 204.1 and λc 123.6 bring Iy from 3.716e6 to 2.718e6. β 105, Mcr 33.84, λLT 79.2 and pb 166.7.
  A pair in bending, long legs together:
    from: [model]
    percent: 0.5
    member:
      steel: S275
      section: {shape: angle, long: 150, short: 75, thickness: 10, torsion-constant: 70000}
      length: 6000
      tension: 100
      moment-major: 10
      built-up: {arrangement: back-to-back, gap: 10, connectors: {count: 2}}
    gives: {bs5950: {'interaction:demand': 0.4315, 'interaction.lateral:demand': 0.5722}}

  # Z 29 970, and it cannot tip: 100/1182.5 + 10/8.242.
  A pair in bending, short legs together:
    from: [model]
    percent: 0.3
    member:
      steel: S275
      section: {shape: angle, long: 150, short: 75, thickness: 10, torsion-constant: 70000}
      length: 6000
      tension: 100
      moment-major: 10
      built-up: {arrangement: back-to-back, gap: 10, together: short-legs, connectors: {count: 2}}
    gives: {bs5950: {'interaction:demand': 1.298}}

  # Ip 15.82e6, so it twists elastically at 2310. λ 57.7 on curve c gives 782.
  A star that twist cannot govern:
    from: [model]
    percent: 0.3
    member:
      steel: S275
      strut: concentric
      section: {shape: angle, long: 100, short: 100, thickness: 10, torsion-constant: 61000}
      length: 1000
      built-up: {arrangement: star, gap: 10, connectors: {count: 2}}
      compression: 760
    gives: {bs5950: {status: pass}}

  # The same star, above those 782.
  A star that twist could govern:
    from: [model]
    percent: 0.3
    member:
      steel: S275
      section: {shape: angle, long: 100, short: 100, thickness: 10, torsion-constant: 61000}
      length: 1000
      built-up: {arrangement: star, gap: 10, connectors: {count: 2}}
      compression: 810
    gives: {bs5950: {status: incomplete}}

  # 275 × (1000 − 250). Spacing 50 + 3, end 27.5 + 1.5, and bearing 3 × 0.7 × 0.5 × 38.5 × 10 × 460.
  The largest oversize hole, in a strut:
    from: [model]
    percent: 0.3
    member:
      steel: S275
      section: PL 100x10
      length: 400
      compression: 100
      strut: concentric
      connection: {bolts: {size: M20, grade: '8.8', rows: 3, pitch: 52, end: 40, hole: 25}}
    gives: {bs5950: {compression.section: 206.25, 'detailing.least-pitch:demand': 53, 'detailing.least-end:demand': 29, bolts.bearing: 185.96}}

  # Table 29 goes by the standard hole: 1.25 × 22.
  A close hole:
    from: [model]
    percent: 0.3
    member:
      steel: S275
      section: PL 100x10
      connection: {bolts: {size: M20, grade: '8.8', rows: 3, pitch: 60, end: 26, hole: 20.3}}
    gives: {bs5950: {'detailing.least-end:demand': 27.5, status: fail}}

  # A run under 40 carries nothing.
  A short end weld alone:
    from: [model]
    percent: 0.3
    member:
      steel: S275
      section: PL 30x10
      tension: 1
      connection: {weld: {size: 6, transverse: true}}
    gives: {bs5950: {'detailing.weld-length:demand': 40, status: fail}}
