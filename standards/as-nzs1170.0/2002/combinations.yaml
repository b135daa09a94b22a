# Each formula gives the factor on one action. Every variable action is also left out, and permanent actions that help
# take 0.9, which gives 0.9 G + Wu of 4.2.2(e).

"4.2.2(a)":
  situation: ultimate
  clause: 4.2.2(a)
  permanent: gamma_G_alone
  favourable: gamma_G_stabilising
  provenance: secondary
  source: Constratum

"4.2.2(b)":
  situation: ultimate
  clause: 4.2.2(b)
  permanent: gamma_G
  favourable: gamma_G_stabilising
  accompanying: if(imposed, gamma_Q, 0)
  provenance: secondary
  source: Constratum

"4.2.2(c)":
  situation: ultimate
  clause: 4.2.2(c)
  permanent: gamma_G
  favourable: gamma_G_stabilising
  accompanying: if(imposed, gamma_Q * psi_l, 0)
  provenance: secondary
  source: Constratum

"4.2.2(d)":
  situation: ultimate
  clause: 4.2.2(d)
  permanent: gamma_G
  favourable: gamma_G_stabilising
  leading: if(action_kind == "wind", 1, 0)
  accompanying: if(leading_kind == "wind" and imposed, psi_c, 0)
  provenance: secondary
  source: Constratum

"4.2.2(g)":
  situation: ultimate
  clause: 4.2.2(g)
  permanent: gamma_G
  favourable: gamma_G_stabilising
  leading: if(action_kind == "snow", 1, 0)
  accompanying: if(leading_kind != "snow", 0, imposed, psi_c, action_kind == "snow", 1, 0)
  provenance: secondary
  source: Constratum

"4.2.1 permanent":
  situation: equilibrium
  clause: 4.2.1
  permanent: gamma_G_alone
  favourable: gamma_G_stabilising
  provenance: secondary
  source: Constratum

"4.2.1 imposed":
  situation: equilibrium
  clause: 4.2.1
  permanent: gamma_G
  favourable: gamma_G_stabilising
  accompanying: if(imposed, gamma_Q, 0)
  provenance: secondary
  source: Constratum

"4.2.1 wind":
  situation: equilibrium
  clause: 4.2.1
  permanent: gamma_G
  favourable: gamma_G_stabilising
  leading: if(action_kind == "wind", 1, 0)
  accompanying: if(leading_kind == "wind" and imposed, psi_c, 0)
  provenance: secondary
  source: Constratum

"4.2.1 snow":
  situation: equilibrium
  clause: 4.2.1
  permanent: gamma_G
  favourable: gamma_G_stabilising
  leading: if(action_kind == "snow", 1, 0)
  accompanying: if(leading_kind != "snow", 0, imposed, psi_c, action_kind == "snow", 1, 0)
  provenance: secondary
  source: Constratum

# An earthquake is an ultimate limit state here. It stands apart only because one occurs at a time.
"4.2.2(f)":
  situation: accidental
  clause: 4.2.2(f)
  permanent: 1
  favourable: gamma_G_stabilising
  exceptional: 1
  accompanying: if(imposed, psi_E, 0)
  provenance: secondary
  source: Constratum

"4.2.4":
  situation: fire
  clause: 4.2.4
  permanent: 1
  accompanying: if(imposed, psi_l, 0)
  provenance: unconfirmed

"4.3 short-term":
  situation: characteristic
  clause: "4.3"
  permanent: 1
  accompanying: if(imposed, psi_s, 0)
  provenance: secondary
  source: Constratum

"4.3 wind or snow":
  situation: characteristic
  clause: "4.3"
  permanent: 1
  leading: if(imposed, 0, action_service_share)
  accompanying: if(imposed and leading_kind != "imposed", psi_l, 0)
  provenance: secondary
  source: Constratum

"4.3 long-term":
  situation: quasi-permanent
  clause: "4.3"
  permanent: 1
  accompanying: if(imposed, psi_l, 0)
  provenance: secondary
  source: Constratum
