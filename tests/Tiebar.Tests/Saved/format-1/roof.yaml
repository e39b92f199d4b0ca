project: Workshop roof
code: is800
steel: E250
section: {family: ISA}    # a member key up here is the default for every member
connection: bolted

truss:
  type: howe    # or pratt, warren or fink; design ranks a list of types, depths or panels
  span: 12 m
  depth: 3 m
  end-depth: 0    # leave it out for parallel chords
  panels: 6
  spacing: 4 m    # between trusses
  braced: [top, L2, L4]    # held out of the plane, by purlins and ties
  loads:    # unfactored: the code combines them
    - {name: D, kind: dead, self-weight: 1.2, roof: {slope: 0.35 kPa}}
    - {name: L, kind: roof-live, roof: {plan: 0.6 kPa}}
    - {name: WL, kind: wind, roof: {normal: [-0.7 kPa, -0.45 kPa]}}    # on the left and right slopes; suction is negative
    - {name: WR, kind: wind, roof: {normal: [-0.45 kPa, -0.7 kPa]}}
  groups:
    top: {built-up: {arrangement: back-to-back}}
    bottom: {built-up: {arrangement: back-to-back}}
