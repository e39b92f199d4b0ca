project: Workshop roof
format: 1
code: is800
steel: E250
truss:
  nodes:
    L0: [0, 0]
    L1: [2000, 0]
    L2: [4000, 0]
    L3: [6000, 0]
    L4: [8000, 0]
    L5: [10000, 0]
    L6: [12000, 0]
    U1: [2000, 1000]
    U2: [4000, 2000]
    U3: [6000, 3000]
    U4: [8000, 2000]
    U5: [10000, 1000]
  supports:
    L0: pin
    L6: roller
  braced: [L0, L2, L4, L6, U1, U2, U3, U4, U5]
  loads:
    - name: D
      kind: dead
      self-weight: 1.2
      nodes:
        L0: [0, -1.56524758425]
        U1: [0, -3.1304951685]
        U2: [0, -3.1304951685]
        U3: [0, -3.1304951685]
        U4: [0, -3.1304951685]
        U5: [0, -3.1304951685]
        L6: [0, -1.56524758425]
    - name: L
      kind: roof-live
      nodes:
        L0: [0, -2.4]
        U1: [0, -4.8]
        U2: [0, -4.8]
        U3: [0, -4.8]
        U4: [0, -4.8]
        U5: [0, -4.8]
        L6: [0, -2.4]
    - name: WL
      kind: wind
      nodes:
        L0: [-1.4, 2.8]
        U1: [-2.8, 5.6]
        U2: [-2.8, 5.6]
        U3: [-0.5, 4.6]
        U4: [1.8, 3.6]
        U5: [1.8, 3.6]
        L6: [0.9, 1.8]
    - name: WR
      kind: wind
      nodes:
        L0: [-0.9, 1.8]
        U1: [-1.8, 3.6]
        U2: [-1.8, 3.6]
        U3: [0.5, 4.6]
        U4: [2.8, 5.6]
        U5: [2.8, 5.6]
        L6: [1.4, 2.8]
