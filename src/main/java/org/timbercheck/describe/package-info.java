/** What follows from the declared kinds: the JSON Schema, the reference of keys, and the sheets of a project workbook. */
@NullMarked
package org.timbercheck.describe;

import org.jspecify.annotations.NullMarked;
