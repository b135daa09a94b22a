package org.timbercheck.standards;

import java.util.List;
import java.util.Optional;

/**
 * The edition and annex of one standard that a basis selects.
 *
 * @param layers the folders to read, each laid over those before it
 * @param inForce false where the basis is older than the oldest edition we have, which leaves its values missing
 * @param notes what the auditor should know about the choice
 */
public record Selection(
        Edition edition, Optional<Edition> annex, List<Edition> layers, boolean inForce, List<String> notes) {
    public String standard() {
        return edition.standard();
    }
}
