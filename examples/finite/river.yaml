kind: dfa
description: >
  A man has to take a wolf, a goat and a cabbage across a river, one at a time, and may leave neither the wolf with
  the goat nor the goat with the cabbage. A state says who is on each bank. The symbol m is a crossing alone,
  and w, g and c are crossings with the wolf, the goat and the cabbage.
alphabet: [m, w, g, c]
start: MWGC-
accept: [-MWGC]
transitions:
  MWGC-: {g: WC-MG}
  WC-MG: {g: MWGC-, m: MWC-G}
  MWC-G: {m: WC-MG, w: C-MWG, c: W-MGC}
  C-MWG: {w: MWC-G, g: MGC-W}
  W-MGC: {c: MWC-G, g: MWG-C}
  MGC-W: {g: C-MWG, c: G-MWC}
  MWG-C: {g: W-MGC, w: G-MWC}
  G-MWC: {c: MGC-W, w: MWG-C, m: MG-WC}
  MG-WC: {m: G-MWC, g: -MWGC}
  -MWGC: {g: MG-WC}
