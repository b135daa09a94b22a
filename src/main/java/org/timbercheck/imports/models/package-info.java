/** Readers of whole models, with their members, sections and load cases: SAF, RFEM's tables and SPACE GASS. */
@NullMarked
package org.timbercheck.imports.models;

import org.jspecify.annotations.NullMarked;
