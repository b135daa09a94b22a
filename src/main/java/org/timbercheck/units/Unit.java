package org.timbercheck.units;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A unit as engineers write it: {@code kN/m2}, {@code kNm}, {@code W/(m2K)}. All that follows a slash divides.
 *
 * <p>Temperatures stay in degrees Celsius; {@code K} is for their differences.
 *
 * @param scale the SI value of one of this unit
 */
public record Unit(String name, double scale, Dimension dimension) {
    public static final Unit NONE = new Unit("", 1, Dimension.NONE);

    private static final Map<String, Unit> ATOMS = atoms();
    private static final Map<String, Optional<Unit>> PARSED = new ConcurrentHashMap<>();
    private static final Pattern FACTOR = Pattern.compile(ATOMS.keySet().stream()
                    .sorted(Comparator.comparingInt(String::length).reversed())
                    .map(Pattern::quote)
                    .collect(Collectors.joining("|", "(", ")"))
            + "\\^?([1-9])?");
    private static final int LONGEST = 40;

    private record Usual(String unit, String words) {}

    private static final List<Usual> USUAL = List.of(
            new Usual("", "a plain number"),
            new Usual("mm", "a length"),
            new Usual("m2", "an area"),
            new Usual("m3", "a volume"),
            new Usual("kN", "a force"),
            new Usual("kNm", "a moment"),
            new Usual("kN/m", "a force per length"),
            new Usual("MPa", "a stress or pressure"),
            new Usual("kN/m3", "a weight per volume"),
            new Usual("kg", "a mass"),
            new Usual("kg/m3", "a density"),
            new Usual("min", "a time"),
            new Usual("Hz", "a frequency"),
            new Usual("m/s", "a speed"),
            new Usual("m/s2", "an acceleration"),
            new Usual("deg", "an angle"),
            new Usual("K", "a temperature"),
            new Usual("kNm/rad", "a rotational stiffness"),
            new Usual("W/m2K", "a thermal transmittance"));

    /** For units that the program itself names. */
    public static Unit of(String name) {
        return parse(name).orElseThrow(() -> new IllegalArgumentException("Unknown unit " + name));
    }

    public static Optional<Unit> parse(String name) {
        return name.length() > LONGEST ? Optional.empty() : PARSED.computeIfAbsent(name, Unit::read);
    }

    /** The unit in which a result of this dimension is shown when nothing else says. */
    public static Unit usualFor(Dimension dimension) {
        return usual(dimension).map(usual -> of(usual.unit())).orElse(new Unit(dimension.baseUnits(), 1, dimension));
    }

    static Optional<String> nameOf(Dimension dimension) {
        return usual(dimension).map(Usual::words);
    }

    private static Optional<Usual> usual(Dimension dimension) {
        return USUAL.stream()
                .filter(usual -> of(usual.unit()).dimension.equals(dimension))
                .findFirst();
    }

    public double toSi(double value) {
        // 145 / 1000 is the nearest number to 0.145; 145 * 0.001 need not be.
        return scale < 1 ? value / (1 / scale) : value * scale;
    }

    public double fromSi(double value) {
        return scale < 1 ? value * (1 / scale) : value / scale;
    }

    /** An SI value as it is shown in this unit: "4.2 m". */
    public String show(double si) {
        return Numbers.brief(fromSi(si)) + (name.isEmpty() ? "" : " " + name);
    }

    private static Optional<Unit> read(String name) {
        String plain = name.replace('²', '2')
                .replace('³', '3')
                .replace('⁴', '4')
                .replaceAll("[()]", "")
                .strip();
        if (plain.isEmpty() || "-".equals(plain) || "--".equals(plain)) {
            return Optional.of(NONE);
        }
        double scale = 1;
        Dimension dimension = Dimension.NONE;
        String[] parts = plain.split("/", -1);
        for (int part = 0; part < parts.length; part++) {
            if (part == 0 && parts.length > 1 && "1".equals(parts[0].strip())) {
                continue;
            }
            for (String word : parts[part].strip().split("[-*·⋅.\\s]+", -1)) {
                Matcher factor = FACTOR.matcher(word);
                int at = 0;
                do {
                    if (!factor.region(at, word.length()).lookingAt()) {
                        return Optional.empty();
                    }
                    Unit atom = Objects.requireNonNull(ATOMS.get(factor.group(1)));
                    int power =
                            (factor.group(2) == null ? 1 : Integer.parseInt(factor.group(2))) * (part == 0 ? 1 : -1);
                    scale *= Math.pow(atom.scale, power);
                    dimension = dimension.times(atom.dimension.power(power));
                    at = factor.end();
                } while (at < word.length());
            }
        }
        boolean usable = Double.isFinite(scale) && scale > 0;
        return usable
                ? Optional.of(
                        new Unit(name.strip(), new BigDecimal(scale, new MathContext(15)).doubleValue(), dimension))
                : Optional.empty();
    }

    private static Map<String, Unit> atoms() {
        Map<String, Unit> atoms = new HashMap<>();
        declare(atoms, new Dimension(1, 0, 0, 0, 0), "m 1, mm 1e-3, cm 1e-2, dm 0.1, km 1e3, ft 0.3048, in 0.0254");
        declare(atoms, new Dimension(3, 0, 0, 0, 0), "l 1e-3, L 1e-3");
        declare(atoms, new Dimension(0, 1, 0, 0, 0), "kg 1, g 1e-3, t 1e3, lb 0.45359237");
        declare(
                atoms,
                new Dimension(0, 0, 1, 0, 0),
                "s 1, min 60, h 3600, d 86400, day 86400, a 31536000, year 31536000, years 31536000");
        declare(atoms, new Dimension(0, 0, -1, 0, 0), "Hz 1");
        declare(atoms, new Dimension(0, 0, 0, 1, 0), "K 1, degC 1, °C 1");
        declare(atoms, new Dimension(0, 0, 0, 0, 1), "rad 1, deg 0.017453292519943295, ° 0.017453292519943295");
        declare(
                atoms,
                new Dimension(1, 1, -2, 0, 0),
                "N 1, daN 10, kN 1e3, KN 1e3, kn 1e3, MN 1e6, lbf 4.4482216152605, kip 4448.2216152605");
        declare(
                atoms,
                new Dimension(-1, 1, -2, 0, 0),
                "Pa 1, hPa 100, kPa 1e3, MPa 1e6, Mpa 1e6, GPa 1e9, psi 6894.757293168, ksi 6894757.293168");
        declare(atoms, new Dimension(2, 1, -2, 0, 0), "J 1, kJ 1e3, MJ 1e6, GJ 1e9");
        declare(atoms, new Dimension(2, 1, -3, 0, 0), "W 1, kW 1e3, MW 1e6");
        declare(atoms, Dimension.NONE, "% 0.01");
        return Map.copyOf(atoms);
    }

    private static void declare(Map<String, Unit> atoms, Dimension dimension, String namesAndScales) {
        for (String pair : namesAndScales.split(", ", -1)) {
            String name = pair.substring(0, pair.indexOf(' '));
            atoms.put(name, new Unit(name, Double.parseDouble(pair.substring(name.length())), dimension));
        }
    }
}
