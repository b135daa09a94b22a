package org.timbercheck.source;

/** Reads yes and no. */
public final class Flags {
    private Flags() {}

    public static boolean read(Node.Scalar typed, String key) {
        return switch (Names.fold(typed.text())) {
            case "true", "yes", "1" -> true;
            case "false", "no", "0" -> false;
            default -> throw new BadInput(typed.place(), key + " is '" + typed.text() + "'. Write true or false.");
        };
    }
}
