"q_k[A]": {value: 2.0, provenance: secondary, source: a Swedish roof-truss program}
"q_k[B]": {value: 2.5, provenance: unconfirmed}
"q_k[H]": {value: 0.4, provenance: unconfirmed}
"Q_k[A]": {value: 2.0, provenance: unconfirmed}
"Q_k[B]": {value: 3.0, provenance: unconfirmed}
"Q_k[H]": {value: 1.0, provenance: unconfirmed}
