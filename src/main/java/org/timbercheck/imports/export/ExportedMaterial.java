package org.timbercheck.imports.export;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.timbercheck.source.Names;

/**
 * A material as an export names it.
 *
 * @param type such as Timber or Steel; empty where the export does not say
 */
public record ExportedMaterial(String name, String type) {
    public static final ExportedMaterial UNKNOWN = new ExportedMaterial("", "");

    private static final Pattern TIMBER = Pattern.compile("(?iu)timber|wood|holz|glulam|lvl|bois");
    private static final Pattern OTHER =
            Pattern.compile("(?iu)steel|stahl|concrete|beton|alumin|masonry|\\bS ?[2-4]\\d5\\b|\\bC\\d\\d/\\d\\d\\b");

    public boolean isTimber() {
        return TIMBER.matcher(isTyped() ? type : name).find();
    }

    /** Neither this nor timber where it cannot be told. */
    public boolean isOther() {
        return !isTimber() && (isTyped() || OTHER.matcher(name).find());
    }

    /** "steel S235". */
    public String words() {
        return (type.toLowerCase(Locale.ROOT) + " " + name.replaceFirst("\\s*\\|.*", "")).strip();
    }

    /** SAF's "Other" is also used for engineered timber. */
    private boolean isTyped() {
        return !Set.of("", "other", "basic", "general").contains(Names.fold(type));
    }
}
