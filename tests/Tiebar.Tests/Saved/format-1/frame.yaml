format: 1
project: Braced bay
company: Example Engineering
client: Example Mills
approver: AB
notes: The loads are for illustration.
logo: data:image/svg+xml;base64,PHN2Zy8+
code: ec3
steel: {grade: S355, expansion: 1.2e-5}
connection: {gusset: {thickness: 10}, weld: {size: 5, length: 120}}
section: L90x90x8
truss:
  unit: m
  nodes: {A: [0, 0], B: [4, 0], C: [0, 3], D: [4, 3]}
  supports: {A: pin, B: xy}
  braced: all
  deflection: span/300
  combinations: {U1: {G: 1.35, W: 1.5, T: 0.9}}
  groups:
    braces: {section: PL 80x8, tension-only: true}
  loads:
    - {name: G, kind: dead, self-weight: 1.1, members: {CD: {normal: 0.2 kN/m}}, lack-of-fit: {braces: -0.5}, settlement: {B: [0, -1]}}
    - {name: W, kind: wind, nodes: {C: [10, 0]}}
    - {name: T, kind: live, heat: {CD: 10}}
members:
  - {name: AC, from: A, to: C}
  - {name: BD, from: B, to: D}
  - {name: CD, from: C, to: D}
  - {name: AD, from: A, to: D, group: braces}
  - {name: BC, from: B, to: C, group: braces}
