package org.timbercheck.project;

import java.util.List;
import java.util.Optional;
import org.timbercheck.standards.Basis;
import org.timbercheck.standards.Setting;

/**
 * What a run lays over its projects.
 *
 * @param set values of the standards, or keys of the site or the defaults
 * @param allowOutside whether a project may name files outside its own folder
 */
public record Options(
        Optional<Basis> basis,
        List<Setting> editions,
        List<Setting> set,
        boolean requireVerified,
        boolean allowOutside) {
    public Options(Optional<Basis> basis, List<Setting> editions, List<Setting> set, boolean requireVerified) {
        this(basis, editions, set, requireVerified, false);
    }

    public Options allowingOutside(boolean allowed) {
        return new Options(basis, editions, set, requireVerified, allowed);
    }

    public static final Options NONE = new Options(Optional.empty(), List.of(), List.of(), false);
}
