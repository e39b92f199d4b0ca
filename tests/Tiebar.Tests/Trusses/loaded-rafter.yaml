code: aisc-lrfd
steel: A36
section: L4x3-1/2x5/16
built-up: {arrangement: back-to-back, connectors: {count: 2, type: welded}}
connection: {by: long-leg, gusset: {thickness: 0.375}, weld: {size: 0.1875, heel: 3, toe: 2}}
truss:
  nodes: {A: [0, 0], B: [288, 0], C: [144, 60]}
  supports: {A: pin, B: roller}
  braced: [C]
  loads:
    - {name: D, kind: dead, nodes: {C: [0, -20]}, members: {rafter: {normal: 0.1 kip/ft}}}
members:
  - {name: AC, from: A, to: C, group: rafter}
  - {name: CB, from: C, to: B, group: rafter}
  - {name: AB, from: A, to: B}
