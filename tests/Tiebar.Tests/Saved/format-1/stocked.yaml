format: 1
code: is800
steel: E250
aim: buildable
stock: stock.txt
rates: {bolt: 4}
members:
  - {name: T1, section: {family: ISA}, corrosion: 0.5, length: 3 m, tension: 150, connection: bolted}