members:
  - name: TC1
    from: L0
    to: U1
    group: top
    section: ISA 75x75x5
    connection:
      by: long-leg
      gusset: {thickness: 8}
      bolts: {size: M16, grade: "8.8", rows: 2, lines: 1, pitch: 60, end: 30, gauge: 40}
    built-up:
      arrangement: back-to-back
      connectors: {count: 3, type: pretensioned}
  - name: TC2
    from: U1
    to: U2
    group: top
    section: ISA 75x75x5
    connection:
      by: long-leg
      gusset: {thickness: 8}
      bolts: {size: M16, grade: "8.8", rows: 2, lines: 1, pitch: 50, end: 30, gauge: 40}
    built-up:
      arrangement: back-to-back
      connectors: {count: 3, type: pretensioned}
  - name: TC3
    from: U2
    to: U3
    group: top
    section: ISA 75x75x5
    connection:
      by: long-leg
      gusset: {thickness: 8}
      bolts: {size: M16, grade: "8.8", rows: 2, lines: 1, pitch: 50, end: 30, gauge: 40}
    built-up:
      arrangement: back-to-back
      connectors: {count: 3, type: pretensioned}
  - name: TC4
    from: U3
    to: U4
    group: top
    section: ISA 75x75x5
    connection:
      by: long-leg
      gusset: {thickness: 8}
      bolts: {size: M16, grade: "8.8", rows: 2, lines: 1, pitch: 50, end: 30, gauge: 40}
    built-up:
      arrangement: back-to-back
      connectors: {count: 3, type: pretensioned}
  - name: TC5
    from: U4
    to: U5
    group: top
    section: ISA 75x75x5
    connection:
      by: long-leg
      gusset: {thickness: 8}
      bolts: {size: M16, grade: "8.8", rows: 2, lines: 1, pitch: 50, end: 30, gauge: 40}
    built-up:
      arrangement: back-to-back
      connectors: {count: 3, type: pretensioned}
  - name: TC6
    from: U5
    to: L6
    group: top
    section: ISA 75x75x5
    connection:
      by: long-leg
      gusset: {thickness: 8}
      bolts: {size: M16, grade: "8.8", rows: 2, lines: 1, pitch: 60, end: 30, gauge: 40}
    built-up:
      arrangement: back-to-back
      connectors: {count: 3, type: pretensioned}
  - name: BC1
    from: L0
    to: L1
    group: bottom
    section: ISA 75x75x5
    connection:
      by: long-leg
      gusset: {thickness: 8}
      bolts: {size: M16, grade: "8.8", rows: 2, lines: 1, pitch: 50, end: 30, gauge: 40}
    built-up:
      arrangement: back-to-back
      connectors: {count: 3, type: pretensioned}
  - name: BC2
    from: L1
    to: L2
    group: bottom
    section: ISA 75x75x5
    connection:
      by: long-leg
      gusset: {thickness: 8}
      bolts: {size: M16, grade: "8.8", rows: 2, lines: 1, pitch: 50, end: 30, gauge: 40}
    built-up:
      arrangement: back-to-back
      connectors: {count: 3, type: pretensioned}
  - name: BC3
    from: L2
    to: L3
    group: bottom
    section: ISA 75x75x5
    connection:
      by: long-leg
      gusset: {thickness: 8}
      bolts: {size: M16, grade: "8.8", rows: 2, lines: 1, pitch: 50, end: 30, gauge: 40}
    built-up:
      arrangement: back-to-back
      connectors: {count: 3, type: pretensioned}
  - name: BC4
    from: L3
    to: L4
    group: bottom
    section: ISA 75x75x5
    connection:
      by: long-leg
      gusset: {thickness: 8}
      bolts: {size: M16, grade: "8.8", rows: 2, lines: 1, pitch: 50, end: 30, gauge: 40}
    built-up:
      arrangement: back-to-back
      connectors: {count: 3, type: pretensioned}
  - name: BC5
    from: L4
    to: L5
    group: bottom
    section: ISA 75x75x5
    connection:
      by: long-leg
      gusset: {thickness: 8}
      bolts: {size: M16, grade: "8.8", rows: 2, lines: 1, pitch: 50, end: 30, gauge: 40}
    built-up:
      arrangement: back-to-back
      connectors: {count: 3, type: pretensioned}
  - name: BC6
    from: L5
    to: L6
    group: bottom
    section: ISA 75x75x5
    connection:
      by: long-leg
      gusset: {thickness: 8}
      bolts: {size: M16, grade: "8.8", rows: 2, lines: 1, pitch: 50, end: 30, gauge: 40}
    built-up:
      arrangement: back-to-back
      connectors: {count: 3, type: pretensioned}
  - name: V1
    from: L1
    to: U1
    group: posts
    section: ISA 75x75x5
    connection:
      by: long-leg
      gusset: {thickness: 8}
      bolts: {size: M16, grade: "8.8", rows: 2, lines: 1, pitch: 50, end: 30, gauge: 40}
  - name: V2
    from: L2
    to: U2
    group: posts
    section: ISA 75x75x5
    connection:
      by: long-leg
      gusset: {thickness: 8}
      bolts: {size: M16, grade: "8.8", rows: 2, lines: 1, pitch: 50, end: 30, gauge: 40}
  - name: V3
    from: L3
    to: U3
    group: posts
    section: ISA 75x75x5
    connection:
      by: long-leg
      gusset: {thickness: 8}
      bolts: {size: M16, grade: "8.8", rows: 2, lines: 1, pitch: 50, end: 30, gauge: 40}
  - name: V4
    from: L4
    to: U4
    group: posts
    section: ISA 75x75x5
    connection:
      by: long-leg
      gusset: {thickness: 8}
      bolts: {size: M16, grade: "8.8", rows: 2, lines: 1, pitch: 50, end: 30, gauge: 40}
  - name: V5
    from: L5
    to: U5
    group: posts
    section: ISA 75x75x5
    connection:
      by: long-leg
      gusset: {thickness: 8}
      bolts: {size: M16, grade: "8.8", rows: 2, lines: 1, pitch: 50, end: 30, gauge: 40}
  - name: D1
    from: U1
    to: L2
    group: diagonals
    section: ISA 80x80x6
    connection:
      by: long-leg
      gusset: {thickness: 8}
      bolts: {size: M16, grade: "8.8", rows: 2, lines: 1, pitch: 50, end: 30, gauge: 45}
  - name: D2
    from: U2
    to: L3
    group: diagonals
    section: ISA 80x80x6
    connection:
      by: long-leg
      gusset: {thickness: 8}
      bolts: {size: M16, grade: "8.8", rows: 2, lines: 1, pitch: 50, end: 30, gauge: 45}
  - name: D3
    from: L3
    to: U4
    group: diagonals
    section: ISA 80x80x6
    connection:
      by: long-leg
      gusset: {thickness: 8}
      bolts: {size: M16, grade: "8.8", rows: 2, lines: 1, pitch: 50, end: 30, gauge: 45}
  - name: D4
    from: L4
    to: U5
    group: diagonals
    section: ISA 80x80x6
    connection:
      by: long-leg
      gusset: {thickness: 8}
      bolts: {size: M16, grade: "8.8", rows: 2, lines: 1, pitch: 50, end: 30, gauge: 45}
