# A class such as B-s1,d0 has three parts: reaction, smoke and droplets. Each must be as good as the one demanded, so
# A2-s2,d0 does not meet B-s1,d0. Rules call class_met(offered = ..., demanded = ...).

offered: {input: text, means: the class that a product has}
demanded: {input: text, means: "the class that is demanded, or none"}

reaction_offered:
  <<: &offered {by: offered, table: classes.csv, clause: Tables 1 and 2, provenance: secondary, source: Finlex 848/2017}
  column: reaction
  means: rank of its reaction to fire; lower is better
smoke_offered: {<<: *offered, column: smoke, means: its smoke class}
droplets_offered: {<<: *offered, column: droplets, means: its class of burning droplets}
flooring_offered: {<<: *offered, column: flooring, means: 1 for a class of floorings}

reaction_demanded: {<<: &demanded {formula: reaction_offered(offered = demanded), clause: Tables 1 and 2, provenance: secondary, source: Finlex 848/2017}, means: rank of the reaction demanded}
smoke_demanded: {<<: *demanded, formula: smoke_offered(offered = demanded), means: smoke class demanded}
droplets_demanded: {<<: *demanded, formula: droplets_offered(offered = demanded), means: class of droplets demanded}
flooring_demanded: {<<: *demanded, formula: flooring_offered(offered = demanded), means: 1 where a class of floorings is demanded}

class_met:
  <<: *demanded
  means: whether the offered class meets the demanded one
  formula: >-
    demanded == "none" or flooring_offered == flooring_demanded and reaction_offered <= reaction_demanded
    and smoke_offered <= smoke_demanded and droplets_offered <= droplets_demanded
