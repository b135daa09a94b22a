shared: {basis: EN}
cases:
  - name: A flow that outdoes the given pressure
    source: "Model-recomputed: 0.5 x 300 x 3 x 2 x 10^2 = 90 kPa; x 1.5 x 12.01 = 1621 kN; 12.01 x 1 x 90 / 2 = 540 kN"
    site: {avalanche_pressure: 20 kPa}
    avalanche: {flow_density: 300 kg/m3, flow_speed: 10 m/s, flow_factor: 3, drag_coefficient: 2, flow_depth: 1.5 m,
                snowpack_depth: 1 m, struck_width: 12.01 m}
    expect:
      - {element: building, rule: Avalanche pressure, value: 20.0 kPa}
      - {element: building, rule: Given pressure covers the flow, verdict: WARNING, utilisation: 4.50}
      - {element: building, rule: Force of the dense flow, value: 1621 kN}
      - {element: building, rule: Force through the snowpack, value: 540 kN}
      - {element: building, rule: Avalanche pressure as an accident, applies: false}

  - name: The speed follows from the energy line
    source: "Model-recomputed: H_k = 600 - 1200 tan 25 = 40.43 m; 900 x 2 x 9.81 x 40.43 = 714 kPa; 600 / tan 25 = 1286.7 m; 600 / tan 27.4 = 1157.5 m"
    site: {avalanche_as: accidental}
    avalanche: {flow_density: 300 kg/m3, flow_factor: 3, drag_coefficient: 2, energy_line_angle: 25 deg, drop: 600 m,
                release_distance: 1200 m}
    expect:
      - {element: building, rule: Avalanche pressure as an accident, value: 714 kPa}
      - {element: building, rule: Pressure is one to design for, verdict: WARNING}
      - {element: building, rule: Run-out by the energy line, verdict: WARNING, utilisation: 1.072}

  - name: A site within the run-out of an open slope
    source: "Model-recomputed: 600 / tan 27.4 = 1157.5 m; 0.5 x 8 x 30^2 = 3.6 kPa; 1 - 0.999^50 = 4.88 %"
    site: {slide_return_period: 1000 years}
    avalanche: {beta_angle: 30 deg, drop: 600 m, release_distance: 1000 m, release_slope: 38 deg,
                powder_density: 8 kg/m3, powder_speed: 30 m/s, powder_height: 15 m}
    expect:
      - {element: building, rule: Run-out by the alpha-beta model, verdict: WARNING, utilisation: 1.158}
      - {element: building, rule: Slope can release an avalanche, verdict: WARNING}
      - {element: building, rule: Pressure of the powder cloud, value: 3.60 kPa}
      - {element: building, rule: Chance of a slide in the design life, value: 4.88 %}

  - name: Dense forest holds the snow
    source: The screening concerns open slopes only
    avalanche: {release_slope: 38 deg, forested: true}
    expect:
      - {element: building, rule: Slope can release an avalanche, applies: false}

  - name: A flow that is half described is not dropped for the cloud
    source: The dense flow lacks its density, and usually presses far harder than the cloud
    avalanche: {flow_speed: 10 m/s, flow_factor: 3, drag_coefficient: 2, powder_density: 8 kg/m3, powder_speed: 30 m/s}
    expect:
      - {element: building, rule: Avalanche pressure, message: flow_density}

  - name: A frame takes the avalanche only where the project puts it on
    source: Frames get no avalanche from the site
    site: {avalanche_pressure: 5 kPa}
    defaults: {service_class: 1}
    actions: [{id: W, kind: wind}, {id: Av, kind: avalanche}]
    frames:
      - &portal {id: F1, grade: GL30c, b: 200 mm, h: 400 mm, bays: [4 m], storeys: 1, storey_height: 3 m, spacing: 1 m,
                 beams: {h: 400 mm}, joint_stiffness: 5000 kNm/rad, wall_loads: {W: 1 kN/m2}}
      - {<<: *portal, id: F2, wall_loads: {W: 1 kN/m2, Av: 5 kN/m2}}
    expect:
      - {element: F1, rule: Avalanche on a frame, verdict: NOT_CHECKED}
      - {element: F2, rule: Avalanche on a frame, applies: false}
