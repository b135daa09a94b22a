/**
 * Opens whatever the auditor was sent as a document in our own terms; {@code Documents} is the way in.
 *
 * <p>{@code ExportReader} has {@code models} and {@code forces} read a set of exports into one {@code ExportContent}.
 * {@code ImportedProject} makes project entries of that, under the auditor's {@code Statements}: {@code CasePlan} says
 * what becomes of each case, and {@code MemberImport} and {@code MemberRows} make each member and its forces. What had to
 * be assumed is kept in the keys of {@code ImportKinds}, from which {@code ImportCalculator} makes facts for the rules.
 */
@NullMarked
package org.timbercheck.imports;

import org.jspecify.annotations.NullMarked;
