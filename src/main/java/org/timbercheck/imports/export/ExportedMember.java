package org.timbercheck.imports.export;

import org.timbercheck.source.Place;

/**
 * A member as an export describes it.
 *
 * @param length NaN where it is not given
 */
public record ExportedMember(
        String id,
        ExportedMaterial material,
        ExportedSection section,
        double length,
        String globalId,
        String storey,
        Place place) {
    public static ExportedMember of(
            String id, ExportedMaterial material, ExportedSection section, double length, Place place) {
        return new ExportedMember(id, material, section, length, "", "", place);
    }
}
