/** Tools for whoever edits rules and standards: export, lint, cases, sign-off, and the list of clauses covered. */
@NullMarked
package org.timbercheck.packs;

import org.jspecify.annotations.NullMarked;
